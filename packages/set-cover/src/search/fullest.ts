import { greedyCover } from '../heuristics/greedy.js';
import { grainOf } from '../model/grain.js';
import { ROUNDING, SUMMING_ERROR, costOf, valueOf } from '../model/problem.js';
import type { Meter } from '../model/problem.js';
import type { Subproblem } from '../model/subproblem.js';
import { forgiving } from '../model/whole.js';
import { Incumbent } from './incumbent.js';

/** The most weight within a budget so far: the limit stays, and the target rises. */
export class Fullest extends Incumbent {
  target = 0;
  readonly limit: number;
  value = 0;
  private readonly budget: number;
  private readonly weightGrain: number;

  /** Starts greedily, from nothing and from the fullest item (Khuller, Moss and Naor, 1999). */
  constructor(whole: Subproblem, meter: Meter, budget: number) {
    super(whole, meter);
    const costGrain = grainOf(whole.costs);
    // Whole costs add up exactly.
    this.budget = whole.costs.every(Number.isInteger) ? budget : budget * (1 + SUMMING_ERROR);
    const spendable = costGrain > 0 ? Math.floor(this.budget / costGrain) * costGrain : budget;
    this.limit = spendable * (1 + ROUNDING);
    this.weightGrain = grainOf(whole.weights);
    this.consider(this.items);
    this.consider(this.fullestItem());
  }

  override get isOptimal(): boolean {
    // Greedy gains nothing only if nothing of use is within the budget.
    return super.isOptimal || this.value === 0 || this.value >= this.whole.deficit;
  }

  /** The least value that counts as much as the best. */
  get matchingTarget(): number {
    return Math.min(forgiving(this.whole, this.value), this.whole.deficit);
  }

  rank(_cost: number, surplus: number): number {
    return -surplus;
  }

  limitAfter(): number {
    return this.limit;
  }

  protected consider(start: Int32Array): void {
    const { whole, meter, budget } = this;
    if (costOf(whole, start) > budget) return;
    const items = greedyCover(whole, meter, { start, budget });
    const value = valueOf(whole, items);
    if (value < this.target || value <= this.value) return;
    this.items = items;
    this.value = value;
    const step = Math.max(this.weightGrain - ROUNDING * value, ROUNDING * value);
    this.target = Math.min(this.value + step, whole.deficit);
    this.foundAt = meter.spent;
  }

  /** The item within the budget that gains most alone, or none. */
  private fullestItem(): Int32Array {
    const { costs, weights } = this.whole;
    const { starts, columns } = this.whole.byItem;
    let fullest = -1;
    let most = 0;
    for (let item = 0; item < costs.length; item++) {
      let gain = 0;
      for (let at = starts[item]; at < starts[item + 1]; at++) gain += weights[columns[at]];
      if (gain <= most || costs[item] > this.budget) continue;
      fullest = item;
      most = gain;
    }
    return fullest < 0 ? new Int32Array(0) : Int32Array.of(fullest);
  }
}
