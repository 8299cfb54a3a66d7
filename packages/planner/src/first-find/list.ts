// A search ends at its first find, so there is nothing to plan again, and one list is the whole plan.
// The next item is the one with the most chance per cost, given that all before it found nothing.

import { GainQueue, Stock, type Problem } from '@subcover/core';
import { isSearch, memoized, pastTries, wantedItems } from '@subcover/core/internal';
import type { History } from '@subcover/types';
import type { Planner } from '../planner.js';
import { throughout, type RoundList, type Tuning } from '../rules/rule.js';
import { recentCosts } from './recent-costs.js';
import { risksOf } from './risks.js';
import { Suspicion } from './suspicion.js';
import { togethernessOf } from './togetherness.js';

/** Stands in for a chance of 0, which would keep an item out of the queue. */
const NO_CHANCE = 1e-20;

/** What a log shows beyond each item's rate. A part that it does not show is left out. */
const lessonsOf = memoized(<Outcome>(problem: Problem<Outcome>) => {
  const runs = pastTries(problem);
  const isInTime = problem.runs?.timeline !== undefined;
  return {
    runs,
    ...risksOf(runs, problem.costs.length, isInTime),
    togetherness: togethernessOf(runs),
    costs: isInTime ? recentCosts(runs, problem.costs) : undefined,
  };
});

/**
 * The whole tuning, for a search in which the other rules would go by filled gaps, stale runs or
 * chances of 0. A race on so few finds would be won by luck. A full sample is left to them.
 */
export function firstFindTuning<Outcome>(planner: Planner<Outcome>): Tuning | undefined {
  const { problem, goal } = planner;
  if (!isSearch(problem) || problem.hasRetries) return undefined;
  const strategy = throughout({ kind: 'first find' }, 1);
  const runs = pastTries(problem);
  // Independent items are best tried by chance per cost, and one list can then hold them all.
  if (runs.length === 0)
    return goal.listsAll && problem.isIndependent && goal.ranksBy === 'cost' && !planner.isBatch
      ? { strategy, skipped: [] }
      : undefined;
  const allowed = problem.attempts.reduce((sum, attempts) => sum + attempts, 0);
  const isFullSample = runs.every(({ length }) => length === allowed) && !problem.runs?.timeline;
  if (isFullSample && !goal.listsAll) return undefined;
  const { isRate, togetherness, costs } = lessonsOf(problem);
  return {
    strategy,
    skipped: [],
    isByRate: isRate && togetherness === 0 && costs === undefined,
  };
}

export function firstFindList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
): RoundList {
  return { head: byRisk(planner, history), stopAt: planner.problem.target, hasTail: false };
}

function* byRisk<Outcome>(
  { problem, forecaster }: Planner<Outcome>,
  history: History<Outcome>,
): Generator<number, void> {
  const { costUnit, valueUnit } = problem;
  const { runs, risks, fades, togetherness, costs = problem.costs } = lessonsOf(problem);
  const suspicion = new Suspicion(runs, togetherness, fades);
  for (const { item } of history.rounds.flat()) suspicion.clear(item);
  const gainOf = (item: number): number =>
    runs.length > 0
      ? valueUnit * risks[item] * suspicion.shareLeft(item)
      : Math.max(forecaster.gains.expected(history.seen, item), NO_CHANCE * valueUnit);
  const stock = new Stock(problem, history);
  const queue = new GainQueue(
    { costs, costUnit, valueUnit },
    wantedItems(problem, history),
    gainOf,
  );
  for (let item = stock.takeBest(queue, gainOf); item >= 0; item = stock.takeBest(queue, gainOf)) {
    suspicion.clear(item);
    yield item;
  }
}
