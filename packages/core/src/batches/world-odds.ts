import type { History, Tracker, World } from '@subcover/types';
import { goalOf } from '../goal/goal-of.js';
import { Stock } from '../goal/stock.js';
import type { Meter } from '../state/meter.js';
import type { Problem } from '../state/problem.js';
import { lowerBound, type Odds } from './odds.js';

interface Trial<Outcome> {
  readonly world: World<Outcome>;
  readonly weight: number;
  readonly seen: Tracker<Outcome>;
}

/** For any family and any worlds: the batch is played in each. Without weights they are a sample. */
export class WorldOdds<Outcome> implements Odds {
  estimate = 0;
  private open: Trial<Outcome>[];
  private readonly stock: Stock<Outcome>;

  constructor(
    private readonly problem: Problem<Outcome>,
    history: History<Outcome>,
    private readonly meter: Meter,
    private readonly worlds: readonly World<Outcome>[],
    private readonly weights?: Float64Array,
  ) {
    this.stock = new Stock(problem, history);
    this.open = worlds
      .map((world, at) => ({ world, weight: weights?.[at] ?? 1 / worlds.length }))
      .filter(({ weight }) => weight > 0)
      .map((trial) => ({ ...trial, seen: history.seen.clone() }));
  }

  get bound(): number {
    return this.weights ? this.estimate : lowerBound(this.estimate, this.worlds.length);
  }

  add(item: number): boolean {
    const { problem, stock } = this;
    const attempt = stock.attemptsMade(item);
    stock.take(item);
    const goal = goalOf(problem);
    this.meter.spent += 80 * this.open.length;
    this.open = this.open.filter(({ world, weight, seen }) => {
      seen.add(world(item, attempt, seen), problem.sourceOf(item));
      const isDone = goal.isMet(seen, stock.tried);
      if (isDone) this.estimate += weight;
      return !isDone;
    });
    if (this.open.length === 0) this.estimate = 1;
    return true;
  }
}
