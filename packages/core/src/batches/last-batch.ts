import type { History } from '@subcover/types';
import { byGainPerCost, completeList } from '../forecast/forecast-order.js';
import type { Forecaster } from '../forecast/forecast.js';
import { riskBounds } from '../forecast/risk-bounds.js';
import { goalOf } from '../goal/goal-of.js';
import { Stock } from '../goal/stock.js';
import { LazyList } from '../running/lazy-list.js';
import { historyOf } from '../state/history.js';
import type { Meter } from '../state/meter.js';
import type { Problem } from '../state/problem.js';
import { cheapestSet } from './cheapest-set.js';
import { Cutter, ROUNDING, type Cut } from './cutter.js';

/** Every part of a pool of this many attempts is a candidate for a batch that is no longer. */
const POOL = 14;

/** Runs that trying everything would fail are not reckoned with below this share of the risk. */
const NEGLIGIBLE_RISK = 0.02;

/** Up to this share of the risk, a bound on them in closed form is close enough. */
const SMALL_RISK = 0.2;

/** Chooses the set for a last round, so that the instance's model gives it the confidence. */
export class LastBatch<Outcome> {
  private readonly problem: Problem<Outcome>;
  private readonly cutter: Cutter<Outcome>;
  private reachAtStart: number | undefined;

  constructor(
    private readonly forecaster: Forecaster<Outcome>,
    private readonly confidence: number,
    private readonly meter: Meter,
    isRough: boolean = false,
  ) {
    this.problem = forecaster.gains.problem;
    this.cutter = new Cutter(forecaster, confidence, meter, isRough);
  }

  /** The head of the list that the model asks for. */
  head(history: History<Outcome>, list: LazyList): Cut {
    return this.cutter.cut(history, list, this.confidence);
  }

  /** The cheapest that is found: the list's head, that of a more cautious list, or a set among them. */
  choose(history: History<Outcome>, list: LazyList): number[] {
    const { cutter, forecaster, problem } = this;
    const goal = this.goalAfter(history);
    let best = cutter.cut(history, list, goal);
    // All that can be had is the goal where the confidence cannot be.
    const chance = Math.min(goal, best.chance);
    // Caution is judged by each item's own chances, which mislead where a family has estimates.
    if (chance === 0 || problem.shortcuts.estimate)
      return withoutNeedless(problem, history, best.items);

    const cautious = new LazyList(completeList(forecaster, history, this.byCaution(history)));
    const other = cutter.cut(history, cautious, goal, best.cost);
    if (other.chance >= chance - ROUNDING) best = other;
    const set =
      best.isExact && best.items.length <= POOL
        ? cheapestSet(
            forecaster.gains,
            history,
            { pool: poolOf(best.items, [list, cautious]), goal: chance, cost: best.cost },
            this.meter,
          )
        : undefined;
    return withoutNeedless(problem, history, set ?? best.items);
  }

  /**
   * The confidence was promised before each earlier round too. Runs that have lost their chance since
   * have used up some of the risk, so those that get here must do better.
   */
  private goalAfter({ rounds }: History<Outcome>): number {
    const { instance } = this.problem;
    if (rounds.length === 0 || !goalOf(this.problem).isFixed || instance.alwaysReachable)
      return this.confidence;
    let reach = (this.reachAtStart ??= this.reach(historyOf(instance)));
    const isNearlySure = reach >= 1 - NEGLIGIBLE_RISK * (1 - this.confidence);
    for (let count = 1; count < rounds.length && !isNearlySure; count++) {
      reach = Math.min(reach, this.reach(historyOf(instance, rounds.slice(0, count))));
    }
    return Math.min(1, this.confidence / reach);
  }

  /** The chance that trying everything reaches the target, or 1 if it is nearly that. */
  private reach(history: History<Outcome>): number {
    const { problem } = this;
    if (problem.reaches(problem.floor(history.seen, history.tried))) return 1;
    const ceiling = problem.ceiling(history.seen, history.tried);
    const { most } = riskBounds(problem, history, ceiling);
    if (problem.reaches(ceiling) && most <= SMALL_RISK * (1 - this.confidence)) return 1 - most;
    const everything = new LazyList(completeList(this.forecaster, history));
    const nearlySure = 1 - NEGLIGIBLE_RISK * (1 - this.confidence);
    return this.cutter.chanceOf(history, everything, nearlySure);
  }

  /**
   * Items by the risk that they take away per cost. Chances of failure multiply, so a near-sure item
   * is worth as many weak ones as it takes to match it, and not just its own expected gain.
   */
  private byCaution(history: History<Outcome>): Iterable<number> {
    const { forecaster, problem } = this;
    const { gains } = forecaster;
    const { seen, tried } = history;
    const parts = Math.max(1, (problem.target - seen.value) / problem.valueUnit);
    const enough = Math.log((problem.isCut ? 1 : parts) / Math.max(ROUNDING, 1 - this.confidence));
    const useful = problem.usefulItems(seen, tried);
    const factors = new Map<number, number>();
    for (const item of useful) {
      const chance = Math.min(1, gains.chanceOfGain(seen, item));
      const worth = chance > 0 ? Math.min(enough, -Math.log1p(-chance)) / chance : 1;
      factors.set(item, worth * gains.shareWithin(seen, item));
    }
    this.meter.spent += 20 * tried.length + 100 * useful.length;
    const worthOf = (item: number, gain: number): number => gain * (factors.get(item) ?? 0);
    return byGainPerCost(
      problem,
      new Stock(problem, history),
      forecaster.fastest(seen),
      useful,
      worthOf,
    );
  }
}

/** The batch, and then the lists' next best in turn. No item is there more often than in one of them. */
function poolOf(batch: readonly number[], lists: readonly LazyList[]): number[] {
  const pool = [...batch];
  const times = (items: readonly number[], item: number): number =>
    items.filter((each) => each === item).length;
  for (let length = 1; length <= POOL; length++) {
    for (const head of lists.map((list) => list.head(length))) {
      const item = head[length - 1];
      if (pool.length < POOL && item !== undefined && times(pool, item) < times(head, item))
        pool.push(item);
    }
  }
  return pool;
}

/** A sure item late in a list can leave nothing for the unsure ones before it to add. */
function withoutNeedless<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  batch: readonly number[],
): number[] {
  const surely = history.seen.clone();
  const sure = new Set<number>();
  for (const item of batch) {
    const only = problem.distribution(item).support?.(1);
    if (only === undefined) continue;
    surely.add(only[0].outcome, problem.sourceOf(item));
    sure.add(item);
  }
  const isDone = problem.reaches(surely.value);
  return batch.filter((item) => sure.has(item) || (!isDone && problem.mayGain(surely, item)));
}
