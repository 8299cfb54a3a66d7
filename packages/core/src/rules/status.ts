// When a run ends. Real runs, trials, exact analysis and tuning all ask here.

import type { History, Instance, Policy, Status, Tracker } from '@subcover/types';
import { problemOf, type Problem } from '../state/problem.js';
import { moneyLeft, waitingItems } from '../state/stock.js';
import { lostCause } from './lost-cause.js';

/**
 * Why a run has ended.
 * - `reached`: the target is.
 * - `exhausted`: no item that is left can add anything, which is all that was aimed for.
 * - `budget`: what is left of it buys nothing that could add.
 * - `lost`: the items that are left cannot bring the value to the target.
 * - `excluded`: the target needs outcomes that cannot all come about.
 * - `rounds`: they are used up.
 */
export type Reason = 'reached' | 'exhausted' | 'budget' | 'lost' | 'excluded' | 'rounds';

type Limits<Outcome> = Pick<Policy<Outcome>, 'instance' | 'rounds'>;

/** Why there is no round to plan after this history, or null if there is one. */
export function reasonOf<Outcome>(
  { instance, rounds }: Limits<Outcome>,
  history: History<Outcome>,
): Reason | null {
  const problem = problemOf(instance);
  if (problem.reaches(history.seen.value)) return 'reached';
  if (instance.reachable && isExhausted(problem, history.seen, history.tried)) return 'exhausted';
  const ending =
    problem.budget < Infinity
      ? outOfMoney(problem, history)
      : instance.reachable
        ? null
        : lostCause(problem, history);
  return ending ?? (history.rounds.length >= (rounds ?? Infinity) ? 'rounds' : null);
}

/** Whether there is a round to plan after this history, and if not, how the run has ended. */
export function statusOf<Outcome>(policy: Limits<Outcome>, history: History<Outcome>): Status {
  return statusFor(policy.instance, reasonOf(policy, history));
}

export function statusFor<Outcome>({ target }: Instance<Outcome>, reason: Reason | null): Status {
  if (reason === null) return 'plan';
  if (reason === 'rounds') return 'out-of-rounds';
  return isSuccess(reason) || (reason === 'budget' && target === undefined)
    ? 'done'
    : 'unreachable';
}

export function isSuccess(reason: Reason | null): boolean {
  return reason === 'reached' || reason === 'exhausted';
}

/** Whether a run that has seen this, and has these items left, has got what it aims for. */
export function hasSucceeded<Outcome>(
  problem: Problem<Outcome>,
  seen: Tracker<Outcome>,
  tried: ArrayLike<number>,
): boolean {
  if (problem.reaches(seen.value)) return true;
  return problem.instance.reachable === true && isExhausted(problem, seen, tried);
}

/** The value that a round plans towards. With the reachable target it falls as elements are lost. */
export function aimOf<Outcome>(problem: Problem<Outcome>, history: History<Outcome>): number {
  if (!problem.instance.reachable) return problem.target;
  return Math.min(problem.target, problem.ceiling(history.seen, history.tried));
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

function isExhausted<Outcome>(
  problem: Problem<Outcome>,
  seen: Tracker<Outcome>,
  tried: ArrayLike<number>,
): boolean {
  return firstUseful(problem, seen, tried) < 0;
}

/** A budget buys the most value, so its run goes on even where the target has no chance. */
function outOfMoney<Outcome>(problem: Problem<Outcome>, history: History<Outcome>): Reason | null {
  const { seen, tried } = history;
  const money = moneyLeft(problem, history);
  if (money >= 0 && waitingItems(problem, history).length > 0) return null;
  for (let item = 0; item < tried.length; item++) {
    if (tried[item] === 0 && problem.costs[item] <= money && problem.mayGain(seen, item))
      return null;
  }
  if (!isExhausted(problem, seen, tried)) return 'budget';
  return problem.instance.target === undefined ? 'exhausted' : 'lost';
}
