import { Problem } from '../state/problem.js';
import type { Goal } from './goal.js';
import { allowedAfter, moneyLeft, placesLeft, waitingItems } from './limits.js';
import { firstUseful } from './reachable.js';

/** Spending all that can be spent counts as missing this many smallest gains: enough to break a tie. */
const THRIFT = 0.001;

/** Get the most value within a budget or a number of items, up to the target. The run goes on even where that has no chance. */
export function limitedGoal<Outcome>(
  problem: Problem<Outcome>,
  goal: Goal<Outcome>,
): Goal<Outcome> {
  const { target, valueUnit, budget, charges, instance } = problem;
  const most = budget < Infinity ? budget : charges.reduce((sum, cost) => sum + cost, 0);
  const isOpenEnded = instance.target === undefined;
  return {
    ...goal,
    ranksBy: 'value',
    isOpenEnded,
    options: [...goal.options, budget < Infinity ? 'budget' : 'maxItems'],
    ending(history) {
      const { seen, tried } = history;
      const places = placesLeft(problem, history);
      const first = firstUseful(problem, seen, tried);
      if (first < 0 && !goal.isFixed) return 'exhausted';
      if (
        waitingItems(problem, history).length > 0 &&
        Math.min(places, moneyLeft(problem, history)) >= 0
      )
        return null;
      if (first < 0) return isOpenEnded ? 'exhausted' : 'lost';
      if (places <= 0) return 'max-items';
      const isAllowed = allowedAfter(problem, history);
      for (let item = first; item < tried.length; item++) {
        if (isAllowed(item) && problem.mayGain(seen, item)) return null;
      }
      return 'budget';
    },
    loss: ({ seen, spent }) =>
      Math.max(0, target - seen.value) / valueUnit + (THRIFT * spent) / (most || 1),
    on: (part) => part,
  };
}
