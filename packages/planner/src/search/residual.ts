import { Stock, type Forecaster, type Problem } from '@subcover/core';
import { copyOf, zeros, InputError, type CoverageView, type History, type SparseRows } from '@subcover/types';
import { gather } from '../gather.js';
import { withCopies } from './copies.js';
import { Shortlist } from './shortlist.js';

/** How many of an element's cheapest items are kept, to price its repair. */
export const CHAIN_LENGTH = 7;

/** An element keeps its best-value items until they would cover it this many spare times. */
const SPARE_COVERS = 5;
const MOST_KEPT = 64;

/** A smaller chance would round a saving to nothing, or overflow a price. */
const LEAST_PROBABILITY = 1e-9;

/**
 * What is left of a coverage instance after some rounds: the elements still needed, and the items
 * worth considering for them, numbered afresh. Costs are in smallest costs and weights in smallest
 * gains, both rounded, so that no choice depends on the user's units.
 */
export interface Residual {
  /** The instance's index of each item. One with attempts to spare has several rows. */
  readonly items: number[];
  readonly costs: Float64Array;
  readonly byItem: SparseRows;
  /** The instance's index of each element. */
  readonly elements: number[];
  readonly weights: Float64Array;
  readonly needs: Int32Array;
  readonly deficit: number;
  /** The weight that may stay uncovered. */
  readonly slack: number;
  /** Whether every need must be met to reach the target. */
  readonly isFull: boolean;
  /** With the reachable target: the rows that must be tried sooner or later, whatever happens. */
  readonly forced: number[];
  /** The entries of the instance that were read to build it. */
  readonly entriesRead: number;
}

/** Builds residuals in time that depends on the open elements, and not on the whole instance. */
export class ResidualBuilder<Outcome> {
  private readonly view: CoverageView<Outcome>;
  private readonly costs: Float64Array;
  private readonly weights: Float64Array;
  /** By element: the mean chance that one of its items covers it. */
  private readonly meanChances: Float64Array;
  /** Scratch, by item, and all zero between calls. */
  private readonly gains: Float64Array;
  private readonly sizes: Int32Array;
  private readonly slots: Int32Array;
  private readonly shortlist = new Shortlist(MOST_KEPT);

  constructor(private readonly problem: Problem<Outcome>) {
    const { view } = problem;
    if (view === undefined) throw new InputError('tuning', 'it was made for another instance.');
    this.view = view;
    this.costs = problem.costs.map((cost) => Math.fround(cost / problem.costUnit));
    this.weights = view.weights.map((weight) => Math.fround(weight / problem.valueUnit));
    const { starts, probabilities } = view.byElement;
    this.meanChances = view.weights.map((_, element) => {
      let sum = 0;
      for (let at = starts[element]; at < starts[element + 1]; at++) sum += probabilities[at];
      return sum / (starts[element + 1] - starts[element]);
    });
    this.gains = new Float64Array(problem.costs.length);
    this.sizes = new Int32Array(problem.costs.length);
    this.slots = new Int32Array(problem.costs.length);
  }

  /** With `keepAll`, every item that can help is there, at its true cost. */
  build(
    history: History<Outcome>,
    gainsAtTarget: Forecaster<Outcome>['gains'],
    keepAll: boolean = false,
  ): Residual {
    const { seen, tried } = history;
    const { starts, columns, probabilities } = this.view.byElement;
    const { gains, sizes, weights, problem } = this;
    const allNeeds = this.view.needs(seen);
    const open: number[] = [];
    const needs: number[] = [];
    const touched: number[] = [];
    const stock = problem.hasRetries ? new Stock(problem, history) : undefined;
    /** The elements that are settled only once all of their items have been tried. */
    const tight = new Set<number>();
    let total = 0;
    let lightest = Infinity;
    let entriesRead = 0;

    for (let element = 0; element < allNeeds.length; element++) {
      if (allNeeds[element] === 0) continue;
      const weight = weights[element];
      let [coverers, attempts] = [0, 0];
      for (let at = starts[element], end = starts[element + 1]; at < end; at++) {
        const item = columns[at];
        if (tried[item] !== 0) continue;
        if (sizes[item]++ === 0) touched.push(item);
        gains[item] += probabilities[at] * weight;
        coverers++;
        attempts += stock?.attemptsLeft(item) ?? 1;
      }
      entriesRead += starts[element + 1] - starts[element];
      if (coverers === 0) continue;
      const need = Math.min(allNeeds[element], coverers);
      if (problem.instance.reachable && attempts === need) tight.add(open.length);
      open.push(element);
      needs.push(need);
      total += need * this.view.weights[element];
      lightest = Math.min(lightest, this.view.weights[element]);
    }

    const items = keepAll ? touched : this.promising(open, needs, tried);
    const byItem = this.rowsOf(items, open);
    const deficit = Math.min(total, problem.target - seen.value - problem.tolerance);
    const units = Math.fround(deficit / problem.valueUnit);
    const costs = gather(this.costs, items);
    // Gain beyond the deficit is worthless, so an item that offers more is in effect dearer.
    for (let row = 0; row < items.length && problem.isCut && !keepAll; row++) {
      costs[row] = Math.fround(costs[row] / gainsAtTarget.shareWithin(seen, items[row]));
    }
    const forced = tight.size > 0 ? settle(byItem, tight) : [];
    for (const item of touched) gains[item] = sizes[item] = 0;

    return {
      ...(stock && !keepAll
        ? withCopies({ items, costs, byItem }, stock)
        : { items, costs, byItem }),
      forced,
      elements: open,
      weights: gather(weights, open),
      needs: copyOf(Int32Array, needs),
      deficit: units,
      slack: Math.fround((total - deficit) / problem.valueUnit),
      isFull: total - lightest < deficit,
      entriesRead,
    };
  }

