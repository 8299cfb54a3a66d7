import { withoutRedundant } from '../heuristics/redundancy.js';
import { costOf, valueOf } from '../model/problem.js';
import type { Meter } from '../model/problem.js';
import type { Subproblem } from '../model/subproblem.js';
import { Incumbent, ROUNDING } from './incumbent.js';

/** The cheapest cover so far: the target stays, and the limit falls. */
export class Cheapest extends Incumbent {
  readonly target: number;
  limit = Infinity;
  private readonly hasWholeCosts: boolean;

  constructor(whole: Subproblem, meter: Meter, cover: Int32Array) {
    super(whole, meter);
    this.target = whole.target;
    this.hasWholeCosts = whole.costs.every(Number.isInteger);
    this.keep(withoutRedundant(whole, cover, meter));
  }

  /** No cover costs less, unless this one is optimal. */
  get lowerBound(): number {
    const safe = this.bound * (1 - ROUNDING);
    return this.hasWholeCosts ? Math.ceil(safe) : safe;
  }

  rank(cost: number): number {
    return cost;
  }

  limitAfter(cost: number): number {
    const noise = Math.max(ROUNDING * cost, Number.MIN_VALUE);
    return this.hasWholeCosts ? cost - 1 + Math.min(noise, 0.5) : cost - noise;
  }

  protected consider(items: Int32Array): void {
    const { whole, meter } = this;
    if (valueOf(whole, items) >= whole.deficit) this.keep(withoutRedundant(whole, items, meter));
  }

  private keep(items: Int32Array): void {
    this.items = items;
    this.limit = this.limitAfter(costOf(this.whole, items));
    this.foundAt = this.meter.spent;
  }
}
