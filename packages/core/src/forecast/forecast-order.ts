import type { Estimate, Forecast, History, Tracker } from '@subcover/types';
import type { Problem } from '../state/problem.js';
import { Stock } from '../goal/stock.js';
import type { Forecaster } from './forecast.js';
import { GainQueue } from './gain-queue.js';

/** Where gains are only sampled, a list's tail holds at most this many attempts of an item. */
const MOST_BLIND_RETRIES = 40;

/** What an item's forecast gain counts as. It may only fall as the list grows. */
export type Worth = (item: number, gain: number) => number;

/** Takes, adds to the forecast and yields the item with the most worth per cost, while one has any. */
export function* byGainPerCost<Outcome>(
  problem: Problem<Outcome>,
  stock: Stock<Outcome>,
  forecast: Forecast & Partial<Estimate>,
  candidates: ArrayLike<number>,
  worth: Worth = (_, gain) => gain,
): Generator<number, void> {
  const gainOf = (item: number): number => worth(item, forecast.gain(item));
  const boundOf = (item: number): number =>
    stock.allows(item) ? worth(item, forecast.gainBound?.(item) ?? forecast.gain(item)) : 0;
  let queue = new GainQueue(problem, candidates, boundOf);
  for (let item = stock.takeBest(queue, gainOf); item >= 0; item = stock.takeBest(queue, gainOf)) {
    const { edition } = forecast;
    forecast.add(item);
    yield item;
    if (forecast.edition !== edition) queue = new GainQueue(problem, candidates, boundOf);
  }
}

/** Every attempt that may add value, by an estimate's gain per cost. */
export function byEstimate<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  estimate: Estimate,
): Generator<number, void> {
  const useful = problem.usefulItems(history.seen, history.tried);
  return byGainPerCost(problem, new Stock(problem, history), estimate, useful);
}

/**
 * `head`, then every other attempt that may add value, by forecast gain per cost.
 * A list made this way reaches the target whenever trying everything would.
 */
export function* completeList<Outcome>(
  forecaster: Forecaster<Outcome>,
  history: History<Outcome>,
  head: Iterable<number> = [],
): Generator<number, void> {
  const listed: number[] = [];
  for (const item of head) {
    listed.push(item);
    yield item;
  }
  const { problem } = forecaster.gains;
  const { seen } = history;
  const stock = new Stock(problem, history);
  const forecast = forecaster.fastest(seen);
  for (const item of listed) {
    // The rules of a round will pass over what the budget cannot pay for.
    if (!stock.allows(item)) continue;
    stock.take(item);
    forecast.add(item);
  }
  yield* byGainPerCost(problem, stock, forecast, problem.usefulItems(seen, stock.tried));
  // A closed form or an estimate misses nothing, but scenarios miss rare outcomes.
  if (!problem.shortcuts.forecast && !problem.shortcuts.estimate)
    yield* byOwnGain(forecaster, seen, stock);
}

function* byOwnGain<Outcome>(
  { gains }: Forecaster<Outcome>,
  seen: Tracker<Outcome>,
  stock: Stock<Outcome>,
): Generator<number, void> {
  const { problem } = gains;
  const gainOf = (item: number): number => Math.max(gains.expected(seen, item), problem.tolerance);
  for (let pass = 0; pass < (problem.hasRetries ? MOST_BLIND_RETRIES : 1); pass++) {
    const queue = new GainQueue(problem, problem.usefulItems(seen, stock.tried), gainOf);
    for (let item = queue.take(gainOf); item >= 0; item = queue.take(gainOf)) {
      if (!stock.allows(item)) continue;
      stock.take(item);
      yield item;
    }
  }
}
