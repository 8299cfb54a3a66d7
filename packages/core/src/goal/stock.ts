import { copyOf, type History } from '@subcover/types';
import type { GainOf, GainQueue } from '../forecast/gain-queue.js';
import type { Problem } from '../state/problem.js';
import { moneyLeft } from './limits.js';

/** A retry that is expected to gain less than this many smallest gains is not worth listing. */
const NEGLIGIBLE_GAIN = 1e-12;

/** What may still be tried: the attempts and the money that are left. It shrinks as items are taken. */
export class Stock<Outcome> {
  /** 1 for each item with no attempt left. */
  readonly tried: Uint8Array;
  money: number;
  /** The attempts made so far, only of items that have several: many attempts take no memory. */
  private readonly made: Map<number, number> | undefined;

  constructor(
    protected readonly problem: Problem<Outcome>,
    start: History<Outcome> | Stock<Outcome>,
  ) {
    this.tried = copyOf(Uint8Array, start.tried);
    if (start instanceof Stock) {
      this.money = start.money;
      this.made = start.made && new Map(start.made);
      return;
    }
    this.money = moneyLeft(problem, start);
    if (!problem.hasRetries) return;
    this.made = new Map();
    for (const { item } of start.rounds.flat()) this.count(item);
  }

  /** How often the item has been taken, which is also the number of its next attempt. */
  attemptsMade(item: number): number {
    const attempts = this.problem.attempts[item];
    return attempts > 1 ? (this.made?.get(item) ?? 0) : this.tried[item] * attempts;
  }

  attemptsLeft(item: number): number {
    return this.problem.attempts[item] - this.attemptsMade(item);
  }

  allows(item: number): boolean {
    return this.tried[item] === 0 && this.problem.costs[item] <= this.money;
  }

  take(item: number): void {
    this.money -= this.problem.costs[item];
    if (this.count(item) >= this.problem.attempts[item]) this.tried[item] = 1;
  }

  /** Takes the queue's best allowed item, which stays in the queue for a retry. -1 if none gains. */
  takeBest(queue: GainQueue, gainOf: GainOf): number {
    const { hasRetries, budget, valueUnit } = this.problem;
    const item =
      hasRetries || budget < Infinity
        ? queue.peek((each) => {
            const gain = this.allows(each) ? gainOf(each) : 0;
            return gain < NEGLIGIBLE_GAIN * valueUnit && this.made?.has(each) ? 0 : gain;
          })
        : queue.take(gainOf);
    if (item >= 0) this.take(item);
    return item;
  }

  private count(item: number): number {
    if (this.made === undefined || this.problem.attempts[item] <= 1) return 1;
    const count = (this.made.get(item) ?? 0) + 1;
    this.made.set(item, count);
    return count;
  }
}
