import { randomSource } from '@subcover/distributions';
import { expect, it } from 'vitest';
import { Candidate, runUpTo, type Jobs } from '../src/tuning/candidate.js';
import { throughout } from '../src/rules/rule.js';
import { race } from '../src/tuning/race.js';

const noise = randomSource('race');

/** Runs a race among made-up plans: each costs its mean plus noise, and a trial takes one step. */
function outcome(means: number[], work: number) {
  const candidates = means.map(
    (_, index) => new Candidate({ strategy: throughout({ kind: 'score', pace: index }, 2) }),
  );
  let spent = 0;
  const drive = <Result>(jobs: Jobs<Result>): Result => {
    let step = jobs.next();
    while (!step.done) {
      step = jobs.next(
        step.value.map(({ tuning, from, to }) => {
          const index = candidates.findIndex((candidate) => candidate.tuning === tuning);
          const costOf = (at: number) =>
            means[index] + 10 * noise.derive(index).stream(from + at)();
          const costs = Float32Array.from({ length: to - from }, (_, at) => costOf(at));
          spent += to - from;
          return { tuning, costs, tries: 0, trialWork: to - from, openingWork: 0 };
        }),
      );
    }
    return step.value;
  };
  drive(runUpTo([candidates[0]], 1));
  const winner = candidates.indexOf(
    drive(race(candidates, { work, trials: 2000 })) ?? candidates[0],
  );
  return { winner, spent: spent - 1 };
}

it('finds the cheapest candidate without giving the dear ones every trial', () => {
  const { winner, spent } = outcome([50, 53, 49, 60, 51, 55], 1e6);
  expect(winner).toBe(2);
  expect(spent).toBeLessThan(6 * 1000);
});

it('keeps within its work, and keeps the favourite if that is too little to race', () => {
  for (const work of [10, 100, 1000])
    expect(outcome([50, 50.1, 49.9, 50], work).spent).toBeLessThanOrEqual(work);
  expect(outcome([90, 10, 10], 1)).toEqual({ winner: 0, spent: 0 });
});
