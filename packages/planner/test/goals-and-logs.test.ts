import { Run, Simulator } from '@subcover/core';
import { allOrNothing, pastRuns, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expect, test } from 'vitest';
import { runTuningJob, tunedPolicy } from '../src/index.js';
import { throughout } from '../src/rules/rule.js';

const random = randomSource(1);

test('a candidate is judged on runs that it has not seen', () => {
  // In each run one cheap item works, and in no other run. Only a plan that has seen the run finds it.
  const count = 20;
  const runs = Array.from({ length: count }, (_, run) =>
    Array.from({ length: count + 1 }, (_, item) => (item === run || item === count ? [0] : [])),
  );
  const worlds = pastRuns(runs);
  const items = runs[0].map((_, item) => ({
    id: `${item}`,
    cost: item < count ? 1 : 1000,
    distribution: worlds.marginal(item),
  }));
  const job = {
    tuning: { strategy: throughout({ kind: 'score', pace: 1 }, 1) },
    searchWork: 0,
    from: 0,
    to: 10,
  };
  const { costs } = runTuningJob(
    { objective: coverage(1), items, worlds },
    { rounds: 1, random },
    job,
  );
  expect(Math.min(...costs)).toBeGreaterThan(1000);
});

test('a budget goes on the one large item that greedy would pass over', () => {
  const items = [
    { id: 'small', cost: 1, distribution: sure([0, 1]) },
    { id: 'large', cost: 10, distribution: allOrNothing([2, 3, 4, 5, 6, 7, 8, 9], 0.9) },
  ];
  const policy = tunedPolicy(
    { objective: coverage(10), items, budget: 10 },
    { rounds: 1, random, effort: 0.05 },
  );
  expect(new Run(policy).next().items).toEqual(['large']);
});

test('a cheap coin uses all of its attempts before the dear item', () => {
  const items = [
    { id: 'coin', cost: 1, distribution: allOrNothing([0], 0.5), attempts: 3 },
    { id: 'dear', cost: 16, distribution: sure([0]) },
  ];
  const policy = tunedPolicy(
    { objective: coverage(1), items },
    { rounds: 1, random, effort: 0.05 },
  );
  expect(new Run(policy).next().items).toEqual(['coin', 'coin', 'coin', 'dear']);
  const { costs } = new Simulator(policy, { worlds: random.derive('worlds') }).run(0, 200);
  expect(new Set(costs)).toEqual(new Set([1, 2, 3, 19]));
});
