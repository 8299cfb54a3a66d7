import { Problem, problemOf } from '../state/problem.js';
import type { Goal } from './goal.js';
import { lostCause } from './lost-cause.js';

/** Reach the target as cheaply as can be, and give up once it has no chance. */
export function targetGoal<Outcome>(problem: Problem<Outcome>): Goal<Outcome> {
  return {
    ranksBy: 'cost',
    isFixed: true,
    isOpenEnded: false,
    listsAll: false,
    options: problem.hasRetries ? ['attempts'] : [],
    aim: () => problem.target,
    isMet: (seen) => problem.reaches(seen.value),
    ending: (history) => lostCause(problem, history),
    loss: ({ spent }) => spent / problem.costUnit,
    on(part) {
      // The target may need what only the whole has shown. The real plan would not give up.
      const aiming = { ...part, target: problem.target };
      return problem.reaches(problemOf(aiming).maximum)
        ? aiming
        : { ...aiming, alwaysReachable: true };
    },
  };
}
