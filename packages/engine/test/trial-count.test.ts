import { summarize } from '@subcover/analysis';
import { allOrNothing } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expect, test } from 'vitest';
import { plan, runTrials } from '../src/index.js';

/** Each item covers two elements of its own, so the tries for a target are negative binomial. */
const items = Array.from({ length: 2100 }, (_, at) => ({
  id: `${at}`,
  cost: 1,
  distribution: allOrNothing([2 * at, 2 * at + 1], 0.8),
}));
const instance = { objective: coverage(4200), items };
const options = { policy: 'greedy' } as const;

test('slow trials stop once the mean is known to a percent, and are the first of the usual ones', async () => {
  // 60 successes take 75 tries on average, with a standard deviation of 4.3.
  const { trials, expectedCost } = await plan(instance, { ...options, target: 120 });
  expect(trials).toBeLessThan(500);
  expect(expectedCost.high / expectedCost.mean).toBeLessThan(1.011);
  expect(Math.abs(expectedCost.mean - 75)).toBeLessThan(1);
  const usual = await runTrials(instance, { ...options, target: 120, from: 0, to: trials });
  expect(summarize(usual).cost.mean).toBe(expectedCost.mean);
});

test('costs that vary widely keep all of their trials', async () => {
  expect((await plan(instance, { ...options, target: 4 })).trials).toBe(500);
});
