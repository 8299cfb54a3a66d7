import type { Meter } from '@subcover/core/internal';
import { zeros, type Draft } from '@subcover/types';
import type { ItemSet } from '../search/item-set.js';

/** The items that a round may choose from, numbered afresh. One with attempts to spare has several rows. */
export interface Rows {
  readonly items: readonly number[];
  readonly costs: Float64Array;
  /** Values are counted in this, and costs in smallest costs, so that no choice depends on the user's units. */
  readonly valueUnit: number;
}

/** A draft as local search sees it: the penalty is the value that it has yet to gain. */
export class DraftSet implements ItemSet {
  readonly chosen: Uint8Array;
  readonly costs: Float64Array;
  cost = 0;
  penalty = 0;
  /** A row is mostly flipped just after it was weighed. */
  private readonly last = { row: -1, saving: 0 };

  constructor(
    private readonly rows: Rows,
    private readonly draft: Draft,
    private readonly meter: Meter,
    private readonly steps: number,
  ) {
    this.costs = rows.costs;
    this.chosen = zeros(Uint8Array, rows.items.length);
  }

  saving(row: number): number {
    const { draft, rows, last } = this;
    if (last.row === row) return last.saving;
    const item = rows.items[row];
    const change = this.chosen[row] === 0 ? draft.gain(item) : -draft.loss(item);
    this.meter.spent += this.steps;
    last.row = row;
    return (last.saving = Math.fround(change / rows.valueUnit));
  }

  flip(row: number): number {
    const saving = this.saving(row);
    const isAdded = (this.chosen[row] ^= 1) === 1;
    if (isAdded) this.draft.add(this.rows.items[row]);
    else this.draft.drop(this.rows.items[row]);
    this.meter.spent += this.steps;
    this.last.row = -1;
    this.cost += isAdded ? this.costs[row] : -this.costs[row];
    this.penalty -= saving;
    return saving;
  }
}
