import { InputError, checkCount } from '@subcover/types';
import { checkNumber, checkOptions } from '../checks.js';
import { seededRandom } from '../options.js';
import type { SolveOptions } from '../options.js';
import { solveBudget } from '../solve-budget.js';
import { solveCover } from '../solve-cover.js';
import { NamedProblem } from './model.js';
import type {
  BudgetOptions,
  Cover,
  CoverOptions,
  Coverage,
  ElementOf,
  ItemOf,
  Sets,
} from './types.js';

const OPTIONS = ['costs', 'weights', 'demands', 'target', 'effort', 'seed'];

/** The cheapest items that it finds to cover every element of the sets, or to reach the target. */
export function cheapestCover<Given extends Sets<unknown>>(
  sets: Given,
  options: CoverOptions<ItemOf<Given>, ElementOf<Given>> = {},
): Cover<ItemOf<Given>, ElementOf<Given>> {
  if (Object(options).budget !== undefined) {
    throw new InputError('budget', 'A cheapest cover has no budget. Call maximumCoverage.');
  }
  checkOptions(options, OPTIONS);
  const named = new NamedProblem(sets, options);
  named.checkReachable();
  const { lowerBound, isOptimal, ...solution } = solveCover(named.problem, searchOptions(options));
  return { ...named.coverageOf(solution), lowerBound, isOptimal };
}

/** The items of most value that it finds within the budget, and among those the cheapest. */
export function maximumCoverage<Given extends Sets<unknown>>(
  sets: Given,
  options: BudgetOptions<ItemOf<Given>, ElementOf<Given>>,
): Coverage<ItemOf<Given>, ElementOf<Given>> {
  checkOptions(options, ['budget', ...OPTIONS]);
  const named = new NamedProblem(sets, options);
  return named.coverageOf(solveBudget(named.problem, options.budget, searchOptions(options)));
}

function searchOptions({ effort, seed = 1 }: Pick<CoverOptions, 'effort' | 'seed'>): SolveOptions {
  checkNumber('seed', seed);
  checkCount('seed', seed, 0);
  return { effort, random: seededRandom(seed) };
}
