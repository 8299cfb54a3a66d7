import { historyOf, problemOf, Simulator } from '@subcover/core';
import type { History, Policy, RandomSource } from '@subcover/types';

/** One item tried, and where that left things. */
export interface Try {
  readonly item: number;
  readonly covered: readonly number[];
  readonly gain: number;
  readonly value: number;
  readonly spent: number;
}

export interface RecordedRound {
  readonly list: readonly number[];
  readonly stopAt: number | null;
  /** The head of the list, as far as the round got. */
  readonly tries: readonly Try[];
}

export interface Recording {
  readonly target: number;
  /** The most rounds allowed, or null if there is no limit. */
  readonly allowed: number | null;
  readonly rounds: readonly RecordedRound[];
}

/** Plays one trial of a policy, and notes every step. */
export function record(
  policy: Policy<ArrayLike<number>>,
  worlds: RandomSource,
  trial: number,
): Recording {
  return recordingOf(policy, new Simulator(policy, { worlds }).play(trial).rounds);
}

/** Every step of rounds that a policy played, whose values are whole numbers. */
export function recordingOf(
  policy: Policy<ArrayLike<number>>,
  played: History<ArrayLike<number>>['rounds'],
): Recording {
  const { instance } = policy;
  const { costs, target, tolerance } = problemOf(instance);
  const seen = instance.objective.tracker();
  let spent = 0;
  const rounds = played.map((observations, at): RecordedRound => {
    const { items, stopAt } = policy.nextRound(historyOf(instance, played.slice(0, at)));
    const tries = observations.map(({ item, outcome }): Try => {
      const before = Math.round(seen.value);
      seen.add(outcome, item);
      const value = Math.round(seen.value);
      spent += costs[item];
      return { item, covered: Array.from(outcome), gain: value - before, value, spent };
    });
    return { list: [...items], stopAt: stopAt && Math.ceil(stopAt - tolerance), tries };
  });
  return { target: Math.ceil(target - tolerance), allowed: policy.rounds, rounds };
}
