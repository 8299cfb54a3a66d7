import type { GroupData } from './data.js';

/** Adds up what some elements bring to their groups, and hands the sums back a group at a time. */
export class Tally {
  /** Of the group that `next` gave last. */
  mean = 0;
  variance = 0;
  private readonly means: Float64Array;
  private readonly variances: Float64Array;
  private readonly isMet: Uint8Array;
  private readonly met: Int32Array;
  private size = 0;

  constructor(private readonly data: GroupData) {
    const count = data.needs.length;
    [this.means, this.variances] = [new Float64Array(count), new Float64Array(count)];
    [this.isMet, this.met] = [new Uint8Array(count), new Int32Array(count)];
  }

  add(element: number, mean: number, variance: number): void {
    const { starts, groups } = this.data;
    for (let at = starts[element]; at < starts[element + 1]; at++) {
      const group = groups[at];
      if (this.isMet[group] === 0) this.met[this.size++] = group;
      this.isMet[group] = 1;
      this.means[group] += mean;
      this.variances[group] += variance;
    }
  }

  /** A group that was added to, or -1 once the tally is empty again. */
  next(): number {
    if (this.size === 0) return -1;
    const group = this.met[--this.size];
    this.mean = this.means[group];
    this.variance = this.variances[group];
    this.means[group] = this.variances[group] = this.isMet[group] = 0;
    return group;
  }
}
