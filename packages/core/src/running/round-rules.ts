import { PolicyError, type History, type Policy, type Round } from '@subcover/types';
import { problemOf, type Problem } from '../state/problem.js';

/** Whether a round stops after `tries` items have brought the value to `value`. */
export function hasStopped<Outcome>(
  problem: Problem<Outcome>,
  { stopAt, required = 0 }: Omit<Round, 'items'>,
  tries: number,
  value: number,
): boolean {
  if (stopAt === null || tries < Math.max(1, required)) return false;
  return problem.reaches(value, Math.min(stopAt, problem.target));
}

/** Marks the item as taken, and throws if the policy had no right to list it. */
export function claim(policy: { readonly name: string }, taken: Uint8Array, item: number): void {
  if (taken[item] !== 0) {
    const fault = taken[item] === undefined ? 'which does not exist' : 'a second time';
    throw new PolicyError(`policy ${policy.name} listed item ${item} ${fault}.`);
  }
  taken[item] = 1;
}

/** A round's list written out, without the tail that comes after the round has surely stopped. */
export function wholeList<Outcome>(
  policy: Policy<Outcome>,
  history: History<Outcome>,
  round: Round,
): number[] {
  const problem = problemOf(policy.instance);
  const taken = new Uint8Array(history.tried);
  const list: number[] = [];
  const surelyStopsWithin = (length: number): boolean => {
    const unlisted = new Uint8Array(taken.length).fill(1);
    for (let at = 0; at < length; at++) unlisted[list[at]] = 0;
    return hasStopped(problem, round, length, problem.floor(history.seen, unlisted));
  };

  // Checking at every power of two spares a slow list most of its needless tail.
  for (const item of round.items) {
    claim(policy, taken, item);
    const length = list.push(item);
    if ((length & (length - 1)) === 0 && surelyStopsWithin(length)) break;
  }
  return list.slice(0, firstTrue(list.length, surelyStopsWithin));
}

/** The first number below `count` that passes a test which stays passed, or else `count`. */
export function firstTrue(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
