import { byScore, GainQueue, stopValue } from '@subcover/core';
import type { History } from '@subcover/types';
import type { Draft, PacedRule } from './rule.js';
import type { Workshop } from './workshop.js';

export function pacedDraft<Outcome>(
  workshop: Workshop<Outcome>,
  history: History<Outcome>,
  { kind, pace }: PacedRule,
  roundsLeft: number,
): Draft {
  const { problem, forecaster, meter } = workshop;
  const stopAt = stopValue(problem, history.seen.value, roundsLeft === 1 ? 1 : pace / roundsLeft);
  const head =
    kind === 'score'
      ? byScore(forecaster, history, stopAt, workshop.streamFor(history))
      : byForecast(workshop, history);
  const isSampled = kind === 'score' || !problem.shortcuts.forecast;
  return { head: meter.charged(head, isSampled), stopAt, hasTail: true };
}

/**
 * Items by forecast gain per cost. A closed form looks past the target, so its gains are capped at
 * the deficit expected by then, or at about its spread once that is more.
 */
function* byForecast<Outcome>(
  { problem, forecaster }: Workshop<Outcome>,
  { seen, tried }: History<Outcome>,
): Generator<number, void> {
  const { target, valueUnit } = problem;
  const forecast = forecaster.fastest(seen);
  const spread = problem.isCut
    ? Math.max(valueUnit, Math.sqrt((target - seen.value) * valueUnit))
    : Infinity;
  let cap = Math.max(spread, target - seen.value);
  const gainOf = (item: number): number => Math.min(cap, forecast.gain(item));
  const boundOf = (item: number): number =>
    tried[item] === 0 ? Math.min(cap, forecast.gainBound?.(item) ?? forecast.gain(item)) : 0;

  const everyItem = new Int32Array(tried.length);
  for (let item = 0; item < everyItem.length; item++) everyItem[item] = item;
  const queue = new GainQueue(problem, everyItem, boundOf);
  for (let item = queue.take(gainOf); item >= 0; item = queue.take(gainOf)) {
    yield item;
    forecast.add(item);
    cap = Math.max(spread, target - forecast.value);
  }
}
