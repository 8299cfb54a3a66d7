import { Incumbent } from './incumbent.js';
import { Lagrangian } from './lagrangian.js';
import { seededRandom } from './options.js';
import type { SolveOptions } from './options.js';
import { prepare } from './prepare.js';
import { sizeOf } from './problem.js';
import type { CoverProblem } from './problem.js';
import { search } from './search.js';
import { cheapestRates } from './volume.js';

export interface CoverSolution {
  /** In ascending order. None is redundant. */
  items: number[];
  cost: number;
  /** No cover costs less. */
  lowerBound: number;
  /** Whether the cover is proved to be a cheapest one. */
  isOptimal: boolean;
}

/** One or two seconds of search, and room for a few dozen passes over a very large problem. */
function defaultWork(problem: CoverProblem): number {
  // Steps take longer once the elements no longer fit in the cache.
  const slowdown = 1 + problem.needs.length / 1e6;
  return 8e8 / slowdown + 35 * sizeOf(problem);
}

/**
 * A cheap cover. Effort only decides where one fixed sequence of steps is cut off, so with the
 * same random stream more never gives a dearer cover. An effort of 0 gives the greedy one.
 */
export function solveCover(
  problem: CoverProblem,
  { effort = 1, random = seededRandom() }: SolveOptions = {},
): CoverSolution {
  const meter = { spent: 0 };
  const { whole, original } = prepare(problem);
  const best = new Incumbent(whole, meter);
  best.prove(whole, new Lagrangian(whole, meter).evaluate(cheapestRates(whole, meter)));
  const work = effort * defaultWork(whole);
  const steps = search(whole, { best, meter, random });
  while (meter.spent < work && !best.isOptimal && !steps.next().done);
  const items = Array.from(best.cover.sort(), (item) => original[item]);
  const cost = items.reduce((sum, item) => sum + problem.costs[item], 0);
  const { isOptimal } = best;
  return { items, cost, lowerBound: isOptimal ? cost : best.lowerBound, isOptimal };
}
