import type { History } from '@subcover/types';
import type { Problem } from '../state/problem.js';
import { goalOf } from './goal-of.js';

/** The items that a last round should hold: those that are left and may add, or all that are left. */
export function wantedItems<Outcome>(
  problem: Problem<Outcome>,
  { seen, tried }: History<Outcome>,
): number[] {
  if (!goalOf(problem).listsAll) return problem.usefulItems(seen, tried);
  return [...problem.costs.keys()].filter((item) => tried[item] === 0);
}
