// The Lagrangian relaxation of a cover problem (Beasley, Naval Research Logistics 37(1), 1990).
// Each element pays a price for each time it is covered, and an item is bought if it earns more
// than it costs. A partial cover also waives the needs with the highest price per weight, as far
// as its slack goes. Any prices of 0 or more give a lower bound.
import { isFull, slackOf } from '../model/problem.js';
import type { CoverProblem, Meter } from '../model/problem.js';
import { indicesWhere } from '../model/rows.js';

export class Lagrangian {
  /** Each item's cost less the prices of its elements, at the last prices evaluated. */
  readonly reducedCosts: Float64Array;
  /** Each element's need, less what was bought or waived: a subgradient of the bound. */
  readonly shortfalls: Float64Array;
  private readonly slack: number;
  private readonly order: Int32Array;

  constructor(
    private readonly problem: CoverProblem,
    private readonly meter: Meter,
  ) {
    const { costs, needs } = problem;
    this.reducedCosts = new Float64Array(costs.length);
    this.shortfalls = new Float64Array(needs.length);
    this.slack = isFull(problem) ? 0 : slackOf(problem);
    this.order = indicesWhere(this.slack > 0 ? needs.length : 0, () => true);
  }

  /** The bound at these prices. */
  evaluate(prices: Float64Array): number {
    const { reducedCosts, shortfalls } = this;
    const { costs, needs } = this.problem;
    const { starts, columns } = this.problem.byItem;
    shortfalls.set(needs);
    this.waive(prices);
    let bound = 0;
    for (let element = 0; element < needs.length; element++) {
      bound += prices[element] * shortfalls[element];
    }
    for (let item = 0; item < costs.length; item++) {
      const end = starts[item + 1];
      let reduced = costs[item];
      for (let at = starts[item]; at < end; at++) reduced -= prices[columns[at]];
      reducedCosts[item] = reduced;
      if (reduced >= 0) continue;
      bound += reduced;
      for (let at = starts[item]; at < end; at++) shortfalls[columns[at]]--;
    }
    this.meter.spent += starts[costs.length] + 4 * costs.length + needs.length;
    return bound;
  }

  /** A fractional knapsack, solved by quickselect in linear time. */
  private waive(prices: Float64Array): void {
    const { order, shortfalls } = this;
    const { needs, weights } = this.problem;
    let room = this.slack;
    let from = 0;
    let to = order.length;
    while (from < to && room > 0) {
      const middle = order[(from + to) >> 1];
      const pivot = prices[middle] / weights[middle];
      // Afterwards [from, above) is dearer than the pivot, and [below, to) is cheaper.
      let above = from;
      let below = to;
      let dearer = 0;
      for (let at = from; at < below;) {
        const element = order[at];
        const rate = prices[element] / weights[element];
        if (rate > pivot) {
          dearer += needs[element] * weights[element];
          order[at++] = order[above];
          order[above++] = element;
        } else if (rate < pivot) {
          order[at] = order[--below];
          order[below] = element;
        } else at++;
      }
      this.meter.spent += 4 * (to - from);
      if (dearer > room) to = above;
      else {
        for (; from < below && room > 0; from++) {
          const element = order[from];
          shortfalls[element] -= Math.min(needs[element], room / weights[element]);
          room -= needs[element] * weights[element];
        }
      }
    }
  }
}
