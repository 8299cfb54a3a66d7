import { GainQueue } from '@subcover/core';
import type { Selection } from './selection.js';

/** Adds items to a selection in order of penalty saved per cost. */
export class Growth {
  /** The cost per unit of penalty saved of the item last added. */
  rate = 0;
  private readonly queue: GainQueue;
  private readonly savingOf: (item: number) => number;

  constructor(private readonly selection: Selection) {
    const { chosen, residual } = selection;
    const others: number[] = [];
    for (let item = 0; item < chosen.length; item++) if (chosen[item] === 0) others.push(item);
    this.savingOf = (item) => selection.saving(item);
    this.queue = new GainQueue(
      { costs: residual.costs, costUnit: 1, valueUnit: 1 },
      others,
      this.savingOf,
    );
  }

  /** Adds the best item and returns it, or -1 if none is worth its cost at this price. */
  next(price: number = Infinity): number {
    const { selection } = this;
    const item = this.queue.take(this.savingOf);
    if (item < 0) return -1;
    const rate = selection.residual.costs[item] / selection.saving(item);
    if (rate > price) return -1;
    this.rate = rate;
    selection.flip(item);
    return item;
  }

  /** Adds every item that is worth its cost at this price, and returns them in order. */
  addUpTo(price: number): number[] {
    const added: number[] = [];
    for (let item = this.next(price); item >= 0; item = this.next(price)) added.push(item);
    return added;
  }
}

/**
 * The chosen items that `earlier` lacks, ordered from the back: last comes the one that the others miss least for its
 * cost. A round stops near the end of its set, so that is where the order must be right.
 */
export function orderedMembers(selection: Selection, earlier?: Selection): number[] {
  const { costs } = selection.residual;
  const members = selection.members().filter((item) => earlier?.chosen[item] !== 1);
  const spareness = (item: number): number =>
    (costs[item] + 1e-9) / (Math.max(0, -selection.saving(item)) + 1e-12);
  const alike = { costs: new Float64Array(costs.length).fill(1), costUnit: 1, valueUnit: 1 };
  const queue = new GainQueue(alike, members, spareness);

  for (let at = members.length - 1; at >= 0; at--) {
    members[at] = queue.take(spareness);
    selection.flip(members[at]);
  }
  for (const item of members) selection.flip(item);
  return members;
}
