import type { CoverageTable, Parts, Tracker } from '@subcover/types';
import { needsOf, own, type Universe } from './tracker.js';

export function coverageParts<Element>(
  { byItem, byElement }: CoverageTable,
  { weights, elements }: Universe<Element>,
): Parts<ArrayLike<Element>> {
  const { starts, columns, probabilities } = byItem;
  const coverers = (element: number): number =>
    byElement.starts[element + 1] - byElement.starts[element];
  const lacking = (seen: Tracker<ArrayLike<Element>>): Float64Array => {
    const needs = needsOf(seen);
    return weights.map((weight, element) => weight * needs[element]);
  };
  return {
    count: weights.length,
    noun: 'element',
    nameOf: elements.nameOf,
    lacking,
    offers(seen, item, visit) {
      for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
        const element = columns[at];
        if (own(seen).isOpenTo(item, element)) visit(element, weights[element], probabilities[at]);
      }
    },
    listing(seen) {
      const short = Float64Array.from(needsOf(seen));
      return (item, visit) => {
        const pairs: number[] = [];
        for (let at = starts[item]; at < starts[item + 1]; at++)
          if (short[columns[at]] > 0) pairs.push(at);
        // Of equal gains, a reader is best told of the element that fewest others could bring.
        for (const at of pairs.sort((a, b) => coverers(columns[a]) - coverers(columns[b]))) {
          const chance = probabilities[at] * Math.min(1, short[columns[at]]);
          short[columns[at]] -= chance;
          visit(columns[at], weights[columns[at]], chance);
        }
      };
    },
  };
}
