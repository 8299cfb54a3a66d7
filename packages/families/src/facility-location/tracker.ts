import type { Covered } from '@subcover/model';
import { copyOf, type Tracker } from '@subcover/types';
import { checkRows, keyOfRows } from '../rows/obtained.js';
import type { FarPairs, ServiceTable } from './table.js';

/** What all the trackers of one function have in common. */
export interface Service {
  readonly table: ServiceTable;
  readonly weights: Float64Array;
  /** The best level that each client can get. */
  readonly tops: Float64Array;
}

export class FacilityTracker implements Tracker<Covered> {
  /** The entries that have been read since `lowest` was last brought up to date. */
  private read = 0;

  constructor(
    private readonly service: Service,
    /** The best level that each client has been offered. */
    readonly levels: Float64Array = new Float64Array(service.weights.length),
    private readonly rows: number[] = [],
    public value: number = 0,
    /** No client that could be served better is below this, so a row is read only as far. */
    public lowest: number = 0,
  ) {}

  gain(outcome: Covered): number {
    checkRows(outcome, this.levels.length);
    if (outcome.length <= 1) return outcome.length === 0 ? 0 : this.visit(outcome[0], false);
    return this.clone().raise(outcome);
  }

  add(outcome: Covered): void {
    checkRows(outcome, this.levels.length);
    this.raise(outcome);
  }

  clone(): FacilityTracker {
    const { service, levels, rows, value, lowest } = this;
    return new FacilityTracker(service, copyOf(Float64Array, levels), rows.slice(), value, lowest);
  }

  key(): string {
    return keyOfRows(this.rows);
  }

  gainOf(row: number): number {
    return this.visit(row, false);
  }

  /** What the row gains by the pairs in the table alone. */
  nearGain(row: number, keep: boolean = false): number {
    const { levels, lowest } = this;
    const { weights, table } = this.service;
    const { starts, columns, values } = table.byFacility;
    let gain = 0;
    let at = starts[row];
    for (const end = starts[row + 1]; at < end && values[at] > lowest; at++) {
      const client = columns[at];
      const rise = values[at] - levels[client];
      if (rise <= 0) continue;
      gain += weights[client] * rise;
      if (keep) levels[client] = values[at];
    }
    this.read += at - starts[row];
    return gain;
  }

  private raise(rows: Covered): number {
    let gains = 0;
    for (let at = 0; at < rows.length; at++) {
      const gain = this.visit(rows[at], true);
      if (gain > 0) this.rows.push(rows[at]);
      gains += gain;
    }
    this.value += gains;
    return gains;
  }

  private visit(row: number, keep: boolean): number {
    // So finding the lowest level takes a fraction of the reading that it shortens.
    if (this.read > 2 * this.levels.length) this.findLowest();
    const { rest } = this.service.table;
    if (rest === undefined || rest.floors[row] <= this.lowest) return this.nearGain(row, keep);
    const target = keep ? this : this.clone();
    return target.nearGain(row, true) + target.raiseFar(row, rest);
  }

  private raiseFar(row: number, rest: FarPairs): number {
    const { levels } = this;
    const { floors } = rest;
    let gain = 0;
    for (let client = 0; client < levels.length; client++) {
      if (levels[client] >= floors[row] || levels[client] >= floors[client]) continue;
      const level = rest.level(row, client);
      if (level <= levels[client]) continue;
      gain += this.service.weights[client] * (level - levels[client]);
      levels[client] = level;
    }
    this.read += levels.length;
    return gain;
  }

  private findLowest(): void {
    const { levels } = this;
    const { tops } = this.service;
    let lowest = Infinity;
    for (let client = 0; client < levels.length; client++)
      if (levels[client] < lowest && levels[client] < tops[client]) lowest = levels[client];
    [this.lowest, this.read] = [lowest, 0];
  }
}

/** Shortcuts are only ever handed their own family's trackers. */
export function own(seen: Tracker<Covered>): FacilityTracker {
  return seen as FacilityTracker;
}
