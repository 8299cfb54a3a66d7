import { elementChances, modelInstance, type CoverageModel } from '@subcover/io/model';
import type { Entry } from './observations.js';

/** A model, asked about by id. An id that it does not know costs nothing and covers nothing. */
export interface Catalogue {
  readonly model: CoverageModel;
  costOf(item: string): number;
  /** Every element that the item may cover, with its chance. */
  chancesOf(item: string): Map<string, number>;
  valueOf(entries: readonly Entry[]): number;
}

export function catalogueOf(model: CoverageModel): Catalogue {
  const { objective } = modelInstance(model, { target: 0 });
  const itemIndexes = new Map(model.itemIds.map((id, at) => [id, at]));
  const elementIndexes = new Map(model.elementIds.map((id, at) => [id, at]));
  return {
    model,
    costOf: (id) => model.costs[itemIndexes.get(id) ?? -1] ?? 0,
    chancesOf(id) {
      const item = itemIndexes.get(id);
      const chances = item === undefined ? [] : [...elementChances(model, item)];
      return new Map(chances.map(([element, chance]) => [model.elementIds[element], chance]));
    },
    valueOf(entries) {
      const tracker = objective.tracker();
      for (const { covered } of entries)
        tracker.add([...new Set(covered)].flatMap((id) => elementIndexes.get(id) ?? []));
      return tracker.value;
    },
  };
}
