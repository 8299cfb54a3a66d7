import type { SolveOptions } from './options.js';
import { costOf, valueOf } from './problem.js';
import type { CoverProblem } from './problem.js';
import { solveCover } from './solve-cover.js';

export interface BudgetSolution {
  /** In ascending order. None is redundant. */
  items: number[];
  cost: number;
  /** The weight covered, up to the deficit. */
  value: number;
}

const HALVINGS = 16;

/** The most weight within the budget, found by bisection over partial covers. */
export function solveBudget(
  problem: CoverProblem,
  budget: number,
  { effort = 1, random }: SolveOptions = {},
): BudgetSolution {
  const everything = Array.from(problem.costs.keys());
  let best: BudgetSolution = { items: [], cost: 0, value: 0 };
  let tooMuch = Math.min(problem.deficit, valueOf(problem, everything));
  let deficit = tooMuch;
  for (let halving = 0; halving < HALVINGS && best.value < tooMuch; halving++) {
    const { items } = solveCover({ ...problem, deficit }, { effort: effort / HALVINGS, random });
    const cost = costOf(problem, items);
    if (cost > budget) tooMuch = deficit;
    else best = { items, cost, value: Math.min(problem.deficit, valueOf(problem, items)) };
    deficit = (best.value + tooMuch) / 2;
  }
  return best;
}
