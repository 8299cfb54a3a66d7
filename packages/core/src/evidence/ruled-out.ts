import type { History } from '@subcover/types';
import { memoized } from '../state/memoized.js';
import { Problem } from '../state/problem.js';
import { NO_DRAWS } from './worlds.js';

/** Whether the worlds that may lie ahead are all known, and the target is missed in each. */
export function noCaseReaches<Outcome>(
  problem: Problem<Outcome>,

  { rounds }: History<Outcome>,
): boolean {
  const { runs } = problem;
  if (runs?.kind !== 'exhaustive') return false;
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
