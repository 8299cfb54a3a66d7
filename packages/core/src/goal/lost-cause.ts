import type { History } from '@subcover/types';
import { noCaseReaches } from '../evidence/ruled-out.js';
import type { Problem } from '../state/problem.js';
import { isExcluded } from './exclusion.js';

/**
 * Why the target has no chance left, or null if it may have one. Once a history has a cause, so
 * has every longer one, which lets trials look for the point of giving up afterwards.
 */
export function lostCause<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
): 'lost' | 'excluded' | null {
  if (problem.instance.alwaysReachable) return null;
  if (!problem.reaches(problem.ceiling(history.seen, history.tried))) return 'lost';
  const isRuledOut = problem.isIndependent ? isExcluded : noCaseReaches;
  return isRuledOut(problem, history) ? 'excluded' : null;
}
