import type { History, Scenario } from '@subcover/types';
import type { Gains } from '../forecast/gains.js';
import { branch } from '../forecast/scenarios.js';
import { goalOf } from '../goal/goal-of.js';
import { Stock } from '../goal/stock.js';
import type { Meter } from '../state/meter.js';
import type { Odds } from './odds.js';

/** The most states to follow, and the most elements in them all. */
const MOST_STATES = 256;
const MOST_ELEMENTS = 8192;

/** For independent items: every state that the batch may leave unfinished, while they are few. */
export class ExactOdds<Outcome> implements Odds {
  private constructor(
    private readonly gains: Gains<Outcome>,
    private readonly meter: Meter,
    private readonly stock: Stock<Outcome>,
    private open: readonly Scenario<Outcome>[],
  ) {}

  static from<Outcome>(
    gains: Gains<Outcome>,
    history: History<Outcome>,
    meter: Meter,
  ): ExactOdds<Outcome> {
    const stock = new Stock(gains.problem, history);
    return new ExactOdds(gains, meter, stock, [{ seen: history.seen, weight: 1 }]);
  }

  get estimate(): number {
    return 1 - this.open.reduce((sum, { weight }) => sum + weight, 0);
  }

  get bound(): number {
    return this.estimate;
  }

  clone(): ExactOdds<Outcome> {
    return new ExactOdds(
      this.gains,
      this.meter,
      new Stock(this.gains.problem, this.stock),
      this.open,
    );
  }

  add(item: number): boolean {
    const { problem } = this.gains;
    const support = this.gains.support(item);
    const elements = problem.shortcuts.view?.weights.length ?? 1;
    if (
      support === undefined ||
      this.open.length > Math.min(MOST_STATES, 1 + MOST_ELEMENTS / elements)
    ) {
      return false;
    }
    this.stock.take(item);
    const goal = goalOf(problem);
    const branches = this.open
      .flatMap((state) => branch(state, support, problem.sourceOf(item)))
      .filter(({ seen }) => !goal.isMet(seen, this.stock.tried));
    this.meter.spent +=
      100 + 20 * this.open.length * support.length + branches.length * (100 + elements);
    this.open = branches.length > this.open.length ? merged(branches) : branches;
    return true;
  }
}

function merged<Outcome>(states: readonly Scenario<Outcome>[]): Scenario<Outcome>[] {
  const byKey = new Map<unknown, Scenario<Outcome>>();
  for (const { seen, weight } of states) {
    const key = seen.key?.() ?? seen;
    byKey.set(key, { seen, weight: weight + (byKey.get(key)?.weight ?? 0) });
  }
  return [...byKey.values()];
}
