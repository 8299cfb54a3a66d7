import type { Trials } from '@subcover/core';
import { InputError } from '@subcover/types';
import { meanInterval, type Interval } from './interval.js';

export interface CostSummary extends Interval {
  /** The least cost that 95% of runs stay within. */
  readonly p95: number;
}

export interface Summary {
  /** Over all trials, those that missed the target included. */
  readonly cost: CostSummary;
  readonly successProbability: number;
  readonly trials: number;
}

/** The mean cost with its 95% interval, the 95th percentile and the share of successes. */
export function summarize({ costs, reached }: Trials): Summary {
  const trials = costs.length;
  if (trials === 0) throw new InputError('trials', 'there are none. Run at least one.');
  const { mean, low, high } = meanInterval(costs);
  const p95 = costs.toSorted()[Math.ceil((95 * trials) / 100) - 1];
  return {
    cost: { mean, low: Math.max(0, low), high, p95 },
    successProbability: reached.reduce((sum, each) => sum + each, 0) / trials,
    trials,
  };
}

/** 21 costs: the least, the 5th percentile, the 10th, and so on up to the greatest. */
export function costQuantiles({ costs }: Trials): number[] {
  if (costs.length === 0) throw new InputError('trials', 'there are none. Run at least one.');
  const sorted = costs.toSorted();
  const rankOf = (step: number): number => Math.max(1, Math.ceil((step * costs.length) / 20));
  return Array.from({ length: 21 }, (_, step) => sorted[rankOf(step) - 1]);
}

/** How much more `trials` cost than `baseline`, world by world. Both must have met the same ones. */
export function pairedDifference(trials: Trials, baseline: Trials): Interval {
  const count = trials.costs.length;
  if (count === 0 || count !== baseline.costs.length || trials.from !== baseline.from) {
    throw new InputError('trials', 'they do not pair up. Run the same trials for both policies.');
  }
  return meanInterval(trials.costs.map((cost, trial) => cost - baseline.costs[trial]));
}
