import { checkKeys, collection } from './checks.js';
import { withFamily } from './family.js';
import type { ElementOf, IdOf, Items } from './items.js';
import { ROUND_OPTIONS, roundFor, type NextRound, type NextRoundOptions } from './next-round.js';
import { prepare } from './planning.js';

export interface GroupsOptions<Given> extends Omit<NextRoundOptions<Given>, 'demands'> {
  /** Each group's elements, by its name. An element may be in several. */
  readonly groups: Readonly<Record<string, Iterable<ElementOf<Given>>>>;
  /** What every group must reach: a share of its weight such as "95%", or a weight. Default: all. */
  readonly groupTarget?: number | string;
}

/** As `nextRound`, with a target for each group of elements. `missing` and `lost` name groups. */
export async function coverGroups<Given extends Items>(
  given: Given,
  options: GroupsOptions<Given>,
): Promise<NextRound<IdOf<Given>, string>> {
  checkKeys('options', options, [...ROUND_OPTIONS, 'groups', 'groupTarget']);
  const prepared = prepare(given, options);
  const { elements } = prepared;
  // An element that no item covers still counts towards the size of its group.
  const groups = Object.entries(options.groups ?? {}).map(([id, members]) => ({
    id,
    elements: Array.from(collection(`groups, ${id}`, members), (each) => elements.add(each)),
  }));
  const { weights, demands } = prepared.model;
  const { labels } = elements;
  const whole = {
    ...prepared.model,
    elementIds: labels,
    weights: Float64Array.from(labels, (_, at) => weights[at] ?? 1),
    demands: Int32Array.from(labels, (_, at) => demands[at] ?? 1),
  };
  const stored = {
    groups: groups.map(({ id, elements }) => ({ id, elements: elements.map((at) => labels[at]) })),
  };
  const { model, warnings } = await withFamily(whole, { name: 'groups', stored }, 'groups', {
    groupTarget: options.groupTarget?.toString(),
  });
  const round = await roundFor({ ...prepared, model }, options, (group) => group);
  return { ...round, warnings: [...warnings, ...round.warnings] };
}
