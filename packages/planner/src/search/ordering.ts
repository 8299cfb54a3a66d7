import { GainQueue } from '@subcover/core';
import { zeros } from '@subcover/types';
import { membersOf, type ItemSet } from './item-set.js';

/** Adds items to a selection in order of penalty saved per cost. */
export class Growth {
  /** The cost per unit of penalty saved of the item last added. */
  rate = 0;
  private readonly queue: GainQueue;
  private readonly savingOf: (item: number) => number;

  /** It ends once no item is worth its cost at `price` for a unit of penalty, or fits within `most`. */
  constructor(
    private readonly selection: ItemSet,
    price: number = Infinity,
    most: number = Infinity,
  ) {
    const { chosen, costs } = selection;
    const others: number[] = [];
    for (let item = 0; item < chosen.length; item++) if (chosen[item] === 0) others.push(item);
    this.savingOf = (item) => {
      if (selection.cost + costs[item] > most) return 0;
      const saving = selection.saving(item);
      return saving * price >= costs[item] ? saving : 0;
    };
    this.queue = new GainQueue({ costs, costUnit: 1, valueUnit: 1 }, others, this.savingOf);
  }

  /** Adds the best item and returns it, or -1 at the end. */
  next(): number {
    const { selection } = this;
    const item = this.queue.take(this.savingOf);
    if (item >= 0) this.rate = selection.costs[item] / selection.flip(item);
    return item;
  }

  /** Adds items until the penalty is at most `goal`. False if the end comes first. */
  downTo(goal: number): boolean {
    while (this.selection.penalty > goal) {
      if (this.next() < 0) return false;
    }
    return true;
  }

  /** Adds items to the end, and returns them in order. */
  all(): number[] {
    const added: number[] = [];
    for (let item = this.next(); item >= 0; item = this.next()) added.push(item);
    return added;
  }
}

/**
 * The chosen items that `earlier` lacks, ordered from the back: last comes the one that the others miss least for its
 * cost. A round stops near the end of its set, so that is where the order must be right.
 */
export function orderedMembers(selection: ItemSet, earlier?: ItemSet): number[] {
  const { costs } = selection;
  const members = membersOf(selection).filter((item) => earlier?.chosen[item] !== 1);
  const spareness = (item: number): number =>
    (costs[item] + 1e-9) / (Math.max(0, -selection.saving(item)) + 1e-12);
  const alike = { costs: zeros(Float64Array, costs.length).fill(1), costUnit: 1, valueUnit: 1 };
  const queue = new GainQueue(alike, members, spareness);

  for (let at = members.length - 1; at >= 0; at--) {
    members[at] = queue.take(spareness);
    selection.flip(members[at]);
  }
  for (const item of members) selection.flip(item);
  return members;
}
