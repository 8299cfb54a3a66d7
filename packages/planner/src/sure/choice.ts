import type { Meter } from '@subcover/core/internal';
import type { Draft } from '@subcover/types';

/** What a set of sure items is chosen from. */
export interface Menu {
  readonly costs: Float64Array;
  /** How many times each item may be in the set. */
  readonly attempts: Int32Array;
  /** A value that is this much more is really more. */
  readonly tolerance: number;
  readonly meter: Meter;
  /** The steps of one gain, loss, add or drop, unless the draft counts its own. */
  readonly steps: number;
}

/** A set of sure items that counts its work, and can go back to how it was. */
export class Choice {
  readonly members: number[] = [];
  cost = 0;
  /** What the true value is above the draft's, if that is an estimate. */
  private offset = 0;
  private readonly left: Int32Array;
  private readonly steps: number;
  /** The changes since `keep`: an item that was added, or the complement of one that was dropped. */
  private readonly journal: number[] = [];

  constructor(
    readonly menu: Menu,
    private readonly draft: Draft,
  ) {
    this.left = menu.attempts.slice();
    this.steps = draft.steps ?? menu.steps;
  }

  get value(): number {
    return this.draft.value + this.offset;
  }

  get isEstimate(): boolean {
    return this.draft.isEstimate === true;
  }

  /** Takes this for the value of the set as it stands. An exact draft differs only past the target. */
  correct(value: number): void {
    if (this.isEstimate) this.offset = value - this.draft.value;
  }

  allows(item: number): boolean {
    return this.left[item] > 0;
  }

  gain(item: number): number {
    this.menu.meter.spent += this.steps;
    return this.draft.gain(item);
  }

  loss(item: number): number {
    this.menu.meter.spent += this.steps;
    return this.draft.loss(item);
  }

  add(item: number): void {
    this.change(item);
    this.journal.push(item);
  }

  drop(item: number): void {
    this.change(~item);
    this.journal.push(~item);
  }

  keep(): void {
    this.journal.length = 0;
  }

  undo(): void {
    for (const change of this.journal.splice(0).reverse()) this.change(~change);
  }

  become(items: readonly number[]): void {
    const missing = new Map<number, number>();
    for (const item of items) missing.set(item, (missing.get(item) ?? 0) + 1);
    for (const item of this.members) missing.set(item, (missing.get(item) ?? 0) - 1);
    for (const [item, count] of missing) for (let made = 0; made < count; made++) this.add(item);
    for (const [item, count] of missing) for (let made = 0; made > count; made--) this.drop(item);
    this.keep();
  }

  private change(change: number): void {
    const { draft, members, menu } = this;
    const [item, by] = change >= 0 ? [change, 1] : [~change, -1];
    const before = draft.spent ?? 0;
    if (by > 0) {
      draft.add(item);
      members.push(item);
    } else {
      draft.drop(item);
      members.splice(members.lastIndexOf(item), 1);
    }
    this.left[item] -= by;
    this.cost += by * menu.costs[item];
    menu.meter.spent += this.steps + (draft.spent ?? 0) - before + members.length / 8;
  }
}
