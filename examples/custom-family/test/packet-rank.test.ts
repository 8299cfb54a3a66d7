import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exactCost, optimalPolicy } from '@subcover/analysis';
import { greedyPolicy, reducePolicy, scorePolicy } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { checkDistribution, checkFamily } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import { codedPacket, packetRank } from '../src/index.js';

const instance = {
  objective: packetRank(3),
  items: [
    { id: 'peer a', cost: 1, distribution: codedPacket([0, 1], 0.3) },
    { id: 'peer b', cost: 1, distribution: codedPacket([1, 2]) },
    { id: 'peer c', cost: 2, distribution: codedPacket([2], 0.5) },
    ...[0, 1, 2].map((at) => ({ id: `origin ${at}`, cost: 6, distribution: codedPacket([at]) })),
  ],
};

it('imports only the contracts', () => {
  const folder = new URL('../src/', import.meta.url);
  const source = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), 'utf8'));
  const imports = source.join().match(/(from|import) '[^.].*'/g);
  expect(new Set(imports)).toEqual(new Set(["from '@subcover/types'"]));
});

it('sends each XOR of the blocks held equally often', () => {
  expect(codedPacket([0, 2], 0.25).support?.(4)).toEqual(
    [0b001, 0b100, 0b101, 0].map((outcome) => ({ outcome, probability: 0.25 })),
  );
});

it('is worth the logarithm of the number of packets that can be combined', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(63)), (packets) => {
      const tracker = packetRank(6).tracker();
      const span = new Set([0]);
      for (const packet of packets) {
        tracker.add(packet);
        for (const each of [...span]) span.add(each ^ packet);
      }
      expect(2 ** tracker.value).toBe(span.size);
    }),
  );
});

it('passes the conformance kit', () => {
  checkFamily(instance, { randomSource });
  for (const { distribution } of instance.items) checkDistribution(distribution, { randomSource });
});

const options = { rounds: 2, random: randomSource(1) };
const batch = { ...options, mode: 'batch', confidence: 0.9 };

it.each([
  ['tuned', tunedPolicy],
  ['score', scorePolicy],
  ['reduce', reducePolicy],
  ['greedy', greedyPolicy],
  ['optimal', () => optimalPolicy(instance)],
])('always decodes under %s, for no less than the optimum', (_, policyFor) => {
  const { cost, successProbability } = exactCost(policyFor(instance, options));
  expect(successProbability).toBeCloseTo(1, 9);
  expect(cost.mean).toBeGreaterThan(optimalPolicy(instance).cost.mean - 1e-9);
  expect(cost.mean).toBeLessThan(2 * optimalPolicy(instance).cost.mean);
});

it.each([
  ['tuned', tunedPolicy],
  ['score', scorePolicy],
  ['reduce', reducePolicy],
])('decodes with the confidence asked for under %s in batches', (_, policyFor) => {
  expect(exactCost(policyFor(instance, batch)).successProbability).toBeGreaterThanOrEqual(0.9);
});
