import type { Matrix } from '../rows/data.js';

/** Three digits of this many bits hold a positive float of 32 bits, whose bits rise with it. */
const BITS = 11;
const MASK = (1 << BITS) - 1;

/** A row shorter than this is sorted sooner than the digits' counts are cleared. */
const SHORT = 64;

/** Sorts rows of positive values in place, with the largest first. Ties stay in their order. */
export class Ranker {
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  private readonly rounded: Float32Array;
  private readonly orders: [Int32Array, Int32Array];
  private readonly counts = new Int32Array(3 << BITS);

  /** No row may be longer than `width`. */
  constructor(width: number) {
    this.columns = new Int32Array(width);
    this.values = new Float64Array(width);
    this.rounded = new Float32Array(width);
    this.orders = [new Int32Array(width), new Int32Array(width)];
  }

  rank(columns: Int32Array, values: Float64Array): void {
    this.columns.set(columns);
    this.values.set(values);
    const order = this.roughOrder(values);
    for (let at = 0; at < values.length; at++) {
      const value = this.values[order[at]];
      let to = at;
      for (; to > 0 && values[to - 1] < value; to--) {
        values[to] = values[to - 1];
        columns[to] = columns[to - 1];
      }
      values[to] = value;
      columns[to] = this.columns[order[at]];
    }
  }

  /** A radix sort by the rounded values, which leaves an insertion sort next to nothing to do. */
  private roughOrder(values: Float64Array): Int32Array {
    const { counts, rounded } = this;
    const { length } = values;
    let [order, next] = this.orders;
    for (let at = 0; at < length; at++) order[at] = at;
    if (length < SHORT) return order;
    rounded.set(values);
    const keys = new Int32Array(rounded.buffer);
    counts.fill(0);
    for (let at = 0; at < length; at++) {
      const key = keys[at];
      counts[key & MASK]++;
      counts[(1 << BITS) + ((key >>> BITS) & MASK)]++;
      counts[(2 << BITS) + (key >>> (2 * BITS))]++;
    }
    for (let pass = 0; pass < 3; pass++) {
      const first = pass << BITS;
      for (let digit = first + MASK, place = 0; digit >= first; digit--) {
        const count = counts[digit];
        counts[digit] = place;
        place += count;
      }
      for (let at = 0, shift = pass * BITS; at < length; at++)
        next[counts[first + ((keys[order[at]] >>> shift) & MASK)]++] = order[at];
      [order, next] = [next, order];
    }
    return order;
  }
}

/** Ranks every row of a matrix, in place. */
export function ranked(matrix: Matrix, width: number): Matrix {
  const { starts, columns, values } = matrix;
  const ranker = new Ranker(width);
  for (let row = 0; row + 1 < starts.length; row++) {
    const [start, end] = [starts[row], starts[row + 1]];
    ranker.rank(columns.subarray(start, end), values.subarray(start, end));
  }
  return matrix;
}
