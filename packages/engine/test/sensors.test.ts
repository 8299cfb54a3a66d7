import { Simulator } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { modelInstance } from '@subcover/model';
import { tune, tunedPolicy } from '@subcover/planner';
import { expect, test } from 'vitest';
import { sensorExample } from '../src/index.js';

test.each([
  { items: 120, rounds: 3 },
  { items: 90, elements: 150, aspect: 1.6, probability: 0.7, seed: 3, rounds: 6 },
])('tuning matches a scan of prices where a sensor repairs many misses: %o', (field) => {
  const { rounds, ...example } = field;
  const instance = modelInstance(sensorExample(example).model);
  const options = { rounds, random: randomSource(1).derive('policy') };
  const costOf = (tuning) => {
    const policy = tunedPolicy(instance, { ...options, tuning });
    const { costs } = new Simulator(policy, { worlds: randomSource(2) }).run(0, 500);
    return costs.reduce((sum, cost) => sum + cost) / costs.length;
  };
  const rule = (price) => ({ kind: 'repair', price, caution: 60, stopsByValue: false });
  const scan = [0.06, 0.12, 0.18, 0.25, 0.4, 0.7].map((price) =>
    costOf({
      strategy: { rounds, first: rule(price), middle: rule(1.4 * price), last: { kind: 'finish' } },
    }),
  );

  expect(costOf(tune(instance, options))).toBeLessThan(1.02 * Math.min(...scan));
});
