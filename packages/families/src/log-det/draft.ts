// The sweep operator (Goodnight, 1979), kept only for the rows that are in. Sweeping a row in or out
// is one pass over those, after which every row's unexplained variance is known.

import { zeros, type CoverageTable, type Draft } from '@subcover/types';
import { Presence } from '../rows/presence.js';
import type { Field, LogDetTracker } from './tracker.js';

/**
 * For items that bring one row at most. A row that may not come is taken for a noisier one that
 * surely does, and that is worth as much when it stands alone. That is exact for sure items.
 */
export class LogDetDraft implements Draft {
  value = 0;
  spent = 0;
  readonly steps = 20;
  private readonly presence: Presence;
  private readonly swept = new Map<number, Float64Array>();
  /** By row. Out: its unexplained variance. In: minus one over what that would be, with its noise. */
  private readonly diagonal: Float64Array;
  /** By row: the noise that it is in with, or 0. */
  private readonly noises: Float64Array;
  private readonly isSeen: Uint8Array;

  constructor(
    private readonly field: Field,
    private readonly chances: CoverageTable,
    private readonly variances: Float64Array,
    seen: LogDetTracker,
    readonly isEstimate: boolean,
  ) {
    this.presence = new Presence(chances);
    this.diagonal = variances.slice();
    this.noises = zeros(Float64Array, field.count);
    this.isSeen = zeros(Uint8Array, field.count);
    for (const row of seen.rows) {
      this.sweepIn(row, field.noise);
      this.isSeen[row] = 1;
    }
    this.value = seen.value;
  }

  gain(item: number): number {
    return this.price(item, 1);
  }

  loss(item: number): number {
    return -this.price(item, -1);
  }

  add(item: number): void {
    this.change(item, 1);
  }

  drop(item: number): void {
    this.change(item, -1);
  }

  private price(item: number, more: 1 | -1): number {
    const row = this.rowOf(item);
    if (row < 0) return 0;
    const [held, pivot] = [this.noises[row], this.diagonal[row]];
    const variance = Math.max(0, held > 0 ? -1 / pivot - held : pivot);
    const noise = this.noiseOf(row, this.presence.chanceOf(row, item, more));
    return Math.log1p(variance / noise) - (held > 0 ? Math.log1p(variance / held) : 0);
  }

  private change(item: number, more: 1 | -1): void {
    this.value += this.price(item, more);
    this.presence.attempts[item] += more;
    const row = this.rowOf(item);
    if (row < 0) return;
    const noise = this.noiseOf(row, this.presence.chanceOf(row));
    if (this.noises[row] > 0) this.sweepOut(row);
    if (noise < Infinity) this.sweepIn(row, noise);
  }

  /** The item's row, or -1 if it has none that could add anything. */
  private rowOf(item: number): number {
    const { starts, columns } = this.chances.byItem;
    if (starts[item] === starts[item + 1]) return -1;
    const row = columns[starts[item]];
    return this.isSeen[row] === 1 || this.variances[row] <= 0 ? -1 : row;
  }

  private noiseOf(row: number, chance: number): number {
    const { noise } = this.field;
    if (chance === 0 || chance === 1) return noise / chance;
    return this.variances[row] / Math.expm1(chance * Math.log1p(this.variances[row] / noise));
  }

  private sweepIn(row: number, noise: number): void {
    const { count, covariance } = this.field;
    const line = new Float64Array(count);
    for (let other = 0; other < count; other++) line[other] = covariance(row, other);
    const shares = Array.from(this.swept.keys(), (member) => line[member]);
    for (const [at, own] of [...this.swept.values()].entries()) subtract(line, shares[at], own);
    for (const [member, own] of this.swept) line[member] = own[row];
    const pivot = noise + Math.max(0, this.diagonal[row]);
    this.eliminate(row, line, pivot);
    for (let other = 0; other < count; other++) line[other] /= pivot;
    this.diagonal[row] = line[row] = -1 / pivot;
    this.noises[row] = noise;
    this.swept.set(row, line);
    this.spent += count * (this.field.steps + this.swept.size / 2);
  }

  private sweepOut(row: number): void {
    const line = this.swept.get(row) as Float64Array;
    const pivot = this.diagonal[row];
    this.swept.delete(row);
    this.eliminate(row, line, pivot);
    this.diagonal[row] = -1 / pivot - this.noises[row];
    this.noises[row] = 0;
  }

  private eliminate(row: number, line: Float64Array, pivot: number): void {
    const { diagonal } = this;
    for (const [member, own] of this.swept) {
      subtract(own, line[member] / pivot, line);
      own[row] = line[member] / Math.abs(pivot);
    }
    for (let other = 0; other < line.length; other++) diagonal[other] -= line[other] ** 2 / pivot;
    this.spent += (line.length * (this.swept.size + 4)) / 2;
  }
}

function subtract(from: Float64Array, factor: number, values: Float64Array): void {
  for (let at = 0; at < from.length; at++) from[at] -= factor * values[at];
}
