// Lists for a family whose items share their chances, and which estimates their gains itself.
import { byGainPerCost, Stock } from '@subcover/core';
import { LazyList } from '@subcover/core/internal';
import type { Estimate, History } from '@subcover/types';
import type { Planner } from '../planner.js';
import type { RoundList } from './rule.js';

/**
 * A round wastes about what it spends times what it gains, since any gain may spoil any try. The sum
 * of that is least if the rounds take equal shares of the sum of √(gain · cost). But later rounds
 * spend less than the list's far end would, so gains count for more than a half. Tuned on three graphs.
 */
const POWER_OF_GAIN = 0.75;

/** With that power, a round does best to go this much further than its share. It saves up to 1%. */
const STRETCH = 1.1;

/** Items by estimated gain per cost, with a stop value that lies this share of the way. */
export function estimatedList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  share: number,
): RoundList {
  const { problem, forecaster, goal, options } = planner;
  const aim = goal.aim(history);
  const start = (): Estimate =>
    forecaster.estimate(history, options.rounds, { effort: options.effort });
  if (planner.seeksValue)
    return { head: mostValue(planner, history, start), stopAt: aim, hasTail: false };
  const estimate = start();
  const list = new LazyList(byEstimate(planner, history, estimate));
  if (share >= 1) return { head: list, stopAt: aim, hasTail: false };

  const way = [{ value: history.seen.value, length: 0 }];
  for (const item of list) {
    const last = way[way.length - 1];
    const value = Math.min(aim, Math.max(last.value, estimate.value));
    const step = (value - last.value) ** POWER_OF_GAIN * problem.costs[item] ** (1 - POWER_OF_GAIN);
    way.push({ value, length: last.length + step });
    if (problem.reaches(value, aim)) break;
  }
  // In whole smallest gains, so that a count of nodes is a whole number.
  const gains = Math.ceil((valueAt(way, STRETCH * share) - way[0].value) / problem.valueUnit);
  const stopAt = Math.min(aim, way[0].value + gains * problem.valueUnit);
  return { head: list, stopAt, hasTail: false };
}

export function scoredList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  stopAt: number,
): RoundList {
  const estimate = planner.forecaster.estimate(history, planner.options.rounds, { stopAt });
  return { head: byEstimate(planner, history, estimate), stopAt, hasTail: false };
}

function valueAt(way: readonly { value: number; length: number }[], share: number): number {
  const length = share * way[way.length - 1].length;
  const next = way.findIndex((point) => point.length > length);
  if (next < 0) return Infinity;
  const [from, to] = [way[next - 1], way[next]];
  return (
    from.value + ((to.value - from.value) * (length - from.length)) / (to.length - from.length)
  );
}

/** Bargains can leave no money for one large gain, so that is tried at the head too (Khuller, Moss and Naor, 1999). */
function mostValue<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  start: () => Estimate,
): number[] {
  const { problem } = planner;
  const stock = new Stock(problem, history);
  const estimate = start();
  const gains = problem.costs.map((_, item) => (stock.allows(item) ? estimate.gain(item) : 0));
  const largest = gains.reduce((best, gain, item) => (gain > gains[best] ? item : best), 0);
  const list = [...byEstimate(planner, history, estimate)];
  if (!(gains[largest] > 0) || list.includes(largest)) return list;
  const other = start();
  stock.take(largest);
  other.add(largest);
  const headed = [largest, ...byEstimate(planner, history, other, stock)];
  return Math.min(problem.target, other.value) > estimate.value ? headed : list;
}

function* byEstimate<Outcome>(
  { problem, meter }: Planner<Outcome>,
  history: History<Outcome>,
  estimate: Estimate,
  stock: Stock<Outcome> = new Stock(problem, history),
): Generator<number, void> {
  const useful = problem.usefulItems(history.seen, history.tried);
  let paid = 0;
  for (const item of byGainPerCost(problem, stock, estimate, useful)) {
    meter.spent += estimate.steps - paid;
    paid = estimate.steps;
    yield item;
  }
}
