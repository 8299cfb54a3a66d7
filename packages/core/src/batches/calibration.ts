// Split conformal prediction (Vovk, Gammerman and Shafer), with the scores pooled over folds.

import type { Instance, Policy, RandomSource } from '@subcover/types';
import { evidenceOf } from '../evidence/evidence-of.js';
import type { Fold } from '../evidence/evidence.js';
import { Forecaster } from '../forecast/forecast.js';
import { goalOf } from '../goal/goal-of.js';
import { LazyList } from '../running/lazy-list.js';
import { Simulator } from '../running/simulator.js';
import { problemOf } from '../state/problem.js';
import { earlyBatch } from './early-batches.js';
import { LastBatch } from './last-batch.js';

const FOLDS = 5;

/** More held-out runs than this would hardly move the stretch. */
const MOST_RUNS = 500;

/** How much longer than the usual way down its list a last batch must be, to hold on new runs. */
export interface Calibration {
  readonly stretch: number;
  /** False if the runs are too few, or too many of them out of reach, to vouch for the confidence. */
  readonly isSupported: boolean;
}

export interface CalibrationOptions<Outcome> {
  /** Makes the policy in sequence mode, knowing no more than the instance that it is given. */
  readonly fit: (instance: Instance<Outcome>) => Policy<Outcome>;
  readonly confidence: number;
  readonly random: RandomSource;
}

/** With n held-out runs, the ⌈C(n + 1)⌉-th smallest of the stretches that they needed. */
export function calibrate<Outcome>(
  instance: Instance<Outcome>,

  options: CalibrationOptions<Outcome>,
): Calibration {
  const folds = evidenceOf(problemOf(instance)).toJudge(
    FOLDS,
    options.random.derive('calibration'),
  );
  const needed = folds.flatMap((fold) => stretchesNeeded(fold, options));
  const finite = needed.filter(Number.isFinite).sort((a, b) => a - b);
  const rank = Math.ceil(options.confidence * (needed.length + 1) - 1e-9);
  return {
    stretch: finite[Math.min(rank, finite.length) - 1] ?? 0,
    isSupported: rank <= finite.length,
  };
}

/** For each held-out run that the early batches did not finish. Infinite where no batch would. */
function stretchesNeeded<Outcome>(
  { instance, heldOut, worldOf }: Fold<Outcome>,
  { fit, confidence, random }: CalibrationOptions<Outcome>,
): number[] {
  const policy = fit(instance);
  const problem = problemOf(instance);
  const lastBatch = new LastBatch(new Forecaster(instance, random), confidence, { spent: 0 });
  const early = (policy.rounds ?? 1) - 1;
  let usualCost = 0;
  // The last round goes down its list, which shows how long a batch it would have taken.
  const probe: Policy<Outcome> = {
    ...policy,
    nextRound(history) {
      if (history.rounds.length < early) return earlyBatch(policy, history, random);
      const list = new LazyList(policy.nextRound(history).items);
      ({ usualCost } = lastBatch.head(history, list));
      return { items: list, stopAt: problem.target };
    },
  };
  const simulator = new Simulator(probe, { worlds: random });
  return heldOut.slice(0, MOST_RUNS / FOLDS).flatMap((run) => {
    const { rounds, seen, tried } = simulator.playIn(worldOf(run));
    if (!goalOf(problem).isMet(seen, tried)) return [Infinity];
    if (rounds.length <= early) return [];
    const cost = rounds[early].reduce((sum, { item }) => sum + problem.costs[item], 0);
    return [cost === 0 ? 0 : cost / Math.max(usualCost, problem.costUnit)];
  });
}
