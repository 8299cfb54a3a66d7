import type { Problem } from '@subcover/core';
import type { Workshop } from '../rules/workshop.js';
import type { Entrant, Jobs } from './entrant.js';
import { pacedStrategy, tunePaces } from './paces.js';
import { searchedStrategy, tunePrices } from './prices.js';
import type { Tournament } from './tournament.js';

/** A kind of strategy is tried only if the budget pays for this many of its trials. */
const FEWEST_TRIALS = 100;

/** One round is worth annealing, with more in hand, if it already costs less than this much more. */
const CLOSE = 0.1;

/** Below this share of the maximum, which elements are missed matters little. */
const LOOSE = 0.8;

const NEARLY_SURE = 0.89;

/** Costs within this share of each other are level. */
const LEVEL = 0.001;

/** The best strategy of each affordable kind, the favourite first. */
export function finalistsFor<Outcome>(
  workshop: Workshop<Outcome>,
  tournament: Tournament,
  rounds: number,
): Jobs<Entrant[]> {
  return (workshop.problem.shortcuts.view ? withView : withoutView)(workshop, tournament, rounds);
}

function* withView<Outcome>(
  { meter, problem, isBatch }: Workshop<Outcome>,
  tournament: Tournament,
  rounds: number,
): Jobs<Entrant[]> {
  const isLoose = problem.target < LOOSE * problem.maximum;
  const pilot = yield* tournament.pilot(searchedStrategy(rounds, isLoose), 20 * meter.size);
  const [priceShare, paceShare] = isLoose ? [0.4, 0.3] : [0.5, 0.1];
  const priced = yield* tunePrices(tournament, pilot, priceShare);
  let searched = yield* tournament.reopen(priced, rounds === 1 ? 0.4 : 0.12);
  if (rounds > 1 && isNearlySure(problem)) {
    const covered = yield* tournament.reopen(priced, 0.4, { kind: 'cover' });
    searched = yield* tournament.race(searched, [covered], 0.1);
  }
  const { workPerTrial = 0, openingWork } = pilot;
  if (!tournament.affords(FEWEST_TRIALS, workPerTrial + openingWork / 10)) return [searched];

  const forecast = yield* tournament.pilot(pacedStrategy('forecast', 0.7, rounds), workPerTrial);
  const paced = yield* tunePaces(tournament, forecast, paceShare);
  const finalists = isLighterAndLevel(paced, searched) ? [paced, searched] : [searched, paced];

  const scoreWork = pilot.meanTries * meter.perSampledItem();
  if (tournament.affords(FEWEST_TRIALS, scoreWork / 2)) {
    const score = yield* tournament.pilot(pacedStrategy('score', 1, rounds), scoreWork);
    finalists.push(score, yield* tunePaces(tournament, score, 0.1));
  }
  if (rounds > 1 && !isBatch) {
    const single = yield* tournament.pilot(searchedStrategy(1, isLoose), workPerTrial);
    const isClose = single.over(searched).mean < CLOSE * single.meanCost;
    if (isClose) finalists.push(yield* tournament.reopen(single, 0.12));
  }
  return finalists;
}

/** Where items seldom fail, the set cover solver finds a better first round than annealing does. */
function isNearlySure<Outcome>({ shortcuts }: Problem<Outcome>): boolean {
  const probabilities = shortcuts.view?.byItem.probabilities ?? new Float64Array();
  return probabilities.reduce((sum, each) => sum + each, 0) > NEARLY_SURE * probabilities.length;
}

/** Every trial and every later `plan` waits on the rules, so a tie goes to the quicker ones. */
function isLighterAndLevel(entrant: Entrant, other: Entrant): boolean {
  const isLighter = 1.5 * (entrant.workPerTrial ?? Infinity) < (other.workPerTrial ?? 0);
  return isLighter && entrant.over(other).mean < LEVEL * other.meanCost;
}

/** With nothing to search on, `score` is the favourite, so a short budget can do no worse. */
function* withoutView<Outcome>(
  { meter }: Workshop<Outcome>,
  tournament: Tournament,
  rounds: number,
): Jobs<Entrant[]> {
  const guess = 10 * meter.perSampledItem();
  const score = yield* tournament.pilot(pacedStrategy('score', 1, rounds), guess);
  const paced = yield* tunePaces(tournament, score, 0.4);
  if (!tournament.affords(FEWEST_TRIALS, score.workPerTrial)) return [score, paced];
  const forecast = yield* tournament.pilot(pacedStrategy('forecast', 0.7, rounds), guess);
  return [score, paced, yield* tunePaces(tournament, forecast, 0.25)];
}
