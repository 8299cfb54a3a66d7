import { Problem } from '../state/problem.js';
import type { Goal } from './goal.js';
import { allowedAfter, moneyLeft, waitingItems } from './limits.js';
import { firstUseful } from './reachable.js';

/** Spending all of the budget counts as missing this many smallest gains: enough to break a tie. */
const THRIFT = 0.001;

/** Get the most value for the money, up to the target. The run goes on even where that has no chance. */
export function budgetGoal<Outcome>(problem: Problem<Outcome>, goal: Goal<Outcome>): Goal<Outcome> {
  const { target, valueUnit, budget } = problem;
  const isOpenEnded = problem.instance.target === undefined;
  return {
    ...goal,
    ranksBy: 'value',
    isOpenEnded,
    options: [...goal.options, 'budget'],
    ending(history) {
      const { seen, tried } = history;

      const first = firstUseful(problem, seen, tried);
      if (first < 0 && !goal.isFixed) return 'exhausted';
      if (waitingItems(problem, history).length > 0 && moneyLeft(problem, history) >= 0)
        return null;
      if (first < 0) return isOpenEnded ? 'exhausted' : 'lost';
      const isAllowed = allowedAfter(problem, history);
      for (let item = first; item < tried.length; item++) {
        if (isAllowed(item) && problem.mayGain(seen, item)) return null;
      }
      return 'budget';
    },
    loss: ({ seen, spent }) =>
      Math.max(0, target - seen.value) / valueUnit + (THRIFT * spent) / (budget || 1),
    on: (part) => part,
  };
}
