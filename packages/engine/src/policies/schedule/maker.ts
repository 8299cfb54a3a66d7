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

/** A schedule does not depend on the rounds that follow it, so those of `compare` share the first. */
const firstRounds = memoized<(problem: Problem<unknown>) => Map<number, Round>>(() => new Map());

const schedule: PolicyMaker = {
  name: tuned.name,
  create(instance, { rounds, random }) {
    const problem = problemOf(instance);
    const known = firstRounds(problem);
    const seed = random.stream(0)();
    const nextRound = (history: History<unknown>): Round => {
      if (history.rounds.length > 0) return roundAfter(problem, history, random);
      if (!known.has(seed)) known.set(seed, roundAfter(problem, history, random));
      return known.get(seed) as Round;
    };
    return { name: tuned.name, instance, rounds, nextRound };
  },
};

function roundAfter<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  random: RandomSource,
): Round {
  const { runs, room } = casesAfter(problem, history, random);
  const slots = (evidenceOf(problem).isComplete ? scheduleForCases : scheduleForSample)(runs, room);
  return {
    items: slots.map(({ item }) => item),
    limits: slots.map(({ limit }) => (limit < Infinity ? limit : null)),
    stopAt: problem.target,
  };
}
