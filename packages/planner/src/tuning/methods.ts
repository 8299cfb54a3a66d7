// Everything that tuning may try, in the order in which it does.

import { draftMethod } from '../drafts/method.js';
import type { Planner } from '../planner.js';
import { throughout, type PacedRule, type Strategy } from '../rules/rule.js';
import { HOPEFUL_SIZE, hopefulMethod } from '../sure/method.js';
import { repairStarts } from './repair-starts.js';
import { priceSteps, RESTARTS, SMOOTHING, SPLITTING, STOP_VALUES, type Step } from './steps.js';
import type { Method } from './method.js';

/** With a target of so few gains, the published stop values end a round almost at once, and later ones do better. */
const FEW_GAINS = 16;
const LATE_PACE = 1.4;

/** Over a log a round stops early, since what it has shown also tells which runs this one is like. */
const PACE_ON_RUNS = 0.7;

/** Under a budget, the last round but one spends this share of what is left. Races found no better one. */
const SPENDING = 0.6;

/**
 * The share of the work for searching a first round. A lone round has no other step to spend on,
 * and the set cover solver needs more than annealing does to get ahead of it.
 */
const SEARCH = { first: 0.5, whole: 1.2, cover: 2.5 };

/** Above this mean chance, the set cover solver finds a better first round than annealing does. */
const NEARLY_SURE = 0.89;

/** The published policy. It runs in the last race whatever the effort. */
export function baseline(rounds: number): Strategy {
  return throughout({ kind: 'score', pace: 1 }, rounds);
}

/** The methods that fit the instance. The first is the one to keep if there is no work for a race. */
export function methodsFor<Outcome>(planner: Planner<Outcome>, rounds: number): Method[] {
  const { problem, evidence, seeksValue, isBatch } = planner;
  const runs = evidence.joint;
  // A batch that is calibrated on folds must be made from the whole log just as it is from them.
  const maySearch =
    !evidence.isTunedHeldOut && !(isBatch && rounds === 1 && evidence.basis === 'held-out-runs');
  const search: Step[] = maySearch
    ? [
        {
          name: 'annealing',
          changes: () => [{}],
          search: rounds === 1 ? SEARCH.whole : SEARCH.first,
        },
      ]
    : [];
  const early = (...steps: Step[]): Step[] => (rounds > 1 ? steps : []);
  const stops = seeksValue ? [] : early(STOP_VALUES);
  const spending = seeksValue ? { spending: SPENDING } : {};

  const isShort = problem.target <= FEW_GAINS * problem.valueUnit;
  const later = isShort && rounds === 3 ? LATE_PACE : 1;
  const paced = (kind: PacedRule['kind'], first: number, middle: number): Strategy => ({
    ...throughout({ kind, pace: first }, rounds),
    middle: { kind, pace: middle },
    ...spending,
  });
  const onRuns = isShort ? later : PACE_ON_RUNS;

  const score: Method = {
    name: 'score',
    start: runs ? paced('score', onRuns, onRuns) : paced('score', 1, 1),
    steps: [...stops, ...(evidence.isComplete ? [SPLITTING, RESTARTS] : runs ? [SMOOTHING] : [])],
  };
  const forecast: Method = {
    name: 'forecast',
    start: paced('forecast', 1, later),
    steps: stops,
  };
  if (problem.shortcuts.estimate) return [forecast, score];
  const knapsack: Method = {
    name: 'knapsack',
    start: { ...throughout({ kind: 'knapsack' }, rounds), ...spending },
    steps: search,
  };
  if (problem.view === undefined) {
    const searching = seeksValue ? knapsack : draftMethod(planner, rounds);
    // A draft draws each item from its own distribution.
    if (!evidence.isByItem) return [score, runs ? searching : forecast];
    const hopeful = hopefulMethod(planner, rounds);
    if (hopeful === undefined) return [searching, forecast, score];
    return planner.meter.size > HOPEFUL_SIZE
      ? [hopeful, score]
      : [hopeful, searching, forecast, score];
  }

  const { probabilities } = problem.view.byItem;
  const isNearlySure =
    probabilities.reduce((sum, each) => sum + each, 0) > NEARLY_SURE * probabilities.length;
  const cover: Step = {
    name: 'cheapest cover',
    changes: () => [{ first: { kind: 'cover' } }],
    search: SEARCH.cover,
  };
  const [start, ...otherStarts] = repairStarts(planner, rounds);
  const localSearch: Method = {
    name: 'local search',
    start,
    otherStarts,
    steps: seeksValue
      ? []
      : [...early(...priceSteps(rounds)), ...search, ...(isNearlySure && maySearch ? [cover] : [])],
  };

  const onModel = seeksValue ? [knapsack, localSearch] : [localSearch, forecast];
  // An early batch is paid for in full, so it may cost more than it saves.
  const lone = { name: 'one batch', start: repairStarts(planner, 1)[0], steps: [] };
  const hasLone = isBatch && rounds > 1 && !seeksValue;
  return runs ? [score, onModel[0]] : [...onModel, ...(hasLone ? [lone] : []), score];
}
