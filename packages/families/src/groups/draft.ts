import { normalLack } from '@subcover/functions/internal';
import { copyOf, zeros, type Draft, type SparseRows } from '@subcover/types';
import type { Grouping, GroupTracker } from './tracker.js';

/** Takes the weight that a group gets as normal, with its elements independent. That is exact for sure items. */
export class GroupDraft implements Draft {
  value: number;
  /** By element: the members that surely cover it, and the chance that all the others miss it. */
  private readonly sureCounts: Int32Array;
  private readonly misses: Float64Array;
  /** By group: its need less the mean of what it gets, the variance of that, and the share that it is expected to lack. */
  private readonly gaps: Float64Array;
  private readonly variances: Float64Array;
  private readonly lacks: Float64Array;
  private readonly needs: Float64Array;

  constructor(
    private readonly grouping: Grouping,
    private readonly byItem: SparseRows,
    seen: GroupTracker,
    readonly isEstimate: boolean,
  ) {
    this.value = seen.value;
    this.sureCounts = copyOf(Int32Array, seen.has);
    this.misses = zeros(Float64Array, seen.has.length).fill(1);
    this.needs = copyOf(Float64Array, seen.needs);
    this.gaps = copyOf(Float64Array, seen.needs);
    this.variances = zeros(Float64Array, seen.needs.length);
    this.lacks = seen.needs.map((need, group) => need && need / grouping.needs[group]);
  }

  gain(item: number): number {
    return this.visit(item, 1, false);
  }

  loss(item: number): number {
    return -this.visit(item, -1, false);
  }

  add(item: number): void {
    this.value += this.visit(item, 1, true);
  }

  drop(item: number): void {
    this.value += this.visit(item, -1, true);
  }

  private visit(item: number, more: 1 | -1, keep: boolean): number {
    const { sureCounts, misses, gaps, variances, lacks } = this;
    const { weights, tally, needs } = this.grouping;
    const { starts, columns, probabilities } = this.byItem;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = columns[at];
      const chance = probabilities[at];
      const count = sureCounts[element] + (chance === 1 ? more : 0);
      const factor = chance === 1 ? 1 : more === 1 ? 1 - chance : 1 / (1 - chance);
      const before = sureCounts[element] > 0 ? 0 : misses[element];
      const after = count > 0 ? 0 : misses[element] * factor;
      if (keep) {
        sureCounts[element] = count;
        misses[element] *= factor;
      }
      if (after === before) continue;
      const spread = after * (1 - after) - before * (1 - before);
      tally.add(element, weights[element] * (before - after), weights[element] ** 2 * spread);
    }
    let gain = 0;
    for (let group = tally.next(); group >= 0; group = tally.next()) {
      if (this.needs[group] === 0) continue;
      const gap = gaps[group] - tally.mean;
      const variance = variances[group] + tally.variance;
      const lacking = variance > 0 ? normalLack(gap, variance) : Math.max(0, gap);
      const lack = Math.min(lacking, this.needs[group]) / needs[group];
      gain += lacks[group] - lack;
      if (keep) [gaps[group], variances[group], lacks[group]] = [gap, variance, lack];
    }
    return gain;
  }
}
