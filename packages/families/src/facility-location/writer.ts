import type { Matrix } from '../rows/data.js';
import type { Ranker } from './ranking.js';

/** Writes a matrix row by row. */
export class MatrixWriter {
  private readonly starts: number[] = [0];
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  private size = 0;

  /** Memory that is never written to is never really taken, so `capacity` may be generous. */
  constructor(capacity: number) {
    this.columns = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  push(column: number, value: number): void {
    this.columns[this.size] = column;
    this.values[this.size++] = value;
  }

  /** Keeps only this many of the row's largest values. */
  cutRow(ranker: Ranker, most: number): void {
    const [start, end] = [this.starts[this.starts.length - 1], this.size];
    ranker.rank(this.columns.subarray(start, end), this.values.subarray(start, end));
    this.size = Math.min(end, start + most);
  }

  endRow(): void {
    this.starts.push(this.size);
  }

  finish(): Matrix {
    const { columns, values, size } = this;
    if (size > values.length) throw new RangeError('The rows are past their capacity.');
    const starts = Int32Array.from(this.starts);
    return { starts, columns: columns.subarray(0, size), values: values.subarray(0, size) };
  }

  /** For rows that begin on the diagonal: the whole symmetric matrix, made in the same memory. */
  finishMirrored(): Matrix {
    const { starts: upper, columns, values } = this;
    const count = upper.length - 1;
    const lower = new Int32Array(count).fill(-1);
    for (let at = 0; at < this.size; at++) lower[columns[at]]++;
    const starts = new Int32Array(count + 1);
    for (let row = 0; row < count; row++)
      starts[row + 1] = starts[row] + lower[row] + upper[row + 1] - upper[row];
    for (let row = count - 1; row >= 0; row--) {
      columns.copyWithin(starts[row], upper[row], upper[row + 1]);
      values.copyWithin(starts[row], upper[row], upper[row + 1]);
    }
    const ends = lower.map((length, row) => starts[row + 1] - length);
    for (let row = 0; row < count; row++) {
      for (let at = starts[row] + 1, end = starts[row + 1] - lower[row]; at < end; at++) {
        const entry = ends[columns[at]]++;
        columns[entry] = row;
        values[entry] = values[at];
      }
    }
    this.size = starts[count];
    return { ...this.finish(), starts };
  }
}
