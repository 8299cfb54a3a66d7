import { elementChances, itemKind, modelInstance, type CoverageModel } from '@subcover/model';
import type { Entry } from './observations.js';

/** A model, asked about by id. An id that it does not know costs nothing and covers nothing. */
export interface Catalogue {
  readonly model: CoverageModel;
  /** Whether no item can fail. */
  readonly isSure: boolean;
  costOf(item: string): number;
  /** How often the item may be tried in all. */
  attemptsOf(item: string): number;
  /** Every element that the item may cover, with its chance. */
  chancesOf(item: string): Map<string, number>;
  valueOf(entries: readonly Entry[]): number;
  /** The items that might add value after these entries, whether or not they have an attempt left. */
  usefulAfter(entries: readonly Entry[]): string[];
}

export function catalogueOf(model: CoverageModel): Catalogue {
  const { itemIds, branchStarts, pairStarts, pairElements, weights, demands } = model;
  const { objective } = modelInstance({ ...model, log: undefined }, { target: 0 });
  const itemIndexes = new Map(itemIds.map((id, at) => [id, at]));
  const elementIndexes = new Map(model.elementIds.map((id, at) => [id, at]));

  // However often an item is tried, it counts once towards a demand.
  const coveredByItem = (entries: readonly Entry[]): Map<string, Set<number>> => {
    const found = new Map(entries.map(({ item }) => [item, new Set<number>()]));
    for (const { item, covered } of entries) {
      for (const element of covered.flatMap((id) => elementIndexes.get(id) ?? []))
        found.get(item)?.add(element);
    }
    return found;
  };

  return {
    model,
    isSure: itemIds.every((_, item) => ['sure', 'empty'].includes(itemKind(model, item))),
    costOf: (id) => model.costs[itemIndexes.get(id) ?? -1] ?? 0,
    attemptsOf: (id) => model.attempts?.[itemIndexes.get(id) ?? -1] ?? 1,
    chancesOf(id) {
      const item = itemIndexes.get(id);
      const chances = item === undefined ? [] : [...elementChances(model, item)];
      return new Map(chances.map(([element, chance]) => [model.elementIds[element], chance]));
    },
    valueOf(entries) {
      const tracker = objective.tracker();
      for (const covered of coveredByItem(entries).values()) tracker.add([...covered]);
      return tracker.value;
    },
    usefulAfter(entries) {
      const byItem = coveredByItem(entries);
      const needs = demands.slice();
      for (const covered of byItem.values()) for (const element of covered) needs[element]--;
      return itemIds.filter((id, item) =>
        pairElements
          .subarray(pairStarts[branchStarts[item]], pairStarts[branchStarts[item + 1]])
          .some((each) => needs[each] > 0 && weights[each] > 0 && !byItem.get(id)?.has(each)),
      );
    },
  };
}
