import { allOrNothing, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import type { Instance } from '@subcover/types';
import { expect, test } from 'vitest';
import { greedyPolicy, Run, scorePolicy, Simulator } from '../src/index.js';

const random = randomSource(1);
const instance: Instance<ArrayLike<number>> = {
  objective: coverage(1),
  items: [
    { id: 'dear', cost: 8, distribution: sure([]) },
    { id: 'coin', cost: 1, distribution: allOrNothing([0], 0.5) },
    { id: 'cheap', cost: 4, distribution: sure([]) },
    { id: 'sure', cost: 2, distribution: sure([0]) },
    { id: 'barred', cost: 1, distribution: sure([]), attempts: 0 },
  ],
  listAll: true,
};

const policiesFor = (each: typeof instance) => [
  ...[1, 2, 5].map((rounds) => scorePolicy(each, { rounds, random })),
  greedyPolicy(each, { random }),
];

test.each([{}, { reachable: true }])(
  'short of the target, every allowed item is tried, with %j',
  async (goal) => {
    for (const policy of policiesFor({ ...instance, ...goal })) {
      const run = new Run(policy);
      await run.finish(() => []);
      expect(run.results.flat().map(({ item }) => item)).toEqual(['coin', 'sure', 'cheap', 'dear']);
      expect(new Simulator(policy, { worlds: random }).playIn(() => []).spent).toBe(15);
    }
  },
);

test('the budget still holds, and an item with no chance may reach the target', async () => {
  for (const policy of policiesFor({ ...instance, budget: 8 })) {
    expect(new Simulator(policy, { worlds: random }).playIn(() => []).spent).toBe(7);
    expect(await new Run(policy).finish((id) => (id === 'cheap' ? [0] : []))).toBe('done');
  }
});
