import { modelItems, type CoverageData, type Covered } from '@subcover/model';
import type { Instance, SubmodularFunction } from '@subcover/types';
import { rowBounds, rowChances } from '../rows/bounds.js';
import { isChancy } from '../rows/presence.js';
import type { GroupData } from './data.js';
import { GroupDraft } from './draft.js';
import { groupParts } from './parts.js';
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
        parts: groupParts(grouping, chances, items),
      };
    },
  };
}
