import type { History, Round } from '@subcover/types';
import type { Problem } from '../state/problem.js';
import type { Goal } from './goal.js';
import { allowedAfter } from './limits.js';

/** Do not trust that an item can bring nothing: short of the target, a run ends only once all are tried. */
export function listAllGoal<Outcome>(
  problem: Problem<Outcome>,
  goal: Goal<Outcome>,
): Goal<Outcome> {
  return {
    ...goal,
    listsAll: true,
    options: [...goal.options, 'listAll'],
    isMet: (seen, tried) =>
      problem.reaches(seen.value) || (goal.isMet(seen, tried) && !Array.from(tried).includes(0)),
    ending(history) {
      const isAllowed = allowedAfter(problem, history);
      return problem.costs.some((_, item) => isAllowed(item)) ? null : goal.ending(history);
    },
  };
}

/** The last round, or one that would give up, goes on with each item that it leaves out, the cheapest first. */
export function withTheRest<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  round: Round,
  isLast: boolean,
): Round {
  const { costs, target } = problem;
  function* items(): Generator<number, void> {
    const left = new Set(costs.keys());
    for (const item of round.items) {
      left.delete(item);
      yield item;
    }
    if (!isLast && left.size < costs.length) return;
    yield* [...left].filter(allowedAfter(problem, history)).sort((a, b) => costs[a] - costs[b]);
  }
  return {
    ...round,
    items: items(),
    stopAt: isLast && round.stopAt !== null ? target : round.stopAt,
  };
}
