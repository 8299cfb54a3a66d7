import { Stock, type Prices } from '@subcover/core';
import { placesLeft, waitingItems } from '@subcover/core/internal';
import type { History, Tracker } from '@subcover/types';
import { draftOf } from '../drafts/draft-of.js';
import type { Planner } from '../planner.js';
import { Choice } from './choice.js';
import type { Room } from './moves.js';

/** What is left to choose among sure items, once the required ones are in. */
export class Errand<Outcome> {
  readonly required: readonly number[];
  readonly room: Room;
  /** The value that is enough. */
  readonly aim: number;
  private readonly seen: Tracker<Outcome>;
  private readonly attempts: Int32Array;

  constructor(
    private readonly planner: Planner<Outcome>,
    private readonly history: History<Outcome>,
  ) {
    const { problem, goal } = planner;
    const stock = new Stock(problem, history);
    this.required = waitingItems(problem, history);
    this.seen = history.seen.clone();
    for (const item of this.required) {
      stock.take(item);
      this.play(this.seen, item);
    }
    this.room = { money: stock.money, items: placesLeft(problem, history) };
    this.attempts = Int32Array.from(stock.tried, (tried, item) =>
      tried === 0 ? stock.attemptsLeft(item) : 0,
    );
    const most = Math.min(goal.aim(history), problem.ceiling(history.seen, history.tried));
    // The other half of the tolerance is for the rounding of a long search.
    this.aim = most - problem.tolerance / 2;
  }

  /** An empty set, that may take each item so many times. */
  choice(attempts: Int32Array = this.attempts): Choice {
    const { planner, history, seen } = this;
    const { problem, meter } = planner;
    const { costs, tolerance } = problem;
    const { rounds, tried, spent } = history;
    const draft = draftOf(planner, { rounds, tried, spent, seen });
    return new Choice({ costs, attempts, tolerance, meter, steps: meter.steps.gain }, draft);
  }

  /** The function's own account of these items, which a draft may only estimate. */
  trackerWith(items: readonly number[]): Tracker<Outcome> {
    const seen = this.seen.clone();
    for (const item of items) this.play(seen, item);
    return seen;
  }

  play(seen: Tracker<Outcome>, item: number): void {
    this.planner.problem.imagine(seen, item, () => 0);
  }

  prices(costs: Float64Array): Prices {
    const { costUnit, valueUnit } = this.planner.problem;
    return { costs, costUnit, valueUnit };
  }
}
