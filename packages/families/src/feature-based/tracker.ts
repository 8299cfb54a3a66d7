import type { Covered } from '@subcover/model';
import { copyOf, type Tracker } from '@subcover/types';
import type { Matrix } from '../rows/data.js';
import { checkRows, keyOfRows } from '../rows/obtained.js';

/** What all the trackers of one function have in common. */
export interface Features {
  readonly names: readonly string[];
  /** Each row's amounts. */
  readonly amounts: Matrix;
  readonly worth: (total: number) => number;
}

export class FeatureTracker implements Tracker<Covered> {
  constructor(
    private readonly features: Features,
    readonly totals: Float64Array = new Float64Array(features.names.length),
    /** 1 for each row that has been obtained. */
    readonly has: Uint8Array = new Uint8Array(features.amounts.starts.length - 1),
    public value: number = 0,
  ) {}

  gain(outcome: Covered): number {
    checkRows(outcome, this.has.length);
    if (outcome.length <= 1) return outcome.length === 0 ? 0 : this.visit(outcome[0], false);
    return this.clone().take(outcome);
  }

  add(outcome: Covered): void {
    checkRows(outcome, this.has.length);
    this.take(outcome);
  }

  clone(): FeatureTracker {
    const { features, totals, has, value } = this;
    return new FeatureTracker(
      features,
      copyOf(Float64Array, totals),
      copyOf(Uint8Array, has),
      value,
    );
  }

  key(): string {
    const rows: number[] = [];
    for (let row = this.has.indexOf(1); row >= 0; row = this.has.indexOf(1, row + 1))
      rows.push(row);
    return keyOfRows(rows);
  }

  private take(rows: Covered): number {
    let gain = 0;
    for (let at = 0; at < rows.length; at++) gain += this.visit(rows[at], true);
    this.value += gain;
    return gain;
  }

  private visit(row: number, keep: boolean): number {
    if (this.has[row] === 1) return 0;
    const { totals } = this;
    const { amounts, worth } = this.features;
    const { starts, columns, values } = amounts;
    let gain = 0;
    for (let at = starts[row]; at < starts[row + 1]; at++) {
      const total = totals[columns[at]];
      gain += worth(total + values[at]) - worth(total);
      if (keep) totals[columns[at]] += values[at];
    }
    if (keep) this.has[row] = 1;
    return gain;
  }
}

/** Shortcuts are only ever handed their own family's trackers. */
export function own(seen: Tracker<Covered>): FeatureTracker {
  return seen as FeatureTracker;
}
