import { historyOf, problemOf } from '@subcover/core';
import { familyNamed } from '@subcover/families';
import { elementChances, type CoverageModel } from '@subcover/model';
import { isPossible } from '@subcover/model/internal';
import { exact, rough } from '@subcover/types/internal';
import type { Entry } from './observations.js';

/** Where some results leave a run. */
export interface Tally {
  readonly value: number;
  readonly spent: number;
  /** Whether no item with an attempt left can add anything. */
  isExhausted(): boolean;
}

/** A model of any family, asked about by id. An id that it does not know costs nothing and covers nothing. */
export interface Catalogue {
  readonly model: CoverageModel;
  /** Whether a try's cost differs from run to run. */
  readonly costsVary: boolean;
  /** Its cost, in words. */
  priceOf(item: string): string;
  /** How often the item may be tried in all. */
  attemptsOf(item: string): number;
  /** Every element that the item may cover, with its chance. */
  chancesOf(item: string): Map<string, number>;
  /** The elements that it covers whenever it covers any. */
  coreOf(item: string): string[];
  /** False if its outcomes exclude each other. */
  mayCoverAll(item: string): boolean;
  /** Throws if the entries cannot have happened, as when attempts have been taken away. */
  tallyOf(entries: readonly Entry[], hasLimits: boolean): Tally;
}

export async function catalogueOf(model: CoverageModel): Promise<Catalogue> {
  const instance = await familyNamed(model.family?.name).instance({ ...model, log: undefined });
  const withLimits = { ...instance, limits: { nothing: [] } };
  const itemIndexes = new Map(model.itemIds.map((id, at) => [id, at]));
  const elementIndexes = new Map(model.elementIds.map((id, at) => [id, at]));
  const indexOf = (id: string): number => itemIndexes.get(id) ?? -1;
  const chancesOf = (id: string): Map<number, number> =>
    itemIndexes.has(id) ? elementChances(model, indexOf(id)) : new Map<number, number>();
  const costsVary = model.log?.costs !== undefined;

  return {
    model,
    costsVary,
    priceOf(id) {
      const cost = model.costs[indexOf(id)] ?? 0;
      return costsVary ? `about ${rough(cost)}` : exact(cost);
    },
    coreOf(id) {
      const [first, end] = model.branchStarts.subarray(indexOf(id));
      const works = model.branchProbabilities
        .subarray(first, end)
        .reduce((sum, each) => sum + each, 0);
      return [...chancesOf(id)].flatMap(([element, chance]) =>
        chance >= works ? model.elementIds[element] : [],
      );
    },
    attemptsOf: (id) => model.attempts?.[indexOf(id)] ?? 1,
    chancesOf: (id) =>
      new Map([...chancesOf(id)].map(([element, chance]) => [model.elementIds[element], chance])),
    // A log is only a sample of what can happen.
    mayCoverAll: (id) =>
      model.log !== undefined || isPossible(model, indexOf(id), [...chancesOf(id).keys()]),
    tallyOf(entries, hasLimits) {
      const observations = entries
        .filter(({ item }) => itemIndexes.has(item))
        .map(({ item, covered, cost, stopped }) => ({
          item: indexOf(item),
          outcome: [...new Set(covered)].flatMap((id) => elementIndexes.get(id) ?? []),
          cost,
          stopped,
        }));
      const { seen, tried, spent } = historyOf(hasLimits ? withLimits : instance, [observations]);
      const isExhausted = (): boolean => problemOf(instance).usefulItems(seen, tried).length === 0;
      return { value: seen.value, spent, isExhausted };
    },
  };
}
