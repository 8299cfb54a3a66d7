import type { Parts } from '@subcover/types';
import type { SeparableGains } from './gains.js';
import type { SeparableRule } from './rule.js';
import type { Supplies } from './supplies.js';
import { own } from './tracker.js';

export function separableParts<Outcome>(
  { weights, enough, isAdditive, noun }: SeparableRule<Outcome>,
  { starts, elements, offerStarts, amounts, atLeast }: Supplies,
  gains: SeparableGains<Outcome>,
): Parts<Outcome> {
  // An element that takes its best offer lacks nothing once it has the best that there is.
  const tops = new Float64Array(weights.length).fill(isAdditive ? enough : 0);
  elements.forEach(
    (element, at) => (tops[element] = Math.max(tops[element], amounts[offerStarts[at]])),
  );
  const between = (from: Float64Array, to: Float64Array): Float64Array =>
    weights.map((weight, element) => weight * Math.max(0, to[element] - from[element]));
  return {
    count: weights.length,
    noun,
    isAdditive,
    lacking: (seen) => between(own(seen).levels, tops),
    offers(seen, item, visit) {
      const { levels } = own(seen);
      const bases = own(seen).basesFor(item);
      for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
        const element = elements[at];
        if (levels[element] >= enough) continue;
        const mean = gains.meanRise(at, bases[element], enough - levels[element]);
        if (mean === 0) continue;
        let least = offerStarts[at + 1] - 1;
        while (amounts[least] <= bases[element]) least--;
        visit(element, (weights[element] * mean) / atLeast[least], atLeast[least]);
      }
    },
    ceiling: (seen, tried) => between(own(seen).levels, gains.endLevels(seen, tried, 'most')),
  };
}
