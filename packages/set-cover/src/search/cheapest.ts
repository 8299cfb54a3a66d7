import { withoutRedundant } from '../heuristics/redundancy.js';
import { grainOf } from '../model/grain.js';
import { ROUNDING, costOf, valueOf } from '../model/problem.js';
import type { Meter } from '../model/problem.js';
import type { Subproblem } from '../model/subproblem.js';
import { Incumbent } from './incumbent.js';

/** The cheapest cover so far: the target stays, and the limit falls. */
export class Cheapest extends Incumbent {
  readonly target: number;
  limit = Infinity;
  private readonly grain: number;

  constructor(whole: Subproblem, meter: Meter, cover: Int32Array) {
    super(whole, meter);
    this.target = whole.target;
    this.grain = grainOf(whole.costs);
    this.keep(withoutRedundant(whole, cover, meter));
  }

  /** No cover costs less, unless this one is optimal. */
  get lowerBound(): number {
    const safe = this.bound * (1 - ROUNDING);
    if (this.grain === 0) return safe;
    const rounded = Math.ceil(safe / this.grain) * this.grain;
    // Three grains of 0.1 should read 0.3.
    return Number(rounded.toPrecision(15));
  }

  rank(cost: number): number {
    return cost;
  }

  limitAfter(cost: number): number {
    const noise = Math.max(ROUNDING * cost, Number.MIN_VALUE);
    return this.grain > 0 ? cost - this.grain + Math.min(noise, this.grain / 2) : cost - noise;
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
