import type { Covered } from '@subcover/model';
import type { CoverageTable, ItemList, Parts, Tracker } from '@subcover/types';
import { rowsLeft } from '../rows/bounds.js';
import { own, type Grouping } from './tracker.js';

export function groupParts(
  grouping: Grouping,
  chances: CoverageTable,
  items: ItemList<Covered>,
): Parts<Covered> {
  const { groupIds, needs, weights, tally } = grouping;
  const { starts, columns, probabilities } = chances.byItem;
  const known: boolean[] = [];
  const hasSeveralWays = (item: number): boolean =>
    (known[item] ??=
      items
        .at(item)
        ?.distribution.support?.(2)
        ?.filter(({ outcome }) => outcome.length > 0).length !== 1);
  const lacking = (seen: Tracker<Covered>): Float64Array =>
    own(seen).needs.map((need, group) => need && need / needs[group]);
  return {
    count: needs.length,
    noun: 'group',
    nameOf: (group) => groupIds[group],
    lacking,
    offers(seen, item, visit) {
      const { has, needs: left } = own(seen);
      let chance = 0;
      for (let at = starts[item]; at < starts[item + 1]; at++) {
        if (has[columns[at]] === 1) continue;
        tally.add(columns[at], probabilities[at] * weights[columns[at]], 0);
        chance = Math.max(chance, probabilities[at]);
      }
      for (let group = tally.next(); group >= 0; group = tally.next()) {
        const weight = Math.min(left[group], tally.mean / chance);
        if (weight === 0) continue;
        // An item that can turn out in several ways adds something more often than it brings any one element.
        const isVaried = tally.mean > chance * weight && hasSeveralWays(item);
        visit(group, weight / needs[group], isVaried ? Math.min(1, tally.mean / weight) : chance);
      }
    },
    ceiling(seen, tried) {
      const after = seen.clone();
      after.add(rowsLeft(chances, tried, 0));
      const left = lacking(after);
      return lacking(seen).map((lack, group) => lack - left[group]);
    },
  };
}
