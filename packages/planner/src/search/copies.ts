import type { Stock } from '@subcover/core';
import { zeros, type SparseRows } from '@subcover/types';
import { gather } from '../gather.js';

/** An item gets copies until all of them would miss only this often, up to `MOST_COPIES`. */
const LEAST_MISS = 0.002;
const MOST_COPIES = 8;

interface Rows {
  readonly items: number[];
  readonly costs: Float64Array;
  readonly byItem: SparseRows;
}

/** The rows, and after them a copy for each retry that a search may want. A list's tail has the rest. */
export function withCopies<Outcome>({ items, costs, byItem }: Rows, stock: Stock<Outcome>): Rows {
  const { starts, columns, probabilities } = byItem;
  const rows = [...items.keys()];
  for (const [row, item] of items.entries()) {
    const chance = probabilities
      .subarray(starts[row], starts[row + 1])
      .reduce((a, b) => Math.min(a, b), 1);
    const wanted = Math.ceil(Math.log(LEAST_MISS) / Math.log1p(-chance));
    for (let copy = 1; copy < Math.min(wanted, MOST_COPIES, stock.attemptsLeft(item)); copy++)
      rows.push(row);
  }

  const ends = zeros(Int32Array, rows.length + 1);
  rows.forEach((row, at) => (ends[at + 1] = ends[at] + starts[row + 1] - starts[row]));
  const copied = {
    starts: ends,
    columns: zeros(Int32Array, ends[rows.length]),
    probabilities: zeros(Float64Array, ends[rows.length]),
  };
  rows.forEach((row, at) => {
    copied.columns.set(columns.subarray(starts[row], starts[row + 1]), ends[at]);
    copied.probabilities.set(probabilities.subarray(starts[row], starts[row + 1]), ends[at]);
  });
  return { items: rows.map((row) => items[row]), costs: gather(costs, rows), byItem: copied };
}
