import { checkAmount, checkCount, checkProbability, InputError } from '@subcover/types';
import { checkOptionKeys } from './check-shape.js';
import { Column } from './column.js';
import { IdTable } from './id-table.js';
import { checkLimit, LIMITS } from './limits.js';
import type { CoverageModel, Target } from './model.js';
import { pack } from './pack.js';
import { quote } from '@subcover/types/internal';

export const LARGEST_DEMAND = 2 ** 31 - 1;

export interface BuilderOptions {
  /** Where the input is being read just now, for messages. */
  readonly place?: () => string;
}

export interface BuildOptions {
  readonly target?: Target;
  /** Where the nth call of `cover` came from, for messages. */
  readonly pairPlace?: (pair: number, item: number) => string;
  /** Told the model's index for each branch that is kept. One that covers nothing is not. */
  readonly onBranch?: (branch: number, index: number) => void;
}

/** For the readers' fastest paths, and no part of the API. */
export let elementTableOf: (builder: ModelBuilder) => IdTable;
export let coverAll: (
  builder: ModelBuilder,
  branch: number,
  elements: Int32Array,
  start: number,
  end: number,
) => void;

/** Collects items, branches and pairs in any order, with no object for any of them. */
export class ModelBuilder {
  private readonly items = new IdTable('items');
  private readonly elements = new IdTable('elements');
  private readonly costs = new Column(Float64Array);
  private readonly weights = new Column(Float64Array);
  private readonly demands = new Column(Int32Array);
  private readonly branchItems = new Column(Int32Array);
  private readonly branchProbabilities = new Column(Float64Array);
  private readonly pairBranches = new Column(Int32Array);
  private readonly pairElements = new Column(Int32Array);
  private pairProbabilities: Column<Float64Array> | undefined;
  private readonly place: () => string;

  static {
    elementTableOf = (builder) => builder.elements;
    coverAll = (
      { pairBranches, pairElements, pairProbabilities, place },
      branch,
      elements,
      start,
      end,
    ) => {
      let pair = pairElements.length;
      checkLimit(place, 'pairs', pair + end - start);
      const branches = pairBranches.reserve(end - start);
      const covered = pairElements.reserve(end - start);
      for (let at = start; at < end; at++, pair++) {
        branches[pair] = branch;
        covered[pair] = elements[at];
        pairProbabilities?.push(1);
      }
      pairBranches.length = pairElements.length = pair;
    };
  }

  constructor(options: BuilderOptions = {}) {
    checkOptionKeys(options, ['place']);
    this.place = options.place ?? (() => 'model');
  }

  get itemCount(): number {
    return this.costs.length;
  }

  get elementCount(): number {
    return this.weights.length;
  }

  get branchCount(): number {
    return this.branchItems.length;
  }

  /** The index of the item with this id. A new item costs 1 and covers nothing. */
  item(id: string): number {
    checkId('item', id);
    const item = this.items.add(id, this.place);
    if (item === this.costs.length) this.costs.push(1);
    return item;
  }

  /** The index of the element with this id. A new element has a weight and a demand of 1. */
  element(id: string): number {
    checkId('element', id);
    const element = this.elements.add(id, this.place);
    if (element === this.weights.length) {
      this.weights.push(1);
      this.demands.push(1);
    }
    return element;
  }

  elementId(element: number): string {
    return this.elements.ids[element];
  }

  setCost(item: number, cost: number): void {
    checkIndex('item', item, this.costs.length);
    checkAmount('cost', cost);
    this.costs.values[item] = cost;
  }

  setWeight(element: number, weight: number): void {
    checkIndex('element', element, this.weights.length);
    checkAmount('weight', weight);
    this.weights.values[element] = weight;
  }

  setDemand(element: number, demand: number): void {
    checkIndex('element', element, this.weights.length);
    checkCount('demand', demand, 0);
    // No more items than this exist, so a larger demand would mean the same.
    this.demands.values[element] = Math.min(demand, LARGEST_DEMAND);
  }

  /** Adds a way for the item to turn out, and returns its index for `cover`. */
  branch(item: number, probability: number = 1): number {
    checkIndex('item', item, this.costs.length);
    checkProbability('probability', probability);
    checkLimit(this.place, 'outcomes', this.branchItems.length + 1);
    this.branchItems.push(item);
    this.branchProbabilities.push(probability);
    return this.branchItems.length - 1;
  }

  setBranchProbability(branch: number, probability: number): void {
    checkIndex('branch', branch, this.branchItems.length);
    checkProbability('probability', probability);
    this.branchProbabilities.values[branch] = probability;
  }

  /** When the branch happens, it covers the element with this probability. Repeats are dropped. */
  cover(branch: number, element: number, probability: number = 1): void {
    const pair = this.pairElements.length;
    checkIndex('branch', branch, this.branchItems.length);
    checkIndex('element', element, this.weights.length);
    if (pair === LIMITS.pairs) checkLimit(this.place, 'pairs', pair + 1);
    if (probability !== 1) {
      checkProbability('probability', probability);
      this.pairProbabilities ??= ones(pair);
    }
    this.pairBranches.push(branch);
    this.pairElements.push(element);
    this.pairProbabilities?.push(probability);
  }

  build(options: BuildOptions = {}): CoverageModel {
    checkOptionKeys(options, ['target', 'pairPlace', 'onBranch']);
    const itemIds = this.items.ids.slice();
    const elementIds = this.elements.ids.slice();
    const packed = pack({
      itemCount: itemIds.length,
      elementCount: elementIds.length,
      branchItems: this.branchItems.view(),
      branchProbabilities: this.branchProbabilities.view(),
      pairBranches: this.pairBranches.view(),
      pairElements: this.pairElements.view(),
      pairProbabilities: this.pairProbabilities?.view(),
      onBranch: options.onBranch,
      conflict: (pair, earlier, later) => {
        const item = this.branchItems.values[this.pairBranches.values[pair]];
        const element = elementIds[this.pairElements.values[pair]];
        return new InputError(
          options.pairPlace?.(pair, item) ?? this.place(),
          `${quote(itemIds[item])} covers ${quote(element)} with probability ${later} here and ${earlier} ` +
            'earlier. Keep one of them.',
        );
      },
    });
    return {
      itemIds,
      elementIds,
      costs: this.costs.copy(),
      weights: this.weights.copy(),
      demands: this.demands.copy(),
      ...packed,
      ...(options.target !== undefined && { target: options.target }),
    };
  }
}

function ones(count: number): Column<Float64Array> {
  const column = new Column<Float64Array>(Float64Array);
  while (column.length < count) column.push(1);
  return column;
}

function checkId(kind: string, id: string): void {
  if (typeof id !== 'string') throw new InputError(kind, `${String(id)} is not an id. Give text.`);
}

function checkIndex(kind: string, index: number, count: number): void {
  if (index >= 0 && index < count) return;
  throw new InputError(kind, `${index} is unknown. Give an index that ${kind}() returned.`);
}
