import type { Covered } from '@subcover/model';
import { copyOf, type Tracker } from '@subcover/types';
import { checkRows } from '../rows/obtained.js';
import { ROUNDING, type GroupData } from './data.js';
import type { Tally } from './tally.js';

/** What all the trackers of one function have in common. */
export interface Grouping extends GroupData {
  readonly weights: Float64Array;
  readonly tally: Tally;
}

export class GroupTracker implements Tracker<Covered> {
  constructor(
    private readonly grouping: Grouping,
    /** 1 for each element that is covered. */
    readonly has: Uint8Array = new Uint8Array(grouping.weights.length),
    /** The weight that each group still needs. */
    readonly needs: Float64Array = grouping.needs.slice(),
    public value: number = 0,
  ) {}

  gain(outcome: Covered): number {
    return this.visit(outcome, false);
  }

  add(outcome: Covered): void {
    this.value += this.visit(outcome, true);
  }

  clone(): GroupTracker {
    const { grouping, has, needs, value } = this;
    return new GroupTracker(grouping, copyOf(Uint8Array, has), copyOf(Float64Array, needs), value);
  }

  key(): string {
    const { starts, groups } = this.grouping;
    // What is covered in groups that are met no longer matters.
    const matters = (element: number): boolean =>
      groups.subarray(starts[element], starts[element + 1]).some((group) => this.needs[group] > 0);
    const covered = [...this.has.keys()].filter((at) => this.has[at] === 1 && matters(at));
    return `${this.needs.map(Math.sign).join('')} ${covered.join()}`;
  }

  private visit(outcome: Covered, keep: boolean): number {
    const { has, needs } = this;
    const { weights, tally, needs: whole } = this.grouping;
    checkRows(outcome, has.length);
    // A mark of 2 keeps an element that is listed twice from counting twice.
    for (let at = 0; at < outcome.length; at++) {
      if (has[outcome[at]] !== 0) continue;
      has[outcome[at]] = 2;
      tally.add(outcome[at], weights[outcome[at]], 0);
    }
    for (let at = 0; at < outcome.length; at++)
      if (has[outcome[at]] === 2) has[outcome[at]] = Number(keep);
    let gain = 0;
    for (let group = tally.next(); group >= 0; group = tally.next()) {
      if (needs[group] === 0) continue;
      const left = needs[group] - tally.mean;
      const need = left > ROUNDING * whole[group] ? left : 0;
      gain += (needs[group] - need) / whole[group];
      if (keep) needs[group] = need;
    }
    return gain;
  }
}

/** Shortcuts are only ever handed their own family's trackers. */
export function own(seen: Tracker<Covered>): GroupTracker {
  return seen as GroupTracker;
}
