import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { exactCost, optimalPolicy } from '@subcover/analysis';
import { greedyPolicy, reducePolicy, scorePolicy } from '@subcover/core';
import { empirical, randomSource, sure } from '@subcover/distributions';
import { checkFamily } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import { packetRank } from '../packet-rank.js';

// Made up: four peers that send one of a few packets or lose it, and a dear, sure origin.
const instance = {
  objective: packetRank(3),
  items: [
    { id: 'peer a', cost: 1, distribution: empirical([0b011, 0b110, 0]) },
    { id: 'peer b', cost: 1, distribution: empirical([0b101, 0b011]) },
    { id: 'peer c', cost: 2, distribution: empirical([0b111, 0]) },
    { id: 'peer d', cost: 2, distribution: empirical([0b001, 0b110]) },
    ...[1, 2, 4].map((block) => ({ id: `origin ${block}`, cost: 6, distribution: sure(block) })),
  ],
};

it('imports only the contracts', () => {
  const source = readFileSync(new URL('../packet-rank.ts', import.meta.url), 'utf8');
  expect(source.match(/(from|import) '.*'/g)).toEqual(["from '@subcover/types'"]);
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
