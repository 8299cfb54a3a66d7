// Lists for a family whose items share their chances, and which estimates their gains itself.
import { byGainPerCost, Stock } from '@subcover/core';
import { LazyList } from '@subcover/core/internal';
import type { Estimate, History } from '@subcover/types';
import type { Planner } from '../planner.js';
import type { RoundList } from './rule.js';

/**
 * Items by the family's estimate of their gain per cost, to a stop value that has `share` of the way.
 * A round wastes about what it spends times what it gains, since any of its gains may spoil any of
 * its tries. The sum of that is least if the rounds take equal shares of the sum of √(gain · cost).
 */
export function balancedList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  share: number,
): RoundList {
  const { problem, forecaster, goal, options } = planner;
  const aim = goal.aim(history);
  const estimate = forecaster.estimate(history, { effort: options.effort });
  const list = new LazyList(charged(planner, history, estimate));
  if (share >= 1 || goal.ranksBy === 'value') return { head: list, stopAt: aim, hasTail: false };

  const way = [{ value: history.seen.value, length: 0 }];
  for (const item of list) {
    const last = way[way.length - 1];
    const value = Math.min(aim, Math.max(last.value, estimate.value));
    way.push({
      value,
      length: last.length + Math.sqrt((value - last.value) * problem.costs[item]),
    });
    if (problem.reaches(value, aim)) break;
  }
  const length = share * way[way.length - 1].length;
  const next = way.findIndex((point) => point.length > length);
  if (next < 0) return { head: list, stopAt: aim, hasTail: false };
  const [from, to] = [way[next - 1], way[next]];
  const part = (length - from.length) / (to.length - from.length);
  // In whole smallest gains, so that a count of nodes is a whole number.
  const gains = (from.value + part * (to.value - from.value) - way[0].value) / problem.valueUnit;
  const stopAt = Math.min(aim, way[0].value + Math.ceil(gains) * problem.valueUnit);
  return { head: list, stopAt, hasTail: false };
}

export function scoredList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  stopAt: number,
): RoundList {
  const estimate = planner.forecaster.estimate(history, { stopAt });
  return { head: charged(planner, history, estimate), stopAt, hasTail: false };
}

function* charged<Outcome>(
  { problem, meter }: Planner<Outcome>,
  history: History<Outcome>,
  estimate: Estimate,
): Generator<number, void> {
  const useful = problem.usefulItems(history.seen, history.tried);
  let paid = 0;
  for (const item of byGainPerCost(problem, new Stock(problem, history), estimate, useful)) {
    meter.spent += estimate.steps - paid;
    paid = estimate.steps;
    yield item;
  }
}
