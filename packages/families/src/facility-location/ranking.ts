import type { Matrix } from '../rows/data.js';

/** Three digits of this many bits hold a positive float of 32 bits, whose bits rise with it. */
const BITS = 11;
const MASK = (1 << BITS) - 1;

/** A row shorter than this is sorted sooner than the digits' counts are cleared. */
const SHORT = 64;

/** Writes a matrix row by row, each with its largest value first. */
export class RankingWriter {
  private readonly starts: number[] = [0];
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  /** The row that is being written. */
  private readonly row: { columns: Int32Array; values: Float64Array; rounded: Float32Array };
  private length = 0;
  private readonly orders: [Int32Array, Int32Array];
  private readonly counts = new Int32Array(3 << BITS);

  /** Memory that is never written to is never really taken, so `capacity` may be generous. */
  constructor(width: number, capacity: number) {
    this.columns = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
    this.row = {
      columns: new Int32Array(width),
      values: new Float64Array(width),
      rounded: new Float32Array(width),
    };
    this.orders = [new Int32Array(width), new Int32Array(width)];
  }

  /** The value must be positive. */
  push(column: number, value: number): void {
    const { row } = this;
    row.columns[this.length] = column;
    row.values[this.length] = value;
    row.rounded[this.length++] = value;
  }

  /** Ends the row, and keeps this many of its largest values. Ties stay in the order given. */
  endRow(most: number = Infinity): void {
    const { row, length, columns, values, starts } = this;
    const order = this.roughOrder();
    for (let at = 1; at < length; at++) {
      const entry = order[at];
      let to = at;
      for (; to > 0 && row.values[order[to - 1]] < row.values[entry]; to--)
        order[to] = order[to - 1];
      order[to] = entry;
    }
    const start = starts[starts.length - 1];
    const kept = Math.min(length, most);
    if (start + kept > values.length) throw new RangeError('The rows are past their capacity.');
    for (let at = 0; at < kept; at++) {
      columns[start + at] = row.columns[order[at]];
      values[start + at] = row.values[order[at]];
    }
    starts.push(start + kept);
    this.length = 0;
  }

  finish(): Matrix {
    const size = this.starts[this.starts.length - 1];
    return {
      starts: Int32Array.from(this.starts),
      columns: this.columns.subarray(0, size),
      values: this.values.subarray(0, size),
    };
  }

  /** A radix sort by the rounded values, which leaves an insertion sort next to nothing to do. */
  private roughOrder(): Int32Array {
    const { length, counts } = this;
    let [order, next] = this.orders;
    for (let at = 0; at < length; at++) order[at] = at;
    if (length < SHORT) return order;
    const keys = new Int32Array(this.row.rounded.buffer);
    counts.fill(0);
    for (let at = 0; at < length; at++) {
      counts[keys[at] & MASK]++;
      counts[(1 << BITS) + ((keys[at] >>> BITS) & MASK)]++;
      counts[(2 << BITS) + (keys[at] >>> (2 * BITS))]++;
    }
    for (let pass = 0; pass < 3; pass++) {
      const [first, shift] = [pass << BITS, pass * BITS];
      for (let digit = first + MASK, place = 0; digit >= first; digit--) {
        const count = counts[digit];
        counts[digit] = place;
        place += count;
      }
      for (let at = 0; at < length; at++)
        next[counts[first + ((keys[order[at]] >>> shift) & MASK)]++] = order[at];
      [order, next] = [next, order];
    }
    return order;
  }
}

/** The matrix with the largest values of each row first, and at most so many of them. */
export function ranked(matrix: Matrix, width: number, most: number = Infinity): Matrix {
  const { starts, columns, values } = matrix;
  const writer = new RankingWriter(width, Math.min(values.length, most * starts.length));
  for (let row = 0; row + 1 < starts.length; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) writer.push(columns[at], values[at]);
    writer.endRow(most);
  }
  return writer.finish();
}
