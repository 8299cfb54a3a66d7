// `tuned` with limits: a schedule of items, each with the cost at which it is stopped.
import { problemOf, type Problem } from '@subcover/core';
import { evidenceOf, memoized } from '@subcover/core/internal';
import type { History, RandomSource, Round } from '@subcover/types';
import type { PolicyMaker } from '../maker.js';
import { tuned } from '../tuned/maker.js';
import { casesAfter } from './cases.js';
import { scheduleForCases, scheduleForSample } from './choose.js';

/** Any other policy gives its own limits, or has what is left of the budget for one. */
export function scheduled<Outcome>(maker: PolicyMaker<Outcome>): PolicyMaker<Outcome> {
  return maker === (tuned as PolicyMaker<Outcome>) ? (schedule as PolicyMaker<Outcome>) : maker;
}

/** A later round plans only what is left over, and does so in every trial, so it gets this share of the effort. */
const LATER = 0.1;

/** A schedule does not depend on the rounds that follow it, so those of `compare` share the first. */
const firstRounds = memoized<(problem: Problem<unknown>) => Map<string, Round>>(() => new Map());

const schedule: PolicyMaker = {
  name: tuned.name,
  create(instance, { rounds, random, effort }) {
    const problem = problemOf(instance);
    const known = firstRounds(problem);
    const key = `${random.stream(0)()} ${effort}`;
    const nextRound = (history: History<unknown>): Round => {
      if (history.rounds.length > 0) return roundAfter(problem, history, random, LATER * effort);
      // Folds are given less effort, but their first schedules must be as good as the one that they vouch for.
      if (!known.has(key))
        known.set(key, roundAfter(problem, history, random, Math.max(1, effort)));
      return known.get(key) as Round;
    };
    return { name: tuned.name, instance, rounds, nextRound };
  },
};

function roundAfter<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  random: RandomSource,
  effort: number,
): Round {
  const { runs, room } = casesAfter(problem, history, random);
  const choose = evidenceOf(problem).isComplete ? scheduleForCases : scheduleForSample;
  const slots = choose(runs, room, effort);
  return {
    items: slots.map(({ item }) => item),
    limits: slots.map(({ limit }) => (limit < Infinity ? limit : null)),
    stopAt: problem.target,
  };
}
