import { historyOf, statusOf } from '@subcover/core';
import type { Tuning } from '../rules/follow.js';
import type { Rule, Strategy } from '../rules/rule.js';
import type { Workshop } from '../rules/workshop.js';
import { Entrant, runUpTo, type Jobs } from './entrant.js';
import { pacedStrategy, tunePaces } from './paces.js';
import { searchedStrategy, tunePrices } from './prices.js';
import { Tournament } from './tournament.js';

/** The steps that tuning may take at effort 1, on an instance up to `ORDINARY_SIZE`. */
const BUDGET = 4e8;
const ORDINARY_SIZE = 1e5;

/** A family of strategies is tried only if the budget pays for this many of its trials. */
const FEWEST_TRIALS = 100;

/** Decides the tuning from the instance, the seed and the options alone. */
export function* searchTuning<Outcome>(workshop: Workshop<Outcome>): Jobs<Tuning> {
  const { instance, problem, meter, options } = workshop;
  const { rounds, effort = 1 } = options;
  const { view } = problem.shortcuts;
  if (statusOf({ instance, rounds }, historyOf(instance)) !== 'plan') {
    return { strategy: pacedStrategy('forecast', 1) };
  }
  if (view?.byItem.probabilities.every((probability) => probability === 1)) {
    const cover: Rule = { kind: 'cover' };
    return yield* opened({ first: cover, middle: cover, last: cover });
  }

  const budget = BUDGET * effort * Math.max(1, meter.size / ORDINARY_SIZE) ** 0.3;
  const tournament = new Tournament(budget, effort);
  const finalists = view
    ? yield* withView(workshop, tournament)
    : yield* withoutView(workshop, tournament);
  const [favourite, ...challengers] = finalists;
  return (yield* tournament.race(favourite, challengers, 0.15)).tuning;
}

/** Local search is the favourite. The forecast and `score` challenge it where they are affordable. */
function* withView<Outcome>(workshop: Workshop<Outcome>, tournament: Tournament): Jobs<Entrant[]> {
  const { meter, options } = workshop;
  const pilot = yield* tournament.pilot(searchedStrategy(workshop), 20 * meter.size);
  const searched = yield* tunePrices(workshop, tournament, pilot);
  const finalists = [searched];
  const affords = (workPerTrial: number): boolean =>
    FEWEST_TRIALS * workPerTrial <= tournament.budget;

  const workPerTrial = pilot.workPerTrial ?? 0;
  if (affords(workPerTrial)) {
    const forecast = yield* tournament.pilot(pacedStrategy('forecast', 0.7), workPerTrial);
    finalists.push(yield* tunePaces(tournament, forecast, options.rounds, 0.1));
  }
  const tries = Math.min(workshop.problem.costs.length, pilot.meanTries);
  const scoreWork = tries * meter.perSampledItem();
  if (affords(scoreWork / 2)) {
    const score = yield* tournament.pilot(pacedStrategy('score', 1), scoreWork);
    finalists.push(score, yield* tunePaces(tournament, score, options.rounds, 0.1));
  }
  return finalists;
}

/** With nothing to search on, `score` is the favourite, so a short budget can do no worse. */
function* withoutView<Outcome>(
  workshop: Workshop<Outcome>,
  tournament: Tournament,
): Jobs<Entrant[]> {
  const { meter, options } = workshop;
  const guess = 10 * meter.perSampledItem();
  const score = yield* tournament.pilot(pacedStrategy('score', 1), guess);
  const paced = yield* tunePaces(tournament, score, options.rounds, 0.4);
  if (FEWEST_TRIALS * (score.workPerTrial ?? 0) > tournament.budget) return [score, paced];
  const forecast = yield* tournament.pilot(pacedStrategy('forecast', 0.7), guess);
  return [score, paced, yield* tunePaces(tournament, forecast, options.rounds, 0.25)];
}

function* opened(strategy: Strategy): Jobs<Tuning> {
  const entrant = new Entrant({ strategy }, 0);
  yield* runUpTo([entrant], 0);
  return entrant.tuning;
}
