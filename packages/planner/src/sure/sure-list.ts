import type { History } from '@subcover/types';
import type { Planner } from '../planner.js';
import { branchAndBound } from './branching.js';
import { Errand } from './errand.js';
import { greedySet, inGreedyOrder } from './greedy.js';
import { isBetter, Search } from './search.js';

/**
 * At an effort of 1 the search takes this many steps, about half a second, or so many times those of
 * its greedy start, up to `most`. A function with no draft may be slow in ways that it does not tell, so its calls are counted.
 */
const WORK = { steps: 1.2e8, greedies: 3, most: 4e8, calls: 200_000 };

/** A small instance has been searched through long before that: after so many moves for each item. */
const MOVES_PER_ITEM = 100;

/** With more items than this, branch and bound seldom ends within its half of the work. */
const FEW_ITEMS = 30;

/** Where places run out, an item pays these times the mean cost for its place, from a little to all that matters. */
const TOLLS = [0.5, 2, 8, 1000];

/** Free items are still ranked by their gains, as each pays this share of the least cost. */
const LEAST_TOLL = 1e-9;

/** A search on estimates is checked against the true value this many times. */
const CORRECTIONS = 3;

/**
 * For sure items of any family: the cheapest set that was found to be worth enough, or else the one
 * with the most value within the limits. None of it is needless, and the best buys come first.
 */
export function sureList<Outcome>(planner: Planner<Outcome>, history: History<Outcome>): number[] {
  const { problem, meter, options } = planner;
  const errand = new Errand(planner, history);
  const start = meter.spent;
  const search = greedyStart(
    planner,
    errand,
    history.rounds.length === 0 ? options.suggested : undefined,
  );
  const { choice, ranked, prices } = search.moves;

  const passes = choice.isEstimate ? CORRECTIONS : 1;
  const effort = (options.effort ?? 1) / passes;
  const mostCalls = problem.shortcuts.draft ? Infinity : WORK.calls * meter.steps.gain;
  const usual = Math.min(WORK.steps, mostCalls);
  const greedyWork = meter.spent - start;
  const work = effort * Math.max(usual, Math.min(WORK.most, WORK.greedies * greedyWork));
  const random = planner.streamFor(history);
  let { best } = search;
  for (let pass = 0; pass < passes; pass++) {
    const end = meter.spent + work;
    search.descend(end - work / 2);
    const isSmall = ranked.length <= FEW_ITEMS && !problem.hasRetries && !choice.isEstimate;
    const isOptimal = isSmall && branchAndBound(search, end - work / 2);
    search.settle();
    if (!isOptimal) search.anneal(effort * MOVES_PER_ITEM * ranked.length, end, random);
    search.descend(end + work / 2);
    if (choice.isEstimate) search.correct(errand.trackerWith(search.best.items).value);
    if (isBetter(search.best, best, errand.aim, problem.tolerance)) best = search.best;
  }
  // So short a search has left most of the set in greedy's order as it is.
  const items = greedyWork > WORK.most ? best.items : inGreedyOrder(errand, best.items, prices);
  return [...errand.required, ...items];
}

function greedyStart<Outcome>(
  { problem }: Planner<Outcome>,
  errand: Errand<Outcome>,
  suggested: readonly number[] | undefined,
): Search {
  const { costs, costUnit, tolerance } = problem;
  const { room, aim } = errand;
  const searchAt = (toll: number, start?: readonly number[]): Search =>
    new Search(greedySet(errand, toll, start), room);
  const first = searchAt(LEAST_TOLL * costUnit);
  const { items, cost, value } = first.best;
  const lacksPlaces =
    value < aim && room.items < Infinity && costs.some((each) => each !== costs[0]);
  const others = lacksPlaces
    ? TOLLS.map((toll) => searchAt(toll * (cost / items.length || costUnit)))
    : [];
  // A suggestion knows nothing of a limit on items, and is of no use if it passes that.
  if (suggested && suggested.filter((item) => !errand.required.includes(item)).length <= room.items)
    others.push(searchAt(LEAST_TOLL * costUnit, suggested));
  return others.reduce(
    (best, other) => (isBetter(other.best, best.best, aim, tolerance) ? other : best),
    first,
  );
}
