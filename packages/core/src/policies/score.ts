// Ghuge, Gupta and Nagarajan, "The Power of Adaptivity for Stochastic Submodular Cover",
// Operations Research 72(3), 2024.

import {
  checkCount,
  zeros,
  type History,
  type Instance,
  type Policy,
  type Random,
  type Scenario,
  type Tracker,
} from '@subcover/types';
import { inMode } from '../batches/in-batches.js';
import { checkPolicyCall } from '../checks/options.js';
import { evidenceOf } from '../evidence/evidence-of.js';
import { byEstimate, completeList } from '../forecast/forecast-order.js';
import { Forecaster } from '../forecast/forecast.js';
import { GainQueue, type GainOf } from '../forecast/gain-queue.js';
import type { Gains } from '../forecast/gains.js';
import { Scenarios } from '../forecast/scenarios.js';
import { goalOf } from '../goal/goal-of.js';
import { Stock } from '../goal/stock.js';
import { byJointScore } from '../runs/joint-score.js';
import type { Problem } from '../state/problem.js';
import type { RoundOptions } from './options.js';

/** Once old scores may be this many times too low, they are no use as bounds. */
const MOST_GROWTH = 2;

export interface ScoreOptions extends RoundOptions {
  /** The scenarios over which a score is averaged. Default 256. */
  readonly samples?: number;
}

/**
 * Lists next the item that is expected to close the largest share of the deficit per cost, over
 * the cases in which the round has not yet stopped. It costs O(Q^(1/r) · log Q) times as much as
 * the best adaptive policy.
 */
export function scorePolicy<Outcome>(
  instance: Instance<Outcome>,
  options: ScoreOptions,
): Policy<Outcome> {
  checkPolicyCall(instance, options);
  checkCount('rounds', options.rounds);
  const fit = (to: Instance<Outcome>): Policy<Outcome> => inSequence(to, options);
  return inMode(fit(instance), options, fit);
}

function inSequence<Outcome>(instance: Instance<Outcome>, options: ScoreOptions): Policy<Outcome> {
  const { rounds, random } = options;
  const forecaster = new Forecaster(instance, random, options.samples);
  const { problem } = forecaster.gains;
  return {
    name: 'score',
    instance,
    rounds,
    nextRound(history) {
      const round = history.rounds.length;
      const stopAt = stopValue(
        problem,
        history.seen.value,
        1 / (rounds - round),
        goalOf(problem).aim(history),
      );
      if (problem.shortcuts.estimate)
        return {
          items: byEstimate(problem, history, forecaster.estimate(history, rounds, { stopAt })),
          stopAt,
        };
      const head = evidenceOf(problem).joint
        ? byJointScore(forecaster, history, stopAt)
        : byScore(forecaster, history, stopAt, random.stream(round));
      return { items: completeList(forecaster, history, head), stopAt };
    },
  };
}

/** The value at which a deficit of D smallest gains has fallen below D^(1 - share). */
export function stopValue<Outcome>(
  problem: Problem<Outcome>,
  value: number,
  share: number,
  target: number = problem.target,
): number {
  const { valueUnit } = problem;
  const tooMuch = ((target - value) / valueUnit) ** Math.max(0, 1 - share);
  return target - Math.max(0, Math.ceil(tooMuch - 1e-9) - 1) * valueUnit;
}

/** Items by score for any stop value, until no scenario is short of it or none can be helped. */
export function* byScore<Outcome>(
  { gains, samples }: Forecaster<Outcome>,
  history: History<Outcome>,
  stopAt: number,
  random: Random,
): Generator<number, void> {
  const { problem } = gains;
  const { seen, tried } = history;
  const scenarios = new Scenarios(gains, seen, stopAt, samples, random);
  const stock = new Stock(problem, history);
  const useful = problem.usefulItems(seen, tried);
  // No later scenario gains more from an item than it would bring now, within the deficit.
  const most = zeros(Float64Array, problem.isCut ? tried.length : 0);
  const mostOf = (item: number): number =>
    problem.isCut
      ? (most[item] ||= gains.shareWithin(seen, item) * gains.bound(seen, item))
      : Infinity;
  let queue: GainQueue | undefined;
  // Scores can rise as deficits shrink. Divided by the most that they can have risen, they fall.
  let growth = 1;

  while (scenarios.open.length > 0) {
    const { scoreOf, boundOf } = scores(gains, seen, scenarios.open, growth, mostOf);
    queue ??= new GainQueue(problem, useful, (item) => (stock.allows(item) ? boundOf(item) : 0));
    const item = stock.takeBest(queue, scoreOf);
    if (item < 0) return;
    yield item;

    const before = scenarios.open.map((scenario) => ({ scenario, value: scenario.seen.value }));
    scenarios.add(item);
    growth *= largestShrinkage(before, scenarios.open, problem.target);
    if (growth > MOST_GROWTH) [queue, growth] = [undefined, 1];
  }
}

function scores<Outcome>(
  gains: Gains<Outcome>,
  seen: Tracker<Outcome>,
  open: readonly Scenario<Outcome>[],
  growth: number,
  mostOf: GainOf,
): { scoreOf: GainOf; boundOf: GainOf } {
  const { target, valueUnit, shortcuts } = gains.problem;
  let leastDeficit = Infinity;
  const weighted = open.map((scenario) => {
    const deficit = target - scenario.seen.value;
    leastDeficit = Math.min(leastDeficit, deficit);
    return { seen: scenario.seen, weight: (scenario.weight * valueUnit) / (deficit * growth) };
  });
  const cut = (item: number): number => gains.blended(weighted, item);
  const uncut = shortcuts.blendedGain?.(seen, weighted);
  if (uncut === undefined) return { scoreOf: cut, boundOf: cut };
  const total = weighted.reduce((sum, { weight }) => sum + weight, 0);
  return {
    scoreOf: (item) => (gains.fits(seen, item, leastDeficit) ? uncut(item) : cut(item)),
    boundOf: (item) => Math.min(uncut(item), total * mostOf(item)),
  };
}

/** The largest factor by which a scenario's deficit has shrunk; infinite if they have branched. */
function largestShrinkage<Outcome>(
  before: readonly { scenario: Scenario<Outcome>; value: number }[],
  after: readonly Scenario<Outcome>[],
  target: number,
): number {
  let largest = 1;
  let at = 0;
  for (const scenario of after) {
    while (at < before.length && before[at].scenario !== scenario) at++;
    if (at === before.length) return Infinity;
    largest = Math.max(largest, (target - before[at].value) / (target - scenario.seen.value));
  }
  return largest;
}
