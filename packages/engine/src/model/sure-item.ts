import { LIMITS, type CoverageData, type CoverageModel, type RunLog } from '@subcover/model';
import { mostMeasured } from '@subcover/model/internal';
import { checkAmount, InputError, LimitError } from '@subcover/types';
import { quoteSome } from '@subcover/types/internal';

export interface SureItemOptions {
  /** Default `fallback`. */
  readonly id?: string;
  /** Default: more than all the other items together. */
  readonly cost?: number;
  /** The ids of items that will be forbidden. They are left out of the default cost. */
  readonly forbid?: readonly string[];
}

/**
 * Adds a sure, dear item that covers whatever any item can, so that the maximum is always reached
 * (Agarwal, Assadi and Khanna, footnote 3). An item counts once towards a demand, so demands above
 * 1 bring copies: `fallback-2` and so on.
 */
export function modelWithSureItem(
  model: CoverageModel,
  {
    id = 'fallback',
    forbid = [],
    cost = moreThanAll(model, new Set(forbid)),
  }: SureItemOptions = {},
): CoverageModel {
  checkAmount('--sure-item-cost', cost);
  const { copies, coverers } = layOut(model);
  // A demand that the other items cannot meet is cut to what they can, so the maximum stays as it is.
  const demands = model.demands.map((demand, element) => coverers[element] || demand);
  const ids = copies.map((_, copy) => (copy === 0 ? id : `${id}-${copy + 1}`));
  const wanted = new Set(ids);
  const taken = model.itemIds.filter((other) => wanted.has(other));
  if (taken.length > 0) {
    const fix = 'Give the sure item another name with --sure-item-id.';
    throw new InputError('--sure-item', `the model has ${quoteSome(taken)} already. ${fix}`);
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
    fallbacks: (model.fallbacks ?? 0) + copies.length,
    ...(model.attempts && { attempts: extended(Int32Array, model.attempts, ones(copies.length)) }),
    ...(model.log && {
      log: withSureEntries(
        model.log,
        branchEnds.map((end) => end - 1),
        cost,
      ),
    }),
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

/** The log with an item more for each branch, which came about in every run. */
function withSureEntries(log: RunLog, branches: readonly number[], cost: number): RunLog {
  const { starts, runIds, kind } = log;
  const runs = [...runIds.keys()].slice(0, kind === 'separate' ? mostMeasured(log) : undefined);
  return {
    ...log,
    costs:
      log.costs &&
      extended(
        Float64Array,
        log.costs,
        new Array<number>(branches.length * runs.length).fill(cost),
      ),
    starts: extended(
      Int32Array,
      starts,
      branches.map((_, at) => log.runs.length + (at + 1) * runs.length),
    ),
    runs: extended(
      Int32Array,
      log.runs,
      branches.flatMap(() => runs),
    ),
    branches: extended(
      Int32Array,
      log.branches,
      branches.flatMap((branch) => runs.map(() => branch)),
    ),
  };
}

/** The demands that are left to meet without these items. A fallback stands in for no forbidden item. */
export function demandsWithout(model: CoverageData, forbidden: ReadonlySet<number>): Int32Array {
  const { demands, fallbacks = 0, costs } = model;
  if (fallbacks === 0 || forbidden.size === 0) return demands;
  const isLeftOut = (item: number): boolean =>
    forbidden.has(item) || item >= costs.length - fallbacks;
  return layOut(model, isLeftOut).coverers;
}

function moreThanAll(model: CoverageModel, forbidden: ReadonlySet<string>): number {
  const { attempts, itemIds } = model;
  const costs = model.costs.map((cost, item) => (forbidden.has(itemIds[item]) ? 0 : cost));
  const cheapest = costs.reduce(
    (least, cost) => (cost > 0 && cost < least ? cost : least),
    Infinity,
  );
  return costs.reduce(
    (sum, cost, item) => sum + cost * (attempts?.[item] ?? 1),
    cheapest === Infinity ? 1 : cheapest,
  );
}

/** Copy k covers the elements that are worth covering, and can be covered, more than k times. */
function layOut(
  model: CoverageData,
  isLeftOut: (item: number) => boolean = () => false,
): { copies: number[][]; coverers: Int32Array } {
  const { branchStarts, pairStarts, pairElements, demands } = model;
  const copies: number[][] = [];
  const coverers = new Int32Array(demands.length);
  const lastItem = new Int32Array(demands.length).fill(-1);
  for (let item = 0; item < model.costs.length; item++) {
    const end = isLeftOut(item) ? 0 : pairStarts[branchStarts[item + 1]];
    for (let pair = pairStarts[branchStarts[item]]; pair < end; pair++) {
      const element = pairElements[pair];
      if (lastItem[element] === item || coverers[element] === demands[element]) continue;
      lastItem[element] = item;
      (copies[coverers[element]++] ??= []).push(element);
    }
  }
  return { copies, coverers };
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
