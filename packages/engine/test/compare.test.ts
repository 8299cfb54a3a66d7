import { summarize } from '@subcover/analysis';
import { mergeTrials, Simulator } from '@subcover/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, plan, preparePolicy, runTrials, sensorExample } from '../src/index.js';
import { modelOf, smallItems } from './models.js';

const { model } = sensorExample({ items: 30, probability: 0.7 });
const options = { seed: 5, target: '90%', effort: 0.03 };

test('plan, compare, merged ranges and a prepared policy all give the same trials', async () => {
  const [row] = (await compare(model, { ...options, rounds: [3], trials: 50 })).results;
  const planned = await plan(model, { ...options, trials: 50 });
  const merged = mergeTrials([
    await runTrials(model, { ...options, from: 17, to: 50 }),
    await runTrials(model, { ...options, from: 0, to: 17 }),
  ]);
  const { policy, worlds } = await preparePolicy(model, options);

  expect(row.cost).toMatchObject(planned.expectedCost);
  expect(row.cost).toMatchObject(summarize(merged).cost);
  expect(new Simulator(policy, { worlds }).run(0, 50)).toEqual(merged);
});

test('each row tells its saving over fewer rounds and its ratio to the bound', async () => {
  const { results, lowerBound } = await compare(model, {
    ...options,
    policies: ['score', 'greedy', 'score'],
    rounds: [3, 1, 3],
    trials: 60,
  });
  expect(results.map(({ policy, rounds }) => `${policy} ${rounds}`)).toEqual([
    'score 1',
    'score 3',
    'greedy null',
  ]);
  const [one, three, greedy] = results;
  expect(three.saving).toMatchObject({
    overRounds: 1,
    mean: expect.closeTo(one.cost.mean - three.cost.mean, 9),
  });
  expect([one.saving, greedy.saving]).toEqual([null, null]);
  expect(greedy.ratioToBound).toBeCloseTo(greedy.cost.mean / lowerBound!.value, 9);
  expect(greedy.ratioToBound).toBeGreaterThan(1);
});

test("optimal's cost is exact, however few the trials", async () => {
  const coins = modelOf({
    first: { cost: 1, outcomes: [[0.3, 'a']] },
    second: { cost: 2, outcomes: [[0.4, 'a']] },
    sure: { cost: 10, outcomes: [[1, 'a']] },
  });
  const exactly = (cost: number) => ({
    mean: expect.closeTo(cost, 9),
    high: expect.closeTo(cost, 9),
  });
  const optimal = { policy: 'optimal', trials: 2 } as const;
  const { results } = await compare(coins, { policies: ['optimal'], trials: 2 });

  expect(results[0]).toMatchObject({ rounds: null, exact: true, cost: exactly(1 + 0.7 * (2 + 6)) });
  expect(await plan(coins, { ...optimal, observed: [[{ item: 0, outcome: [] }]] })).toMatchObject({
    items: ['second'],
    expectedCost: exactly(2 + 6),
  });
  expect((await plan(coins, { ...optimal, require: ['second'] })).expectedCost).toMatchObject(
    exactly(2 + 0.6 * (1 + 7)),
  );
});

test('the lower bound never exceeds the optimum, which its own trials bear out', async () => {
  await fc.assert(
    fc.asyncProperty(
      smallItems,
      fc.integer({ min: 1, max: 4 }),
      fc.boolean(),
      async (items, target, isBound) => {
        const small = modelOf(items);
        const asked = { target, require: isBound ? ['item0'] : [] };
        const { lowerBound, results } = await compare(small, {
          ...asked,
          policies: ['optimal'],
          trials: 10,
        });
        const played = summarize(
          await runTrials(small, { ...asked, policy: 'optimal', from: 0, to: 1500 }),
        );
        const { mean, low, high } = played.cost;
        expect(lowerBound?.value ?? 0).toBeLessThanOrEqual(results[0].cost.mean + 1e-9);
        expect(Math.abs(results[0].cost.mean - mean)).toBeLessThanOrEqual(high - low + 1e-9);
      },
    ),
    { numRuns: 25 },
  );
});

test('an unreachable target is compared at no cost and with no success', async () => {
  expect(await compare(model, { target: 1e6, rounds: [2] })).toMatchObject({
    status: 'unreachable',
    lowerBound: null,
    results: [{ rounds: 2, cost: { mean: 0 }, successProbability: 0 }],
  });
});
