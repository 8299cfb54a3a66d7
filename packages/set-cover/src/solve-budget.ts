import { checkNumber, checkProblem } from './checks.js';
import { greedyCover } from './heuristics/greedy.js';
import { costOf, valueOf } from './model/problem.js';
import type { CoverProblem } from './model/problem.js';
import { simplified } from './model/subproblem.js';
import { wholeProblem } from './model/whole.js';
import { settle } from './options.js';
import type { SolveOptions } from './options.js';
import { Cheapest } from './search/cheapest.js';
import { Fullest } from './search/fullest.js';
import { improve } from './search/search.js';

export interface BudgetSolution {
  /** In ascending order. None is redundant. */
  items: number[];
  cost: number;
  /** The weight covered, up to the deficit. */
  value: number;
}

/** The steps of search at an effort of 1: about a second. */
const WORK = 7e8;
/** The shares of them by which the first stage ends, and the second. */
const COVERING = 0.4;
const GAINING = 0.8;

/** The most weight that it finds within the budget, and the cheapest way that it finds to it. */
export function solveBudget(
  problem: CoverProblem,
  budget: number,
  options: SolveOptions = {},
): BudgetSolution {
  checkProblem(problem);
  if (budget !== Infinity) checkNumber('budget', budget);
  const { work, random } = settle(options, problem, WORK);
  const meter = { spent: 0 };
  const whole = wholeProblem(problem);
  const fullest = new Fullest(whole, meter, budget);

  /** Cheapens a cover of `deficit`, to within the budget, until this share of the work is done. */
  function cheapen(deficit: number, start: Int32Array, share: number): Int32Array {
    const aimed = simplified({ ...whole, deficit, target: deficit, prices: whole.prices.slice() });
    const best = new Cheapest(aimed, meter, start);
    best.limit = Math.min(best.limit, fullest.limit);
    improve(aimed, share * work, { best, meter, random });
    return best.items;
  }

  // The methods for full covers are the strongest, and the bound soon says if none is affordable.
  if (!fullest.isOptimal) {
    fullest.offer(whole, cheapen(whole.deficit, greedyCover(whole, meter), COVERING));
  }
  improve(whole, GAINING * work, { best: fullest, meter, random });
  const items = Array.from(cheapen(fullest.matchingTarget, fullest.items, 1).sort());
  return {
    items,
    // Only the rounding of a sum can pass the budget.
    cost: Math.min(budget, costOf(problem, items)),
    value: Math.max(0, Math.min(problem.deficit, valueOf(whole, items))),
  };
}
