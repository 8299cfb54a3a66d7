import { LIMITS, type CoverageModel } from '@subcover/io/model';
import { checkAmount, InputError, LimitError } from '@subcover/types';
import { quoted } from '../wording.js';

export interface SureItemOptions {
  /** Default `fallback`. */
  readonly id?: string;
  /** Default: more than all the other items together. */
  readonly cost?: number;
}

/**
 * Adds a sure, dear item that covers whatever any item can, so that the maximum is always reached
 * (Agarwal, Assadi and Khanna, footnote 3). An item counts once towards a demand, so demands above
 * 1 bring copies: `fallback-2` and so on.
 */
export function modelWithSureItem(
  model: CoverageModel,
  { id = 'fallback', cost = moreThanAll(model.costs) }: SureItemOptions = {},
): CoverageModel {
  checkAmount('--sure-item-cost', cost);
  const { copies, demands } = layOut(model);
  const ids = copies.map((_, copy) => (copy === 0 ? id : `${id}-${copy + 1}`));
  const wanted = new Set(ids);
  const taken = model.itemIds.filter((other) => wanted.has(other));
  if (taken.length > 0) {
    const fix = 'Give the sure item another name with --sure-item-id.';
    throw new InputError('--sure-item', `the model has ${quoted(taken)} already. ${fix}`);
  }
  const elements = copies.flat();
  if (model.pairElements.length + elements.length > LIMITS.pairs) {
    throw new LimitError('--sure-item', 'it would make the model too large. Lower the demands.');
  }
  const ones = (length: number): number[] => new Array<number>(length).fill(1);
  let pairs = model.pairElements.length;
  const pairEnds = copies.map(({ length }) => (pairs += length));
  const branchEnds = copies.map((_, copy) => model.branchProbabilities.length + copy + 1);
  return {
    ...model,
    demands,
    itemIds: model.itemIds.concat(ids),
    costs: extended(Float64Array, model.costs, ones(copies.length).fill(cost)),
    branchStarts: extended(Int32Array, model.branchStarts, branchEnds),
    branchProbabilities: extended(Float64Array, model.branchProbabilities, ones(copies.length)),
    pairStarts: extended(Int32Array, model.pairStarts, pairEnds),
    pairElements: extended(Int32Array, model.pairElements, elements),
    pairProbabilities:
      model.pairProbabilities &&
      extended(Float64Array, model.pairProbabilities, ones(elements.length)),
  };
}

function moreThanAll(costs: Float64Array): number {
  const cheapest = costs.reduce(
    (least, cost) => (cost > 0 && cost < least ? cost : least),
    Infinity,
  );
  return costs.reduce((sum, cost) => sum + cost, cheapest === Infinity ? 1 : cheapest);
}

/**
 * Copy k covers the elements that are worth covering, and can be covered, more than k times.
 * A demand that the other items cannot meet is cut to what they can, so the maximum stays as it is.
 */
function layOut(model: CoverageModel): { copies: number[][]; demands: Int32Array } {
  const { branchStarts, pairStarts, pairElements, demands } = model;
  const copies: number[][] = [];
  const coverers = new Int32Array(demands.length);
  const lastItem = new Int32Array(demands.length).fill(-1);
  for (let item = 0; item < model.costs.length; item++) {
    const end = pairStarts[branchStarts[item + 1]];
    for (let pair = pairStarts[branchStarts[item]]; pair < end; pair++) {
      const element = pairElements[pair];
      if (lastItem[element] === item || coverers[element] === demands[element]) continue;
      lastItem[element] = item;
      (copies[coverers[element]++] ??= []).push(element);
    }
  }
  return { copies, demands: demands.map((demand, element) => coverers[element] || demand) };
}

function extended<Values extends Int32Array | Float64Array>(
  Kind: new (length: number) => Values,
  values: ArrayLike<number>,
  more: readonly number[],
): Values {
  const all = new Kind(values.length + more.length);
  all.set(values);
  all.set(more, values.length);
  return all;
}
