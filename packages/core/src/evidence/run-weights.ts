import type { History, PastRuns } from '@subcover/types';

/** Weights are flattened until they leave this many runs in effect, or half of a short log. */
const FEWEST_IN_EFFECT = 20;

/** How much each past run counts in a forecast from here: more if it is like this run so far. */
export function runWeights<Outcome>(
  runs: PastRuns<Outcome>,
  { rounds }: History<Outcome>,
): Float64Array {
  const fewest = Math.min(FEWEST_IN_EFFECT, runs.count / 2);
  for (let sharpness = 4; ; sharpness *= 0.8) {
    const weights = runs.weights(rounds.flat(), sharpness);
    const inEffect = 1 / weights.reduce((sum, weight) => sum + weight ** 2, 0);
    if (inEffect >= fewest || runs.kind === 'exhaustive') return weights;
  }
}
