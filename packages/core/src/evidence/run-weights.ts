import type { History, PastRuns } from '@subcover/types';

/** Weights are flattened until they leave this many runs in effect, or half of a short log. */
const FEWEST_IN_EFFECT = 20;

/** How much each past run counts in a forecast from here: more if it is like this run so far. */
export function runWeights<Outcome>(
  runs: PastRuns<Outcome>,
  { rounds }: History<Outcome>,
): Float64Array {
  const fewest = Math.min(FEWEST_IN_EFFECT, inEffect(runs.weights(rounds.flat(), 0)) / 2);
  for (let sharpness = 4; ; sharpness *= 0.8) {
    const weights = runs.weights(rounds.flat(), sharpness);
    if (inEffect(weights) >= fewest || runs.kind === 'exhaustive') return weights;
  }
}

/** How many equal weights would give as sure a mean (Kish). */
export function inEffect(weights: Float64Array): number {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return total ** 2 / weights.reduce((sum, weight) => sum + weight ** 2, 0);
}
