import { Stock, type Forecaster, type Problem } from '@subcover/core';
import { goalOf } from '@subcover/core/internal';
import {
  copyOf,
  InputError,
  type CoverageView,
  type History,
  type SparseRows,
} from '@subcover/types';
import { gather } from '../gather.js';
import { withCopies } from './copies.js';
import { coreItems } from './core-items.js';
import { Promising } from './promising.js';
import { Touched } from './touched.js';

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

/** The items that a residual is drawn from, and the means to do so. */
interface Pool {
  readonly byElement: SparseRows;
  readonly touched: Touched;
  readonly promising: Promising;
  /** The instance's index of each, unless these are all of its items. */
  readonly items?: Int32Array;
}

function poolOf(byElement: SparseRows, costs: Float64Array): Pool {
  const touched = new Touched(byElement, costs);
  return { byElement, touched, promising: new Promising(byElement, touched) };
}

/** Builds residuals in time that depends on the open elements, and not on the whole instance. */
export class ResidualBuilder<Outcome> {
  private readonly view: CoverageView<Outcome>;
  private readonly costs: Float64Array;
  private readonly weights: Float64Array;
  private whole: Pool | undefined;
  private core: [Pool | undefined] | undefined;

  constructor(private readonly problem: Problem<Outcome>) {
    const { view } = problem;
    if (view === undefined) throw new InputError('tuning', 'it was made for another instance.');
    this.view = view;
    this.costs = problem.costs.map((cost) => Math.fround(cost / problem.costUnit));
    this.weights = view.weights.map((weight) => Math.fround(weight / problem.valueUnit));
  }

  /** With `keepAll`, every item that can help is there, at its true cost. */
  build(
    history: History<Outcome>,
    gainsAtTarget: Forecaster<Outcome>['gains'],
    keepAll: boolean = false,
  ): Residual {
    const core = keepAll ? undefined : (this.core ??= [this.corePool()])[0];
    const fromCore = core && this.buildFrom(core, history, gainsAtTarget, keepAll);
    if (fromCore !== undefined) return fromCore;
    this.whole ??= poolOf(this.view.byElement, this.costs);
    return this.buildFrom(this.whole, history, gainsAtTarget, keepAll) as Residual;
  }

  private corePool(): Pool | undefined {
    const { view, costs, weights, problem } = this;
    const needs = view.needs(problem.instance.objective.tracker());
    const core = coreItems(view, costs, weights, needs, problem.forbidden());
    return core && { ...poolOf(core.byElement, gather(costs, core.items)), items: core.items };
  }

  /** Undefined if the pool has run out of items for an element, where the instance may not have. */
  private buildFrom(
    { byElement, touched, promising, items: poolItems }: Pool,
    history: History<Outcome>,
    gainsAtTarget: Forecaster<Outcome>['gains'],
    keepAll: boolean,
  ): Residual | undefined {
    const { seen } = history;
    const tried = poolItems?.map((item) => history.tried[item]) ?? history.tried;
    const { starts, columns } = this.view.byElement;
    const { weights, problem } = this;
    const { isFixed } = goalOf(problem);
    const allNeeds = this.view.needs(seen);
    const open: number[] = [];
    const needs: number[] = [];
    const stock = problem.hasRetries ? new Stock(problem, history) : undefined;
    const mayRetry = (element: number): boolean =>
      stock !== undefined &&
      columns
        .subarray(starts[element], starts[element + 1])
        .some((item) => stock.attemptsLeft(item) > 1);
    /** The elements that are settled only once all of their items have been tried. */
    const tight = new Set<number>();
    let total = 0;
    let lightest = Infinity;
    let entriesRead = 0;

    for (let element = 0; element < allNeeds.length; element++) {
      if (allNeeds[element] === 0) continue;
      const coverers = touched.open(element, weights[element], tried);
      const entries = byElement.starts[element + 1] - byElement.starts[element];
      entriesRead += entries;
      if (coverers <= allNeeds[element] && entries < starts[element + 1] - starts[element]) {
        touched.clear();
        return undefined;
      }
      if (coverers === 0) continue;
      const need = Math.min(allNeeds[element], coverers);
      if (!isFixed && coverers === need && !mayRetry(element)) tight.add(open.length);
      open.push(element);
      needs.push(need);
      total += need * this.view.weights[element];
      lightest = Math.min(lightest, this.view.weights[element]);
    }

    const kept = keepAll ? touched.all() : promising.itemsFor(open, needs);
    const byItem = touched.rowsOf(kept, open);
    const items = poolItems ? kept.map((item) => poolItems[item]) : kept;
    const deficit = Math.min(total, problem.target - seen.value - problem.tolerance);
    const units = Math.fround(deficit / problem.valueUnit);
    const costs = gather(this.costs, items);
    // Gain beyond the deficit is worthless, so an item that offers more is in effect dearer.
    for (let row = 0; row < items.length && problem.isCut && !keepAll; row++) {
      costs[row] = Math.fround(costs[row] / gainsAtTarget.shareWithin(seen, items[row]));
    }
    const forced = tight.size > 0 ? settle(byItem, tight) : [];
    touched.clear();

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
