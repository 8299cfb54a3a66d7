import type { PastRuns, RandomSource, Timeline } from '@subcover/types';
import { memoized } from '../state/memoized.js';
import type { Problem } from '../state/problem.js';
import type { Evidence, Fold } from './evidence.js';
import { foldOf } from './folds.js';
import { runWeights } from './run-weights.js';
import { FEWEST_RUNS, FOLD_WIDENING, sampleEvidence, TUNING_FOLDS } from './sample.js';
import { surenessOf } from './sureness.js';

/** A plan from less of the log than this would say little of the plan from all of it. */
const LEAST_KNOWN = 1 / 3;

/** Past runs that followed each other, as the next will follow them. A plan is judged on what came after it. */
export function seriesEvidence<Outcome>(
  problem: Problem<Outcome>,
  runs: PastRuns<Outcome>,
  { streak, halfLife }: Timeline,
): Evidence<Outcome> {
  const sample = sampleEvidence(problem, runs);
  const drifts = halfLife < Infinity;
  const log = {
    kind: runs.kind,
    runs: runs.count,
    order: 'time',
    ...(drifts && { halfLife }),
  } as const;
  // The runs just before a block are left out, since it may open with more of the same.
  const first = Math.max(FEWEST_RUNS - 1, Math.ceil(LEAST_KNOWN * runs.count)) + streak - 1;
  const judged = runs.count - first;
  if (sample.basis !== 'held-out-runs' || judged < FEWEST_RUNS) return { ...sample, log };

  const forwards = (most: number, random: RandomSource): Fold<Outcome>[] => {
    const count = Math.min(most, judged);
    let end = first;
    return Array.from({ length: count }, (_, fold) => {
      const start = end;
      end += Math.ceil((judged - fold) / count);
      const [known, heldOut] = [range(0, start - streak + 1), range(start, end)];
      // Items come and go, and the figures must be of a plan over today's.
      return foldOf(problem.instance, runs, { known, heldOut, isKnownAnyway: () => true }, random);
    });
  };
  return {
    ...sample,
    log,
    toTune: memoized((random: RandomSource) =>
      sample.isTunedHeldOut ? forwards(TUNING_FOLDS, random.derive('tuning')) : [],
    ),
    toJudge: forwards,
    sureness(history, tries) {
      const recency = runs.weights([]);
      // A spell of bad luck passes as often as it lasts, so in a figure half of the weight ignores age.
      const weights = runWeights(runs, history).map((weight, run) =>
        run < first ? 0 : weight * (1 + 1 / (runs.count * recency[run])),
      );
      return { ...surenessOf(runs, weights, tries), drifts, widening: drifts ? 1 : FOLD_WIDENING };
    },
  };
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, at) => from + at);
}
