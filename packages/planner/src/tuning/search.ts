import { historyOf, statusOf } from '@subcover/core';
import type { Tuning } from '../rules/follow.js';
import type { Rule, Strategy } from '../rules/rule.js';
import type { Workshop } from '../rules/workshop.js';
import { Entrant, runUpTo, type Jobs } from './entrant.js';
import { finalistsFor } from './finalists.js';
import { pacedStrategy } from './paces.js';
import { polish } from './polish.js';
import { Tournament } from './tournament.js';

/** The steps that tuning may take at effort 1, on an instance of `ORDINARY_SIZE`. */
const BUDGET = 4e8;
const ORDINARY_SIZE = 3e4;
const CACHED_SIZE = 5e5;

/** Where `score` is the favourite, trials are few, and luck must not leave us dearer than it. */
const MARGIN_OVER_SCORE = 2;

/** An instance is small if a trial takes at most this many steps. */
const SMALL_TRIAL = 8000;

/** A small instance is also tuned for each number of rounds up to this. */
const MOST_FEWER_ROUNDS = 3;

/** The share of the budget that a small instance adds for polishing. */
const POLISHING = 0.8;

/** Decides the tuning from the instance, the seed and the options alone. */
export function* searchTuning<Outcome>(workshop: Workshop<Outcome>): Jobs<Tuning> {
  const { instance, problem, options } = workshop;
  const { rounds } = options;
  if (statusOf({ instance, rounds }, historyOf(instance)) !== 'plan') {
    return { strategy: pacedStrategy('forecast', 1, rounds) };
  }
  if (problem.shortcuts.view?.byItem.probabilities.every((probability) => probability === 1)) {
    const cover: Rule = { kind: 'cover' };
    return yield* opened({ rounds, first: cover, middle: cover, last: cover });
  }
  const budget = (options.effort ?? 1) * budgetFor(workshop.meter.size);
  return (yield* bestFor(workshop, rounds, budget)).tuning;
}

/** A larger instance is worth a longer wait, but its steps slow down once it outgrows the cache. */
function budgetFor(size: number): number {
  const patience = (size / ORDINARY_SIZE) ** 0.18;
  const slowness = Math.max(1, size / CACHED_SIZE) ** 0.55;
  return (BUDGET * patience) / slowness;
}

function* bestFor<Outcome>(
  workshop: Workshop<Outcome>,
  rounds: number,
  budget: number,
): Jobs<Entrant> {
  const tournament = new Tournament(budget, workshop.options.effort ?? 1);
  const [favourite, ...challengers] = yield* finalistsFor(workshop, tournament, rounds);
  const margin = isPublishedScore(favourite) ? MARGIN_OVER_SCORE : undefined;
  const winner = yield* tournament.race(favourite, challengers, 0.15, margin);
  if ((winner.workPerTrial ?? Infinity) > SMALL_TRIAL) return winner;

  // A small instance can afford to polish several starts, which end in different local optima.
  const starts = [winner, favourite, ...challengers.slice(-2)];
  const rivals = [winner, ...challengers.filter(isPublishedScore)];
  if (rounds > 1 && !workshop.isBatch) {
    // A round more may be worth nothing here, so it must prove itself against a round fewer.
    const fewer = yield* bestFor(workshop, Math.min(rounds - 1, MOST_FEWER_ROUNDS), 0.4 * budget);
    const blend = yield* tournament.trial({ ...favourite.tuning, opening: fewer.tuning.opening });
    rivals.push(fewer);
    starts.splice(1, 0, blend);
  }
  const fullLength = [...new Set(starts)].filter(({ tuning }) => tuning.strategy.rounds === rounds);
  const end = tournament.spent + POLISHING * budget;
  const polished: Entrant[] = [];
  for (const start of fullLength) polished.push(yield* polish(workshop, tournament, start, end));
  return yield* tournament.final([...polished, ...rivals], 0.3);
}

function isPublishedScore({ tuning: { strategy } }: Entrant): boolean {
  return JSON.stringify(strategy) === JSON.stringify(pacedStrategy('score', 1, strategy.rounds));
}

function* opened(strategy: Strategy): Jobs<Tuning> {
  const entrant = new Entrant({ strategy }, 0);
  yield* runUpTo([entrant], 0);
  return entrant.tuning;
}
