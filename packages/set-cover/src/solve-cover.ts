import { Lagrangian } from './bounds/lagrangian.js';
import { cheapestRates } from './bounds/volume.js';
import { checkProblem } from './checks.js';
import { greedyCover } from './heuristics/greedy.js';
import { costOf } from './model/problem.js';
import type { CoverProblem } from './model/problem.js';
import { simplified } from './model/subproblem.js';
import { wholeProblem } from './model/whole.js';
import { settle } from './options.js';
import type { SolveOptions } from './options.js';
import { Cheapest } from './search/cheapest.js';
import { improve } from './search/search.js';

export interface CoverSolution {
  /** In ascending order. None is redundant. */
  items: number[];
  cost: number;
  /** No cover costs less. */
  lowerBound: number;
  /** Whether the cover is proved to be a cheapest one. */
  isOptimal: boolean;
}

/** The steps of search at an effort of 1: about two seconds. */
const WORK = 9e8;

/**
 * A cheap cover. Effort only decides where one fixed sequence of steps is cut off, so with the
 * same random stream more never gives a dearer cover. An effort of 0 gives the greedy one.
 */
export function solveCover(problem: CoverProblem, options: SolveOptions = {}): CoverSolution {
  checkProblem(problem);
  const { work, random } = settle(options, problem, WORK);
  const meter = { spent: 0 };
  const whole = simplified(wholeProblem(problem));
  const best = new Cheapest(whole, meter, greedyCover(whole, meter));
  best.prove(whole, new Lagrangian(whole, meter).evaluate(cheapestRates(whole, meter)));
  improve(whole, work, { best, meter, random });
  const { isOptimal } = best;
  const items = Array.from(best.items.sort());
  const cost = costOf(problem, items);
  return { items, cost, lowerBound: isOptimal ? cost : best.lowerBound, isOptimal };
}
