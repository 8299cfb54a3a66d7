import type { Tracker } from '@subcover/types';
import { Problem } from '../state/problem.js';
import type { Goal } from './goal.js';

/** Get all that trying everything would bring. The aim falls as elements are lost. */
export function reachableGoal<Outcome>(
  problem: Problem<Outcome>,
  goal: Goal<Outcome>,
): Goal<Outcome> {
  return {
    ...goal,
    isFixed: false,
    options: [...goal.options, 'reachable'],
    aim: ({ seen, tried }) => Math.min(problem.target, problem.ceiling(seen, tried)),
    isMet: (seen, tried) => goal.isMet(seen, tried) || firstUseful(problem, seen, tried) < 0,
    ending: ({ seen, tried }) => (firstUseful(problem, seen, tried) < 0 ? 'exhausted' : null),
    on: (part) => part,
  };
}

/** The first item from `from` on that is left and may add value, or -1. */
export function firstUseful<Outcome>(
  problem: Problem<Outcome>,
  seen: Tracker<Outcome>,
  tried: ArrayLike<number>,
  from: number = 0,
): number {
  for (let item = from; item < tried.length; item++) {
    if (tried[item] === 0 && problem.mayGain(seen, item)) return item;
  }
  return -1;
}
