import type { Chance, Forecast, Tracker } from '@subcover/types';
import type { Marginals } from './marginals.js';
import { levelsOf } from './separable.js';
import type { Vector } from './vector.js';

/**
 * The closed form of F for facility location. It follows the distribution of each client's best
 * offer, which is the largest of independent numbers.
 */
export function facilityForecasts(
  marginals: Marginals,
  weights: Float64Array,
  enough: number,
): (seen: Tracker<Vector>) => Forecast {
  return (seen) => {
    const best = Array.from(levelsOf(seen), (outcome) => [{ outcome, probability: 1 }]);
    const forecast = {
      value: seen.value,
      gain(item: number): number {
        let gain = 0;
        for (const { element, chances } of marginals[item]) {
          for (const { outcome, probability } of chances) {
            const rise = expectedRise(best[element], Math.min(outcome, enough));
            gain += weights[element] * probability * rise;
          }
        }
        return gain;
      },
      add(item: number): void {
        forecast.value += forecast.gain(item);
        for (const { element, chances, least } of marginals[item]) {
          best[element] = largerOf(best[element], least > 0 ? chances : withZero(chances));
        }
      },
    };
    return forecast;
  };
}

function expectedRise(levels: readonly Chance<number>[], offer: number): number {
  let rise = 0;
  for (const { outcome, probability } of levels) {
    if (outcome < offer) rise += probability * (offer - outcome);
  }
  return rise;
}

function withZero(chances: readonly Chance<number>[]): Chance<number>[] {
  const rest = chances.reduce((left, { probability }) => left - probability, 1);
  return [...chances, { outcome: 0, probability: Math.max(0, rest) }];
}

/** The distribution of the larger of two independent numbers. */
function largerOf(
  first: readonly Chance<number>[],
  second: readonly Chance<number>[],
): Chance<number>[] {
  const sums = new Map<number, number>();
  for (const a of first) {
    for (const b of second) {
      const larger = Math.max(a.outcome, b.outcome);
      sums.set(larger, (sums.get(larger) ?? 0) + a.probability * b.probability);
    }
  }
  return Array.from(sums, ([outcome, probability]) => ({ outcome, probability }));
}
