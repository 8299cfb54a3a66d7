// When a run ends. Real runs, trials, exact analysis and tuning all ask here.
import type { History, Instance, Policy, Status } from '@subcover/types';
import { goalOf } from '../goal/goal-of.js';
import type { Reason } from '../goal/goal.js';
import { problemOf } from '../state/problem.js';

type Limits<Outcome> = Pick<Policy<Outcome>, 'instance' | 'rounds'>;

/** Why there is no round to plan after this history, or null if there is one. */
export function reasonOf<Outcome>(
  { instance, rounds }: Limits<Outcome>,
  history: History<Outcome>,
): Reason | null {
  const problem = problemOf(instance);
  if (problem.reaches(history.seen.value)) return 'reached';
  const ending = goalOf(problem).ending(history);
  return ending ?? (history.rounds.length >= (rounds ?? Infinity) ? 'rounds' : null);
}

/** Whether there is a round to plan after this history, and if not, how the run has ended. */
export function statusOf<Outcome>(policy: Limits<Outcome>, history: History<Outcome>): Status {
  return statusFor(policy.instance, reasonOf(policy, history));
}

export function statusFor<Outcome>(instance: Instance<Outcome>, reason: Reason | null): Status {
  if (reason === null) return 'plan';
  if (reason === 'rounds') return 'out-of-rounds';
  if (reason === 'reached' || reason === 'exhausted') return 'done';
  return goalOf(problemOf(instance)).isOpenEnded ? 'done' : 'unreachable';
}
