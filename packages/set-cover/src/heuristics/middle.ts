// The in-the-middle heuristic (Wedelin, Annals of Operations Research 57, 1995). Each element in
// turn sets its price midway between the last item that it needs and the first that it does not,
// and nudges the two sides apart. The nudges grow until the items that profit form a cover.
import { sizeOf } from '../model/problem.js';
import type { Steps } from '../model/problem.js';
import { indicesWhere } from '../model/rows.js';
import type { Subproblem } from '../model/subproblem.js';
import type { Context } from '../search/context.js';
import { greedyCover } from './greedy.js';

/** Many short runs do better than a few long ones. */
const SWEEPS = 200;
/** The share of its last nudge that an item keeps. */
const MEMORY = 0.5;
/** The nudge at the last sweep: shares of the distance between the sides, and of the mean price. */
const BY_DISTANCE = 0.3;
const BY_PRICE = 0.04;
/** Chance adds up to this share to each cost, which breaks ties. */
const NOISE = 0.001;

/** A cover of a problem in which every need must be met. */
export function* coverInTheMiddle(problem: Subproblem, context: Context): Steps<Int32Array> {
  const market = new Market(problem, context);
  for (let sweep = 1; sweep <= SWEEPS && market.sweep(sweep / SWEEPS) > 0; sweep++) yield;
  return greedyCover(problem, context.meter, { start: market.profitableItems() });
}

class Market {
  private readonly prices: Float64Array;
  private readonly meanPrice: number;
  /** One for each entry of `byElement`. */
  private readonly nudges: Float64Array;
  /** Each item's cost, less its elements' prices and nudges. */
  private readonly reducedCosts: Float64Array;
  private readonly order: Int32Array;
  /** The least reduced costs of the element at hand, in ascending order. */
  private readonly least: Float64Array;

  constructor(
    private readonly problem: Subproblem,
    private readonly context: Context,
  ) {
    const { costs, needs, prices } = problem;
    const { starts, columns } = problem.byElement;
    this.prices = prices.slice();
    this.meanPrice = prices.reduce((sum, price) => sum + price, 0) / prices.length;
    this.nudges = new Float64Array(columns.length);
    this.reducedCosts = costs.map((cost) => cost * (1 + NOISE * context.random()));
    prices.forEach((price, element) => {
      for (let at = starts[element]; at < starts[element + 1]; at++) {
        this.reducedCosts[columns[at]] -= price;
      }
    });
    this.order = needs.map((_, element) => element);
    this.least = new Float64Array(1 + needs.reduce((most, need) => Math.max(most, need), 0));
  }

  /** Prices each element once, in random order, and counts those that were short of items. */
  sweep(progress: number): number {
    const { order, problem } = this;
    const { meter, random } = this.context;
    const byDistance = BY_DISTANCE * progress;
    const byPrice = BY_PRICE * progress * this.meanPrice;
    let short = 0;
    for (let done = 0; done < order.length; done++) {
      const at = done + Math.floor(random() * (order.length - done));
      const element = order[at];
      order[at] = order[done];
      order[done] = element;
      if (!this.reprice(element, byDistance, byPrice)) short++;
    }
    meter.spent += 5 * sizeOf(problem) + 30 * order.length;
    return short;
  }

  profitableItems(): Int32Array {
    return indicesWhere(this.reducedCosts.length, (item) => this.reducedCosts[item] < 0);
  }

  /** Says whether enough of the element's items profited beforehand. */
  private reprice(element: number, byDistance: number, byPrice: number): boolean {
    const { nudges, reducedCosts, least } = this;
    const { starts, columns } = this.problem.byElement;
    const need = this.problem.needs[element];
    const start = starts[element];
    const end = starts[element + 1];
    const oldPrice = this.prices[element];
    let profitable = 0;
    let limit = Infinity;
    for (let place = 0; place <= need; place++) least[place] = Infinity;
    for (let at = start; at < end; at++) {
      const item = columns[at];
      if (reducedCosts[item] < 0) profitable++;
      const reduced = (reducedCosts[item] += oldPrice + (1 - MEMORY) * nudges[at]);
      if (reduced >= limit) continue;
      let place = need;
      for (; place > 0 && least[place - 1] > reduced; place--) least[place] = least[place - 1];
      least[place] = reduced;
      limit = least[need];
    }
    const last = least[need - 1];
    const next = end - start > need ? least[need] : Math.abs(last) + this.meanPrice;
    const price = (this.prices[element] = Math.max(0, (last + next) / 2));
    const push = price > 0 ? byDistance * (next - Math.max(0, last)) + byPrice : 0;
    for (let at = start; at < end; at++) {
      const item = columns[at];
      const nudge = reducedCosts[item] <= last ? push : -push;
      nudges[at] = MEMORY * nudges[at] + nudge;
      reducedCosts[item] -= price + nudge;
    }
    return profitable >= need;
  }
}
