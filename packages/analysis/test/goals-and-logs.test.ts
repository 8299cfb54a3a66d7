import { greedyPolicy } from '@subcover/core';
import { allOrNothing, pastRuns, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expect, test } from 'vitest';
import { exactCost, lowerBounds, optimalPolicy } from '../src/index.js';

const random = randomSource(1);
const coin = { id: 'coin', cost: 1, distribution: allOrNothing([0], 0.5) };
const dear = { id: 'dear', cost: 16, distribution: sure([0]) };

test('three attempts at a coin, and then a sure item, cost 1.75 + 16/8', () => {
  const instance = { objective: coverage(1), items: [{ ...coin, attempts: 3 }, dear] };
  expect(optimalPolicy(instance).cost.mean).toBe(3.75);
  expect(exactCost(greedyPolicy(instance, { random })).cost.mean).toBe(3.75);
});

test('the best use of a budget is the sure item if it fits, and else the coin', () => {
  const within = (budget: number) =>
    optimalPolicy({ objective: coverage(1), items: [coin, dear], budget });
  expect(within(16)).toMatchObject({ value: 1, cost: { mean: 16 } });
  expect(within(17)).toMatchObject({ value: 1, cost: { mean: 9 } });
  expect(within(15)).toMatchObject({ value: 0.5, cost: { mean: 1 } });
});

test('among cases, a cheap try that covers nothing is worth what it tells', () => {
  // The probe covers the weightless element 1 just when `left` is the one that works.
  const worlds = pastRuns(
    [
      [[1], [0], []],
      [[], [], [0]],
    ],
    { kind: 'exhaustive' },
  );
  const items = ['probe', 'left', 'right'].map((id, item) => ({
    id,
    cost: item === 0 ? 1 : 10,
    distribution: worlds.marginal(item),
  }));
  expect(
    optimalPolicy({ objective: coverage(2, { weights: [1, 0] }), items, worlds }).cost.mean,
  ).toBe(11);
});

test('no cost is bounded from below under a budget', async () => {
  const { best } = await lowerBounds(
    { objective: coverage(1), items: [coin, dear], budget: 3 },
    { random },
  );
  expect(best).toBeNull();
});
