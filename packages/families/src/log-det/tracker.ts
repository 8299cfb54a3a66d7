import type { Covered } from '@subcover/model';
import type { Tracker } from '@subcover/types';
import { checkRows, keyOfRows } from '../rows/obtained.js';
import type { Covariance } from './covariance.js';

/** What all the trackers of one function have in common. */
export interface Field {
  readonly count: number;
  readonly covariance: Covariance;
  readonly noise: number;
  /** The steps that one covariance takes. */
  readonly steps: number;
  /** Where a row of the factor is worked out. */
  readonly scratch: Float64Array;
}

/** Keeps the Cholesky factor of the obtained rows' covariance plus noise. Clones share its rows. */
export class LogDetTracker implements Tracker<Covered> {
  constructor(
    private readonly field: Field,
    readonly rows: number[] = [],
    private readonly factor: Float64Array[] = [],
    public value: number = 0,
  ) {}

  gain(outcome: Covered): number {
    checkRows(outcome, this.field.count);
    if (outcome.length > 1) return this.clone().take(outcome);
    if (outcome.length === 0 || this.rows.includes(outcome[0])) return 0;
    return this.gainAt(this.variance(outcome[0]));
  }

  add(outcome: Covered): void {
    checkRows(outcome, this.field.count);
    this.take(outcome);
  }

  clone(): LogDetTracker {
    return new LogDetTracker(this.field, this.rows.slice(), this.factor.slice(), this.value);
  }

  key(): string {
    return keyOfRows(this.rows);
  }

  /** How much of the row's variance the obtained rows leave unexplained. */
  variance(row: number): number {
    const { rows, factor } = this;
    const { covariance, scratch } = this.field;
    let variance = covariance(row, row);
    for (let at = 0; at < rows.length; at++) {
      const own = factor[at];
      scratch[at] = (covariance(row, rows[at]) - dot(own, scratch, at)) / own[at];
      variance -= scratch[at] ** 2;
    }
    return variance;
  }

  private take(outcome: Covered): number {
    const { rows, factor, field } = this;
    let gain = 0;
    for (let at = 0; at < outcome.length; at++) {
      if (rows.includes(outcome[at])) continue;
      const variance = this.variance(outcome[at]);
      field.scratch[rows.length] = Math.sqrt(field.noise + Math.max(0, variance));
      factor.push(field.scratch.slice(0, rows.push(outcome[at])));
      gain += this.gainAt(variance);
    }
    this.value += gain;
    return gain;
  }

  private gainAt(variance: number): number {
    return Math.log1p(Math.max(0, variance) / this.field.noise);
  }
}

/** Four sums at once, as each addition must wait for the one before. */
function dot(a: Float64Array, b: Float64Array, length: number): number {
  // prettier-ignore
  let first = 0, second = 0, third = 0, fourth = 0, at = 0;
  for (; at + 3 < length; at += 4) {
    first += a[at] * b[at];
    second += a[at + 1] * b[at + 1];
    third += a[at + 2] * b[at + 2];
    fourth += a[at + 3] * b[at + 3];
  }
  for (; at < length; at++) first += a[at] * b[at];
  return first + second + third + fourth;
}

/** Shortcuts are only ever handed their own family's trackers. */
export function own(seen: Tracker<Covered>): LogDetTracker {
  return seen as LogDetTracker;
}
