export type GainOf = (item: number) => number;

export interface Prices {
  readonly costs: Float64Array;
  readonly costUnit: number;
  readonly valueUnit: number;
}

const LEAST_PRIORITY = 1e-45;

/**
 * Finds the item with the most gain per cost, for gains that only ever fall (Minoux, 1978).
 * An old gain is then an upper bound, so only the top of the heap needs a fresh one.
 * Ties go to the lowest index.
 */
export class GainQueue {
  private readonly items: Int32Array;
  private readonly priorities: Float64Array;
  private size = 0;

  constructor(
    private readonly prices: Prices,
    candidates: ArrayLike<number>,
    boundOf: GainOf,
  ) {
    this.items = new Int32Array(candidates.length);
    this.priorities = new Float64Array(candidates.length);
    for (let at = 0; at < candidates.length; at++) {
      const priority = this.priority(candidates[at], boundOf(candidates[at]));
      if (priority === 0) continue;
      this.items[this.size] = candidates[at];
      this.priorities[this.size++] = priority;
    }
    for (let at = (this.size >> 1) - 1; at >= 0; at--) {
      this.sink(at, this.items[at], this.priorities[at]);
    }
  }

  /** The best item, which stays in the queue, or -1 if none gains anything. */
  peek(gainOf: GainOf): number {
    while (this.size > 0) {
      const item = this.items[0];
      const priority = this.priority(item, gainOf(item));
      if (priority === this.priorities[0]) return item;
      if (priority === 0) this.removeTop();
      else if (this.sink(0, item, priority) === 0) return item;
    }
    return -1;
  }

  /** Removes and returns the best item, or -1 if none gains anything. */
  take(gainOf: GainOf): number {
    const item = this.peek(gainOf);
    if (item >= 0) this.removeTop();
    return item;
  }

  /** Unit-free and rounded, so that a tie stays a tie whatever units the user chose. */
  private priority(item: number, gain: number): number {
    if (!(gain > 0)) return 0;
    const { costs, costUnit, valueUnit } = this.prices;
    return Math.fround((gain * costUnit) / (valueUnit * costs[item])) || LEAST_PRIORITY;
  }

  private removeTop(): void {
    const last = --this.size;
    if (last > 0) this.sink(0, this.items[last], this.priorities[last]);
  }

  /** Puts the item at `at` or below it, and returns where. */
  private sink(at: number, item: number, priority: number): number {
    const { items, priorities, size } = this;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      const right = child + 1;
      if (
        right < size &&
        outranks(priorities[right], items[right], priorities[child], items[child])
      ) {
        child = right;
      }
      if (outranks(priority, item, priorities[child], items[child])) break;
      items[at] = items[child];
      priorities[at] = priorities[child];
      at = child;
    }
    items[at] = item;
    priorities[at] = priority;
    return at;
  }
}

function outranks(priority: number, item: number, otherPriority: number, other: number): boolean {
  return priority > otherPriority || (priority === otherPriority && item < other);
}
