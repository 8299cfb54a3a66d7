import type { History, PastRuns } from '@subcover/types';
import { memoized } from '../state/memoized.js';
import type { Problem } from '../state/problem.js';
import { NO_DRAWS } from '../state/worlds.js';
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
  if (problem.runs?.kind === 'exhaustive') {
    return noCaseReaches(problem, problem.runs, history) ? 'excluded' : null;
  }
  return problem.isIndependent && isExcluded(problem, history) ? 'excluded' : null;
}

function noCaseReaches<Outcome>(
  problem: Problem<Outcome>,
  runs: PastRuns<Outcome>,
  { rounds }: History<Outcome>,
): boolean {
  const reaching = reachingRuns(problem);
  return runs.weights(rounds.flat()).every((weight, run) => weight === 0 || !reaching[run]);
}

/** By run: whether trying every item in it reaches the target. */
const reachingRuns = memoized(<Outcome>(problem: Problem<Outcome>): boolean[] => {
  const { runs, instance, attempts } = problem;
  return Array.from({ length: runs?.count ?? 0 }, (_, run) => {
    const world = runs?.world(run, NO_DRAWS);
    const seen = instance.objective.tracker();
    for (let item = 0; world && item < attempts.length && !problem.reaches(seen.value); item++) {
      if (attempts[item] > 0) seen.add(world(item, 0), problem.sourceOf(item));
    }
    return problem.reaches(seen.value);
  });
});
