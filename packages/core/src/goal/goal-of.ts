import { memoized } from '../state/memoized.js';
import { Problem } from '../state/problem.js';
import type { Goal } from './goal.js';
import { listAllGoal } from './list-all.js';
import { limitedGoal } from './limited.js';
import { reachableGoal } from './reachable.js';
import { targetGoal } from './target.js';

/** The only place that reads which of an instance's options are set. Each one changes the goal before it. */
export const goalOf = memoized(<Outcome>(problem: Problem<Outcome>): Goal<Outcome> => {
  const { reachable, budget, maxItems, listAll } = problem.instance;
  let goal = targetGoal(problem);
  if (reachable) goal = reachableGoal(problem, goal);
  if ((budget ?? maxItems) !== undefined) goal = limitedGoal(problem, goal);
  if (listAll) goal = listAllGoal(problem, goal);
  return goal;
});
