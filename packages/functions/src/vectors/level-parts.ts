import type { Parts, Tracker } from '@subcover/types';
import type { Marginals } from './marginals.js';

import type { Vector } from './vector.js';

/** Each element of a separable function is a part. One with no top level aims for its best offer. */
export function levelParts(
  weights: Float64Array,
  raise: (level: number, amount: number, element: number) => number,
  marginals: Marginals,
  levelsOf: (seen: Tracker<Vector>) => Float64Array,
): Parts<Vector> {
  const best = new Float64Array(weights.length);
  for (const { element, most } of marginals.flat()) best[element] = Math.max(best[element], most);
  const tops = best.map((offer, element) => {
    const top = raise(0, Infinity, element);
    return top < Infinity ? top : offer;
  });
  return {
    count: weights.length,
    noun: 'element',
    lacking: (seen) => levelsOf(seen).map((level, at) => weights[at] * (tops[at] - level)),
    offers(seen, item, visit) {
      for (const { element, chances, least } of marginals[item]) {
        const level = levelsOf(seen)[element];
        let [mean, chance] = [0, 0];
        for (const { outcome, probability } of chances) {
          const gain = weights[element] * (raise(level, outcome, element) - level);
          if (gain > 0) [mean, chance] = [mean + probability * gain, chance + probability];
        }
        const isSure = raise(level, least, element) > level;
        if (chance > 0) visit(element, mean / chance, isSure ? 1 : chance);
      }
    },
  };
}
