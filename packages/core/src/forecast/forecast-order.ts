import type { Forecast, History, Tracker } from '@subcover/types';
import type { Problem } from '../state/problem.js';
import type { Forecaster } from './forecast.js';
import { GainQueue } from './gain-queue.js';

/** Adds to the forecast, and yields, the candidate with the most gain per cost while one gains. */
function* byGainPerCost<Outcome>(
  problem: Problem<Outcome>,
  forecast: Forecast,
  candidates: ArrayLike<number>,
): Generator<number, void> {
  const gainOf = (item: number): number => forecast.gain(item);
  const queue = new GainQueue(problem, candidates, forecast.gainBound?.bind(forecast) ?? gainOf);
  for (let item = queue.take(gainOf); item >= 0; item = queue.take(gainOf)) {
    forecast.add(item);
    yield item;
  }
}

/**
 * `head`, then every other untried item that may add value, by forecast gain per cost.
 * A list made this way reaches the target whenever trying everything would.
 */
export function* completeList<Outcome>(
  forecaster: Forecaster<Outcome>,
  { seen, tried }: History<Outcome>,
  head: Iterable<number> = [],
): Generator<number, void> {
  const listed: number[] = [];
  for (const item of head) {
    listed.push(item);
    yield item;
  }
  const { problem } = forecaster.gains;
  const taken = new Uint8Array(tried);
  const forecast = forecaster.fastest(seen);
  for (const item of listed) {
    taken[item] = 1;
    forecast.add(item);
  }
  for (const item of byGainPerCost(problem, forecast, problem.usefulItems(seen, taken))) {
    taken[item] = 1;
    yield item;
  }
  // A closed form misses nothing, but samples miss rare outcomes.
  if (!problem.shortcuts.forecast) yield* byOwnGain(forecaster, seen, taken);
}

function* byOwnGain<Outcome>(
  { gains }: Forecaster<Outcome>,
  seen: Tracker<Outcome>,
  taken: Uint8Array,
): Generator<number, void> {
  const { problem } = gains;
  const gainOf = (item: number): number => Math.max(gains.expected(seen, item), problem.tolerance);
  const queue = new GainQueue(problem, problem.usefulItems(seen, taken), gainOf);
  for (let item = queue.take(gainOf); item >= 0; item = queue.take(gainOf)) yield item;
}