  /** For each element, its items with the most gain per cost, and its cheapest ways of cover. */
  private promising(open: number[], needs: number[], tried: ArrayLike<number>): number[] {
    const { starts, columns, probabilities } = this.view.byElement;
    const { gains, costs, slots, shortlist } = this;
    const kept: number[] = [];
    const keep = (item: number): void => {
      if (slots[item] === 0) slots[item] = kept.push(item);
    };

    for (let index = 0; index < open.length; index++) {
      const start = starts[open[index]];
      const end = starts[open[index] + 1];
      const wanted = Math.ceil((needs[index] + SPARE_COVERS) / this.meanChances[open[index]]);
      if (
        end - start <= Math.min(wanted, MOST_KEPT) + CHAIN_LENGTH ||
        needs[index] > MOST_KEPT / 2
      ) {
        for (let at = start; at < end; at++) if (tried[columns[at]] === 0) keep(columns[at]);
        continue;
      }
      shortlist.reset(Math.min(wanted, MOST_KEPT));
      for (let at = start; at < end; at++) {
        const item = columns[at];
        if (tried[item] === 0) shortlist.offer(item, costs[item] / gains[item]);
      }
      for (let at = 0; at < shortlist.size; at++) keep(shortlist.values[at]);
      shortlist.reset(CHAIN_LENGTH);
      for (let at = start; at < end; at++) {
        const item = columns[at];
        if (tried[item] === 0) shortlist.offer(item, costs[item] / probabilities[at]);
      }
      for (let at = 0; at < shortlist.size; at++) keep(shortlist.values[at]);
    }
    return kept;
  }

  private rowsOf(items: number[], open: number[]): SparseRows {
    const source = this.view.byElement;
    const { sizes, slots } = this;
    const starts = zeros(Int32Array, items.length + 1);
    // A slot now holds one more than the position of its item's next entry.
    for (let row = 0; row < items.length; row++) {
      starts[row + 1] = starts[row] + sizes[items[row]];
      slots[items[row]] = starts[row] + 1;
    }
    const columns = zeros(Int32Array, starts[items.length]);
    const probabilities = zeros(Float64Array, starts[items.length]);
    for (let index = 0; index < open.length; index++) {
      for (
        let at = source.starts[open[index]], end = source.starts[open[index] + 1];
        at < end;
        at++
      ) {
        const item = source.columns[at];
        if (slots[item] === 0) continue;
        const entry = slots[item]++ - 1;
        columns[entry] = index;
        probabilities[entry] = Math.max(LEAST_PROBABILITY, source.probabilities[at]);
      }
    }
    for (const item of items) slots[item] = 0;
    return { starts, columns, probabilities };
  }
}

/** Trying an item settles its part of these elements for sure. Returns the rows that have one. */
function settle(
  { starts, columns, probabilities }: SparseRows,
  elements: ReadonlySet<number>,
): number[] {
  const rows = new Set<number>();
  for (let row = 0; row + 1 < starts.length; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      if (!elements.has(columns[at])) continue;
      probabilities[at] = 1;
      rows.add(row);
    }
  }
  return [...rows];
}
