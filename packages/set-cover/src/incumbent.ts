import { greedyCover } from './greedy.js';
import { costOf, indicesWhere, valueOf } from './problem.js';
import type { Meter } from './problem.js';
import { withoutRedundant } from './redundancy.js';
import type { Subproblem } from './subproblem.js';

/** Costs closer than this share count as equal. */
const ROUNDING = 1e-9;

/** The cheapest cover of the whole problem found so far, starting from the greedy one. */
export class Incumbent {
  cover: Int32Array;
  cost: number;
  /** The work that had been spent when it was found. */
  foundAt: number;
  /** No cover that is cheaper than this one costs less. */
  private bound = 0;
  /** The least by which two covers' costs can differ, where that is known. */
  private readonly step: number;

  constructor(
    private readonly whole: Subproblem,
    private readonly meter: Meter,
  ) {
    this.cover = greedyCover(whole, meter);
    this.cost = costOf(whole, this.cover);
    this.foundAt = meter.spent;
    this.step = whole.costs.every(Number.isInteger) ? 1 : 0;
  }

  get isOptimal(): boolean {
    return this.bound > this.below(this.cost);
  }

  get lowerBound(): number {
    const safe = this.bound * (1 - ROUNDING);
    return this.step > 0 ? Math.ceil(safe) : safe;
  }

  /** Takes note of a bound on a subproblem that holds a cheapest cover, unless this is one. */
  prove(kernel: Subproblem, bound: number): void {
    this.bound = Math.max(this.bound, kernel.paid + bound);
  }

  /** The most that a cover of the subproblem may cost if it is to be an improvement. */
  allowance(problem: Subproblem): number {
    return this.below(this.cost) - problem.paid;
  }

  /** The most that a cover may cost if it is to be cheaper than `cost`. */
  below(cost: number): number {
    const noise = ROUNDING * cost;
    return cost - Math.max(noise, this.step - noise, Number.MIN_VALUE);
  }

  /** Keeps a cover of a subproblem if it is an improvement. */
  offer(problem: Subproblem, cover: Int32Array): void {
    if (costOf(problem, cover) > this.allowance(problem)) return;
    const items = new Int32Array(problem.taken.length + cover.length);
    items.set(problem.taken);
    items.set(
      cover.map((item) => problem.items[item]),
      problem.taken.length,
    );
    // A long search's running totals may have drifted across the deficit.
    if (valueOf(this.whole, items) < this.whole.deficit) return;
    this.cover = withoutRedundant(this.whole, items, this.meter);
    this.cost = costOf(this.whole, this.cover);
    this.foundAt = this.meter.spent;
  }

  /** The cover's items that are still open in a subproblem, in its numbering. */
  within({ items }: Subproblem): Int32Array {
    const isChosen = new Uint8Array(this.whole.costs.length);
    for (const item of this.cover) isChosen[item] = 1;
    this.meter.spent += items.length + this.cover.length;
    return indicesWhere(items.length, (item) => isChosen[items[item]] === 1);
  }
}
