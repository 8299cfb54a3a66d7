import { zeros, type Draft } from '@subcover/types';
import type { ItemSet } from '../search/item-set.js';
import type { WorkMeter } from '../work-meter.js';

/**
 * The items that a set is drawn from, numbered afresh. One with attempts to spare has several rows.
 * Costs are in smallest costs and savings in `valueUnit`s, so that no choice depends on the user's units.
 */
export interface Rows {
  readonly items: readonly number[];
  readonly costs: Float64Array;
  readonly valueUnit: number;
  readonly aim: number;
}

/** An empty set that counts value by what it costs to repair, and the price of a unit of that. */
export interface PricedSet {
  readonly set: DraftSet;
  readonly price: number;
}

/** A draft as local search sees it: the penalty is what its value lacks of the aim. */
export class DraftSet implements ItemSet {
  readonly chosen: Uint8Array;
  readonly costs: Float64Array;
  cost = 0;
  /** It charges the meter as it goes, since a list may be read long after it was begun. */
  readonly steps = 0;
  /** What weighing one row takes. */
  readonly stepsPerRow: number;
  /** A row is mostly flipped just after it was weighed. */
  private readonly last = { row: -1, saving: 0 };

  constructor(
    private readonly rows: Rows,
    private readonly draft: Draft,
    private readonly meter: Pick<WorkMeter<unknown>, 'spent' | 'steps'>,
  ) {
    this.costs = rows.costs;
    this.chosen = zeros(Uint8Array, rows.items.length);
    this.stepsPerRow = 10 + (draft.steps ?? meter.steps.gain);
    meter.spent += 4 * meter.steps.clone + (draft.spent ?? 0);
  }

  /** Whether a flip takes about as long as weighing a row does, as annealing supposes. */
  get isQuickToFlip(): boolean {
    return this.draft.spent === undefined && this.draft.steps !== 0;
  }

  get penalty(): number {
    return Math.fround((this.rows.aim - this.draft.value) / this.rows.valueUnit);
  }

  saving(row: number): number {
    const { draft, rows, last } = this;
    if (last.row === row) return last.saving;
    const item = rows.items[row];
    const change = this.chosen[row] === 0 ? draft.gain(item) : -draft.loss(item);
    this.meter.spent += this.stepsPerRow;
    last.row = row;
    return (last.saving = Math.fround(change / rows.valueUnit));
  }

  flip(row: number): number {
    const { draft } = this;
    const saving = this.saving(row);
    const { spent = 0 } = draft;
    const isAdded = (this.chosen[row] ^= 1) === 1;
    if (isAdded) draft.add(this.rows.items[row]);
    else draft.drop(this.rows.items[row]);
    this.meter.spent += this.stepsPerRow + (draft.spent ?? 0) - spent;
    this.last.row = -1;
    this.cost += isAdded ? this.costs[row] : -this.costs[row];
    return saving;
  }
}
