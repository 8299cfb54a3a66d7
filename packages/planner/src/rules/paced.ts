import { byGainPerCost, Stock, stopValue } from '@subcover/core';
import { byJointScore, byScore } from '@subcover/core/internal';
import { zeros, type History } from '@subcover/types';
import type { Planner } from '../planner.js';
import { estimatedList, scoredList } from './estimated.js';
import type { PacedRule, RoundList } from './rule.js';

export function pacedList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  rule: PacedRule,
  roundsLeft: number,
): RoundList {
  const { problem, forecaster, meter } = planner;
  const share = roundsLeft === 1 ? 1 : rule.pace / roundsLeft;
  const stopAt = stopValue(problem, history.seen.value, share, planner.goal.aim(history));
  if (problem.shortcuts.estimate) {
    return rule.kind === 'forecast'
      ? estimatedList(planner, history, share)
      : scoredList(planner, history, stopAt);
  }
  const head =
    rule.kind === 'forecast'
      ? meter.charged(byForecast(planner, history), !problem.shortcuts.forecast)
      : planner.evidence.joint
        ? byJointScore(forecaster, history, stopAt, { ...rule, meter })
        : meter.charged(byScore(forecaster, history, stopAt, planner.streamFor(history)), true);
  return { head, stopAt, hasTail: true };
}

/**
 * Items by forecast gain per cost. A closed form looks past the target, so a gain counts only for
 * its share within the deficit now, and is capped at the deficit expected by then, or at about its
 * spread once that is more.
 */
function* byForecast<Outcome>(
  { problem, forecaster, meter }: Planner<Outcome>,
  history: History<Outcome>,
): Generator<number, void> {
  const { target, valueUnit, isCut } = problem;
  const { seen, tried } = history;
  const forecast = forecaster.fastest(seen);
  const everyItem = zeros(Int32Array, tried.length);
  for (let item = 0; item < everyItem.length; item++) everyItem[item] = item;
  const stock = new Stock(problem, history);
  const spread = Math.max(valueUnit, Math.sqrt((target - seen.value) * valueUnit));
  let cap = Math.max(spread, target - seen.value);
  const shares = zeros(Float64Array, tried.length);
  const worth = (item: number, gain: number): number =>
    gain && Math.min(cap, gain * (shares[item] ||= forecaster.gains.shareWithin(seen, item)));
  let charged = 0;
  for (const item of byGainPerCost(
    problem,
    stock,
    forecast,
    everyItem,
    isCut ? worth : undefined,
  )) {
    meter.spent += (forecast.spent ?? 0) - charged;
    charged = forecast.spent ?? 0;
    yield item;
    cap = Math.max(spread, target - forecast.value);
  }
}
