import type { PastRuns, RandomSource } from '@subcover/types';
import { memoized } from '../state/memoized.js';
import { Problem } from '../state/problem.js';
import type { Evidence } from './evidence.js';
import { foldsOf, wholeFold } from './folds.js';
import { runWeights } from './run-weights.js';
import { surenessOf } from './sureness.js';
import { hasOwnCosts, weightedWorlds } from './worlds.js';

/** With fewer runs than this, holding one out would leave too little to plan on, and tell too little. */
export const FEWEST_RUNS = 5;

/** Tuning plans again for every candidate, so it can afford fewer folds than a forecast. */
export const TUNING_FOLDS = 5;

/**
 * Folds learn from each other's runs, and none makes quite the plan that is followed, so the plain
 * standard error is too small. On logs of 40 and 120 runs from a known model it
 * held the plan's true cost about 88 times in 100, and this much more held it about 96 times.
 */
export const FOLD_WIDENING = 1.3;

/** In how many of a log's runs the median item was measured. */
export const usualRuns = memoized(<Outcome>({ runs, attempts }: Problem<Outcome>): number => {
  const counts = attempts.map((_, item) => runs?.measured(item) ?? 0).sort();
  return counts[counts.length >> 1] ?? 0;
});

/** Past runs that are a sample of those to come. */
export function sampleEvidence<Outcome>(
  problem: Problem<Outcome>,
  runs: PastRuns<Outcome>,
): Evidence<Outcome> {
  const { instance, isIndependent } = problem;
  const canHoldOut = runs.count >= FEWEST_RUNS && usualRuns(problem) >= FEWEST_RUNS;
  // One less than the fewest, so that a fold plans as its whole log does.
  const isJoint = !isIndependent && runs.count >= FEWEST_RUNS - 1;
  return {
    basis: canHoldOut ? 'held-out-runs' : 'too-few-runs',
    log: { kind: runs.kind, runs: runs.count, order: 'none' },
    hasOwnCosts: hasOwnCosts(runs),
    joint: isJoint ? runs : undefined,
    isByItem: !isJoint,
    isComplete: false,
    isTunedHeldOut: isJoint,
    known: (history, random) => (isIndependent ? undefined : weightedWorlds(runs, history, random)),
    toTune: memoized((random: RandomSource) =>
      isJoint ? foldsOf(instance, runs, TUNING_FOLDS, random.derive('tuning')) : [],
    ),
    toJudge(count, random, tried) {
      if (canHoldOut) return foldsOf(instance, runs, count, random, tried);
      return isIndependent ? [] : [wholeFold(instance, runs, random)];
    },
    sureness: (history, tries) => ({
      ...surenessOf(runs, runWeights(runs, history), tries),
      ...(canHoldOut && { widening: FOLD_WIDENING }),
    }),
  };
}
