import { modelItems, type CoverageData, type Covered } from '@subcover/model';
import type { CoverageTable, Instance, Parts, SubmodularFunction, Tracker } from '@subcover/types';
import { rowBounds, rowChances, rowsLeft } from '../rows/bounds.js';
import { isChancy } from '../rows/presence.js';
import type { GroupData } from './data.js';
import { GroupDraft } from './draft.js';
import { Tally } from './tally.js';
import { GroupTracker, own, type Grouping } from './tracker.js';

/** An element is marked, tallied and unmarked. */
const STEPS_PER_PAIR = 3;

export function groupsInstance(model: CoverageData): Instance<Covered> {
  const data = model.family as GroupData;
  const grouping = { ...data, weights: model.weights, tally: new Tally(data) };
  return { objective: groupsFunction(grouping), ...modelItems(model) };
}

/** The sum, over the groups, of the share of each one's need that is covered. */
function groupsFunction(grouping: Grouping): SubmodularFunction<Covered> {
  const { needs, weights } = grouping;
  return {
    maximum: needs.filter((need) => need > 0).length,
    smallestGain: 0,
    tracker: () => new GroupTracker(grouping),
    shortcuts(items) {
      const chances = rowChances(items, weights.length);
      if (chances === undefined) return undefined;
      const { byItem } = chances;
      const isEstimate = isChancy(chances);
      return {
        steps: {
          gain: 10 + (STEPS_PER_PAIR * byItem.columns.length) / Math.max(1, items.length),
          clone: 50 + weights.length / 16 + needs.length / 2,
        },
        ...rowBounds(chances),
        draft: (seen) => new GroupDraft(grouping, byItem, own(seen), isEstimate),
        parts: groupParts(grouping, chances),
      };
    },
  };
}

function groupParts(grouping: Grouping, chances: CoverageTable): Parts<Covered> {
  const { groupIds, needs, weights, tally } = grouping;
  const { starts, columns, probabilities } = chances.byItem;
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
      // The chance of the likeliest element stands for that of any.
      for (let group = tally.next(); group >= 0; group = tally.next()) {
        const weight = Math.min(left[group], tally.mean / chance);
        if (weight > 0) visit(group, weight / needs[group], chance);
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
