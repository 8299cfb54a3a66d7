import { describe, expect, it } from 'vitest';
import { greedyPolicy, inBatches, reducePolicy, Run, scorePolicy, Simulator } from '@subcover/core';
import { allOrNothing, randomSource } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { tunedPolicy } from '@subcover/planner';
import { itemsOf } from './instances.js';

const TRIALS = 600;
const random = randomSource('policy');
const worlds = randomSource('fresh worlds');

/** Each item covers an element of its own with probability 0.3, so the value is binomial. */
const coins = (count, target) => ({
  objective: coverage(count),
  items: itemsOf(...Array.from({ length: count }, (_, at) => [1, allOrNothing([at], 0.3)])),
  target,
});

function chanceOfAtLeast(target, count) {
  if (target <= 0 || count === 0) return target <= 0 ? 1 : 0;
  let [short, term] = [0, 0.7 ** count];
  for (let hits = 0; hits < target; hits++) {
    short += term;
    term *= ((count - hits) / (hits + 1)) * (0.3 / 0.7);
  }
  return 1 - short;
}

describe.each([
  ['tuned', tunedPolicy],
  ['score', scorePolicy],
  ['reduce', reducePolicy],
])('%s in batches', (_, policyFor) => {
  const quick = { random, mode: 'batch', samples: 8, maxRejections: 10, effort: 0.1 };

  it.each([0.5, 0.8, 0.95])(
    'buys in one round about the fewest items that give %d',
    (confidence) => {
      const policy = policyFor(coins(40, 4), { ...quick, rounds: 1, confidence });
      const { length } = new Run(policy).next().items;
      expect(chanceOfAtLeast(4, length)).toBeGreaterThanOrEqual(confidence);
      expect(chanceOfAtLeast(4, length - 2)).toBeLessThan(confidence);
    },
  );

  it.each([
    ['all but surely', 40, 2, 0.8],
    ['all but surely', 40, 3, 0.9],
    ['in 89 worlds of 100', 20, 2, 0.8],
  ])(
    'keeps its confidence when the target is reachable %s (%d items, %d rounds, %d)',
    (_, count, rounds, confidence) => {
      const policy = policyFor(coins(count, 4), { ...quick, rounds, confidence });
      const { reached } = new Simulator(policy, { worlds }).run(0, TRIALS);
      const rate = reached.reduce((sum, each) => sum + each, 0) / TRIALS;
      const error = 2.5 * Math.sqrt((confidence * (1 - confidence)) / TRIALS);
      expect(rate).toBeGreaterThan(confidence - error);
      // Not much more: at least half of the risk that was allowed is used.
      expect(rate).toBeLessThan((1 + confidence) / 2 + error);
    },
  );

  it('gives all that can be had when the confidence cannot', () => {
    const policy = policyFor(coins(10, 4), { ...quick, rounds: 1, confidence: 0.95 });
    expect(new Run(policy).next().items).toHaveLength(10);
  });

  it.each([0, 95, NaN])('refuses the confidence %d', (confidence) => {
    expect(() => policyFor(coins(5, 1), { ...quick, rounds: 2, confidence })).toThrow('confidence');
  });
});

it('greedy has no batch mode', () => {
  expect(() => inBatches(greedyPolicy(coins(5, 1), { random }), { random })).toThrow(
    'no batch mode',
  );
});
