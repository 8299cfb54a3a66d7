import { zeros } from '@subcover/types';

export type GainOf = (item: number) => number;

export interface Prices {
  readonly costs: Float64Array;
  readonly costUnit: number;
  readonly valueUnit: number;
}

/** A positive float's bits, read as an integer, rise with it. */
const FLOAT = new Float32Array(1);
const FLOAT_BITS = new Int32Array(FLOAT.buffer);

/** A double holds 53 bits exactly: a priority's 31, and this many of an item's index. */
const SPARE_BITS = 22;

/**
 * Finds the item with the most gain per cost, for gains that only ever fall (Minoux, 1978).
 * An old gain is then an upper bound, so only the top of the heap needs a fresh one.
 * Ties go to the lowest index.
 */
export class GainQueue {
  /** Each key packs a priority above a reversed index, so that one comparison orders two items. */
  private readonly keys: Float64Array;
  private readonly span: number;
  private readonly droppedBits: number;
  private size = 0;

  constructor(
    private readonly prices: Prices,
    candidates: ArrayLike<number>,
    boundOf: GainOf,
  ) {
    const indexBits = 32 - Math.clz32(prices.costs.length);
    this.span = 2 ** indexBits;
    this.droppedBits = Math.max(0, indexBits - SPARE_BITS);
    this.keys = zeros(Float64Array, candidates.length + 1);
    for (let at = 0; at < candidates.length; at++) {
      const key = this.keyOf(candidates[at], boundOf(candidates[at]));
      if (key > 0) this.keys[this.size++] = key;
    }
    for (let at = (this.size >> 1) - 1; at >= 0; at--) this.sink(at, this.keys[at]);
  }

  /** The items that gain anything, best first, for gains that do not change. */
  static sorted(prices: Prices, candidates: ArrayLike<number>, gainOf: GainOf): Int32Array {
    const { keys, size, span } = new GainQueue(prices, candidates, gainOf);
    const items = new Int32Array(size);
    keys.subarray(0, size).sort();
    for (let at = 0; at < size; at++)
      items[size - 1 - at] = span * Math.ceil(keys[at] / span) - keys[at];
    return items;
  }

  /** The best item, which stays in the queue, or -1 if none gains anything. */
  peek(gainOf: GainOf): number {
    const { keys, span } = this;
    while (this.size > 0) {
      const item = (span * Math.ceil(keys[0] / span) - keys[0]) | 0;
      const key = this.keyOf(item, gainOf(item));
      if (key === 0) this.removeTop();
      else if (key === keys[0] || this.sink(0, key) === 0) return item;
    }
    return -1;
  }

  /** Removes and returns the best item, or -1 if none gains anything. */
  take(gainOf: GainOf): number {
    const item = this.peek(gainOf);
    if (item >= 0) this.removeTop();
    return item;
  }

  /** The priority is unit-free and rounded, so a tie stays a tie whatever units the user chose. */
  private keyOf(item: number, gain: number): number {
    if (!(gain > 0)) return 0;
    const { costs, costUnit, valueUnit } = this.prices;
    FLOAT[0] = Math.abs((gain * costUnit) / (valueUnit * costs[item]));
    return ((FLOAT_BITS[0] >>> this.droppedBits) + 1) * this.span - item;
  }

  private removeTop(): void {
    const last = this.keys[--this.size];
    // The place past the end holds 0, which spares `sink` a test for a missing right child.
    this.keys[this.size] = 0;
    if (this.size > 0) this.sink(0, last);
  }

  /** Puts the key at `at` or below it, and returns where. */
  private sink(at: number, key: number): number {
    const { keys, size } = this;
    for (let child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += Number(keys[child + 1] > keys[child]);
      if (key > keys[child]) break;
      keys[at] = keys[child];
      at = child;
    }
    keys[at] = key;
    return at;
  }
}
