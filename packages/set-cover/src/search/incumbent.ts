import { costOf } from '../model/problem.js';
import type { Meter } from '../model/problem.js';
import { indicesWhere } from '../model/rows.js';
import { aimedAt, lifted } from '../model/subproblem.js';
import type { Subproblem } from '../model/subproblem.js';

/**
 * The best items found so far, and the bar that an improvement must clear: to reach `target` for
 * at most `limit`. The search knows only the bar, so it serves covers and budgets alike.
 */
export abstract class Incumbent {
  items: Int32Array = new Int32Array(0);
  /** The work that had been spent when they were found. */
  foundAt = 0;
  abstract target: number;
  abstract limit: number;
  /** Nothing that clears the bar costs less. */
  protected bound = 0;

  constructor(
    protected readonly whole: Subproblem,
    protected readonly meter: Meter,
  ) {}

  /** Orders the selections that clear the bar, lowest first. */
  abstract rank(cost: number, surplus: number): number;

  /** What the limit would be after an improvement of this cost. */
  abstract limitAfter(cost: number): number;

  /** Keeps these items and raises the bar, if they clear it. A search's own totals may drift. */
  protected abstract consider(items: Int32Array): void;

  get isOptimal(): boolean {
    return this.bound > this.limit;
  }

  /** The most that a cover of the subproblem may cost if it is to be an improvement. */
  allowance(problem: Subproblem): number {
    return this.limit - problem.paid;
  }

  /** The subproblem as the bar now stands, or nothing if it can no longer clear it. */
  aim(problem: Subproblem): Subproblem | undefined {
    return aimedAt(problem, this.target);
  }

  /** Takes note of a bound on a kernel: a subproblem that holds the best improvement, if any. */
  prove(kernel: Subproblem, bound: number): void {
    this.bound = Math.max(this.bound, kernel.paid + bound);
  }

  /** Keeps a cover of a subproblem if it is an improvement. */
  offer(problem: Subproblem, cover: Int32Array): void {
    if (costOf(problem, cover) > this.allowance(problem)) return;
    this.consider(lifted(problem, cover));
  }

  /** The items that are still open in a subproblem, in its numbering. */
  within({ items }: Subproblem): Int32Array {
    const isChosen = new Uint8Array(this.whole.costs.length);
    for (const item of this.items) isChosen[item] = 1;
    this.meter.spent += items.length + this.items.length;
    return indicesWhere(items.length, (item) => isChosen[items[item]] === 1);
  }
}
