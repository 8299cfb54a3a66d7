import type { Covered } from '@subcover/model';
import type { CoverageTable, Parts } from '@subcover/types';
import { own, type Features } from './tracker.js';

/** A feature this close to its whole total, as a share of that, differs only by the order of a sum. */
const ROUNDING = 1e-12;

/** Each feature is a part, and lacks what all the other rows would add. */
export function featureParts(
  { names, amounts, worth }: Features,
  { byItem }: CoverageTable,
  wholeTotals: Float64Array,
): Parts<Covered> {
  const { starts, columns, values } = amounts;
  const [means, chances] = [new Float64Array(names.length), new Float64Array(names.length)];
  return {
    count: names.length,
    noun: 'feature',
    nameOf: (feature) => names[feature],
    lacking: (seen) =>
      own(seen).totals.map((total, at) =>
        total < (1 - ROUNDING) * wholeTotals[at] ? worth(wholeTotals[at]) - worth(total) : 0,
      ),
    offers(seen, item, visit) {
      const { totals, has } = own(seen);
      const brought: number[] = [];
      for (let pair = byItem.starts[item]; pair < byItem.starts[item + 1]; pair++) {
        const row = byItem.columns[pair];
        for (let at = starts[row]; has[row] === 0 && at < starts[row + 1]; at++) {
          const feature = columns[at];
          if (chances[feature] === 0) brought.push(feature);
          means[feature] += byItem.probabilities[pair] * values[at];
          chances[feature] += byItem.probabilities[pair];
        }
      }
      for (const feature of brought) {
        const chance = Math.min(1, chances[feature]);
        const total = totals[feature];
        visit(feature, worth(total + means[feature] / chance) - worth(total), chance);
        means[feature] = chances[feature] = 0;
      }
    },
  };
}
