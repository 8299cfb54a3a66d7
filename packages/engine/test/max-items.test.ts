import { Simulator } from '@subcover/core';
import { allOrNothing, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, plan, preparePolicy } from '../src/index.js';

const set = fc.record({
  cost: fc.integer({ min: 1, max: 9 }),
  covers: fc.uniqueArray(fc.nat(6), { minLength: 1, maxLength: 4 }),
});

test('sure items get the most value within the limits, and of such sets the cheapest', async () => {
  const limits = fc.record({
    maxItems: fc.integer({ min: 1, max: 3 }),
    target: fc.constantFrom(undefined, 4),
    budget: fc.constantFrom(undefined, 12),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(set, { minLength: 4, maxLength: 7 }),
      limits,
      async (sets, options) => {
        const { maxItems, target = Infinity, budget = Infinity } = options;
        const scores = Array.from({ length: 2 ** sets.length }, (_, bits) =>
          sets.filter((_, at) => (bits >> at) & 1),
        )
          .filter((some) => some.length <= maxItems)
          .map((some) => [
            Math.min(target, new Set(some.flatMap(({ covers }) => covers)).size),
            some.reduce((sum, { cost }) => sum + cost, 0),
          ])
          .filter(([, cost]) => cost <= budget)
          .sort((a, b) => b[0] - a[0] || a[1] - b[1]);
        const items = sets.map(({ cost, covers }, id) => ({
          id: `${id}`,
          cost,
          distribution: sure(covers),
        }));
        const report = await plan({ objective: coverage(7), items }, { ...options, effort: 0.01 });
        expect([report.expectedValue!.mean, report.expectedCost.mean]).toEqual(scores[0]);
      },
    ),
    { numRuns: 40 },
  );
});

/** Four cheap items cover an element each, and two dear ones cover two each. */
const instance = {
  objective: coverage(4),
  items: [
    ...[0, 1, 2, 3].map((element) => ({
      id: `small${element}`,
      cost: 1,
      distribution: allOrNothing([element], 0.9),
    })),
    ...[0, 2].map((element) => ({
      id: `large${element}`,
      cost: 9,
      distribution: allOrNothing([element, element + 1], 0.9),
    })),
  ],
};

test('every policy spends two places on the large items, as the optimum does', async () => {
  const policies = ['tuned', 'score', 'greedy', 'optimal'];
  const { results } = await compare(instance, { maxItems: 2, policies, rounds: [1], effort: 0.01 });
  for (const { expectedValue } of results) expect(expectedValue!.mean).toBeCloseTo(3.6, 9);
});

test('no run passes the limit, with attempts, required items or batches', async () => {
  for (const more of [{ attempts: 3 }, { require: ['small0'] }, { mode: 'batch' as const }]) {
    const { policy, worlds } = await preparePolicy(instance, {
      maxItems: 3,
      target: 4,
      policy: 'score',
      ...more,
    });
    const simulator = new Simulator(policy, { worlds });
    const tries = Array.from(
      { length: 50 },
      (_, trial) => simulator.play(trial).rounds.flat().length,
    );
    expect(Math.max(...tries)).toBe(3);
  }
});

test('a run at its limit says so, and how to go on', async () => {
  const report = await plan(instance, { maxItems: 1, observed: [[{ item: 4, outcome: [0, 1] }]] });
  expect(report).toMatchObject({
    status: 'done',
    reason: 'max-items',
    advice: [{ options: { maxItems: 2 } }],
  });
  await expect(plan(instance, { maxItems: 1, require: ['small0', 'small1'] })).rejects.toThrow(
    /room for 1/,
  );
});
