import type { CoverageModel } from '@subcover/model';
import type { GroupData } from './data.js';

/** What an instance file holds under `family`. */
export function storedGroups({ family, elementIds }: CoverageModel): object {
  const { groupIds, needs, starts, groups } = family as GroupData;
  const stored = groupIds.map((id, at) => ({ id, target: needs[at], elements: [] as string[] }));
  elementIds.forEach((id, element) => {
    for (let at = starts[element]; at < starts[element + 1]; at++)
      stored[groups[at]].elements.push(id);
  });
  return { groups: stored };
}
