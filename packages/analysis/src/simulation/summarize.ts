import type { Trials } from '@subcover/core';
import { InputError } from '@subcover/types';
import { meanInterval, type Interval, type IntervalOptions } from './interval.js';

export interface CostSummary extends Interval {
  /** The least cost that 95% of runs stay within. */
  readonly p95: number;
}

export interface Summary {
  /** Over all trials, those that missed the target included. */
  readonly cost: CostSummary;
  readonly successProbability: number;
  readonly trials: number;
  /** With a budget: the value that a run ends with. */
  readonly value?: Interval;
}

/** The mean cost with its 95% interval, the 95th percentile and the share of successes. */
export function summarize(trials: Trials, options: IntervalOptions = {}): Summary {
  const { costs, reached, values, tail } = trials;
  const p95 = costQuantiles(trials, options)[19];
  const { mean, low, high } = meanInterval(costs, options, tail);
  return {
    cost: { mean, low: Math.max(0, low), high, p95 },
    successProbability: shareOf(reached.length, (trial) => reached[trial] === 1, options),
    trials: costs.length,
    ...(values && { value: meanInterval(values, options) }),
  };
}

/** 21 costs: the least, the 5th percentile, the 10th, and so on up to the greatest. */
export function costQuantiles({ costs }: Trials, { weights }: IntervalOptions = {}): number[] {
  if (costs.length === 0) throw new InputError('trials', 'there are none. Run at least one.');
  const sorted = costs.toSorted();
  const order = weights && [...costs.keys()].sort((a, b) => costs[a] - costs[b]);
  let total = 0;
  const within = sorted.map((_, rank) => (total += weights && order ? weights[order[rank]] : 1));
  let rank = 0;
  return Array.from({ length: 21 }, (_, step) => {
    while (rank + 1 < sorted.length && 20 * within[rank] < step * total * (1 - 1e-12)) rank++;
    return sorted[rank];
  });
}

/** The chance of getting as far as each item of the first round, up to the last that a trial got to. */
export function tryProbabilities(
  { firstRoundTries }: Trials,
  { weights }: IntervalOptions = {},
): number[] {
  const longest = firstRoundTries.reduce((most, tries) => Math.max(most, tries), 0);
  const going = new Float64Array(longest + 1);
  firstRoundTries.forEach((tries, trial) => (going[tries] += weights?.[trial] ?? 1));
  for (let tries = longest; tries > 0; tries--) going[tries - 1] += going[tries];
  return Array.from(going.subarray(1), (weight) => weight / going[0]);
}

/** How much more `trials` cost than `baseline`, world by world. Both must have met the same ones. */
export function pairedDifference(
  trials: Trials,
  baseline: Trials,
  options: IntervalOptions = {},
): Interval {
  const count = trials.costs.length;
  if (count === 0 || count !== baseline.costs.length || trials.from !== baseline.from) {
    throw new InputError('trials', 'they do not pair up. Run the same trials for both policies.');
  }
  return meanInterval(
    trials.costs.map((cost, trial) => cost - baseline.costs[trial]),
    { ...options, drifts: false },
  );
}

function shareOf(
  count: number,
  passes: (trial: number) => boolean,
  { weights }: IntervalOptions,
): number {
  let [passing, total] = [0, 0];
  for (let trial = 0; trial < count; trial++) {
    total += weights?.[trial] ?? 1;
    if (passes(trial)) passing += weights?.[trial] ?? 1;
  }
  return passing / total;
}
