import type { History, Instance, Policy, Status } from '@subcover/types';
import { problemOf } from './problem.js';

/** Whether there is a round to plan after this history, and if not, why not. */
export function statusOf<Outcome>(
  { instance, rounds }: Pick<Policy<Outcome>, 'instance' | 'rounds'>,
  history: History<Outcome>,
): Status {
  if (problemOf(instance).reaches(history.seen.value)) return 'done';
  if (!mayReachTarget(instance, history)) return 'unreachable';
  return rounds !== null && history.rounds.length >= rounds ? 'out-of-rounds' : 'plan';
}

export function mayReachTarget<Outcome>(
  instance: Instance<Outcome>,
  { seen, tried }: History<Outcome>,
): boolean {
  const problem = problemOf(instance);
  return instance.alwaysReachable === true || problem.reaches(problem.ceiling(seen, tried));
}
