import { allOrNothing, randomSource, sure } from '@subcover/distributions';
import { exactCost, optimalRounds } from '@subcover/exact';
import { coverage } from '@subcover/functions';
import { Simulator } from '@subcover/core';
import { expect, test } from 'vitest';
import { tune, tunedPolicy } from '../src/index.js';
import { throughout } from '../src/rules/rule.js';

const random = randomSource(1);

function instanceOf(seed: number, count: number) {
  const draw = randomSource(seed).stream(0);
  const items = Array.from({ length: count - 1 }, (_, id) => ({
    id: `${id}`,
    cost: 1 + Math.floor(9 * draw()),
    distribution: allOrNothing(
      [0, 1, 2, 3, 4].filter(() => draw() < 0.45),
      0.4 + 0.5 * draw(),
    ),
  }));
  return {
    objective: coverage(5),
    items: [...items, { id: 'dear', cost: 30, distribution: sure([0, 1, 2, 3, 4]) }],
  };
}

test.each([1, 2, 3])(
  'a small plan with %d rounds, followed through every outcome, costs the optimum',
  (rounds) => {
    for (let seed = 0; seed < 5; seed++) {
      const instance = instanceOf(seed, 7);
      const tuning = tune(instance, { rounds, random });
      // A copy of the instance stands for another thread, which has not solved it yet.
      const { cost } = exactCost(tunedPolicy({ ...instance }, { rounds, random, tuning }));
      expect(tuning.isOptimal).toBe(true);
      expect(cost.mean).toBeCloseTo(optimalRounds(instance, { rounds }).cost.mean, 9);
    }
  },
);

test('a plan over some of the items keeps the chance that the others give', () => {
  const tuning = { strategy: throughout({ kind: 'exact', items: [0, 1, 2] }, 2) };
  const policy = tunedPolicy(instanceOf(1, 9), { rounds: 2, random, tuning });
  expect([...new Simulator(policy, { worlds: random }).run(0, 100).reached]).not.toContain(0);
});

test('only a plan that was worked out in full is called the best', () => {
  const options = { rounds: 2, random, effort: 0.01, baselineEffort: 0.01 };
  expect(tune(instanceOf(1, 22), options).isOptimal).toBeUndefined();
  expect(tune({ ...instanceOf(1, 5), budget: 9 }, options).isOptimal).toBeUndefined();
});
