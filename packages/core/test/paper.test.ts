// The paper's claims, held against exact values on small made-up instances.

import { exactCost, optimalPolicy, paperBound } from '@subcover/analysis';
import { allOrNothing, independent, randomSource, sure, unreliable } from '@subcover/distributions';
import { missingElement } from '@subcover/edifice';
import { coverage } from '@subcover/functions';
import type { Instance } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { seeds, smallInstance } from '../../analysis/test/small-instances.js';
import {
  historyOf,
  nonAdaptiveGreedy,
  problemOf,
  reduce,
  reducePolicy,
  select,
} from '../src/index.js';

type Cover = Instance<ArrayLike<number>>;

const random = randomSource('paper');
const mean = (values: number[]) => values.reduce((sum, each) => sum + each, 0) / values.length;
const costOf = (instance: Cover, items: number[]) =>
  items.reduce((sum, item) => sum + instance.items.at(item)!.cost, 0);

/** The exact mean of `of(deficit)` after trying the items. */
function expected(instance: Cover, items: number[], of = (deficit: number) => deficit): number {
  const problem = problemOf(instance);
  let ways = [{ seen: instance.objective.tracker(), chance: 1 }];
  for (const item of items) {
    const next = new Map<string, (typeof ways)[number]>();
    for (const { seen, chance } of ways) {
      for (const { outcome, probability } of problem.distribution(item).support!(99)!) {
        const after = seen.clone();
        after.add(outcome);
        const key = after.key!();
        next.set(key, { seen: after, chance: (next.get(key)?.chance ?? 0) + chance * probability });
      }
    }
    ways = [...next.values()];
  }
  const deficitOf = (value: number) => (problem.reaches(value) ? 0 : problem.target - value);
  return ways.reduce((sum, { seen, chance }) => sum + chance * of(deficitOf(seen.value)), 0);
}

/** Always reachable, as the paper assumes, with costs from 1 to 625. */
function reachable(seed: number, items = 7): Cover {
  const shape = { items, elements: 2 + (seed % 7), density: 0.1 + (seed % 4) / 10 };
  const made = smallInstance(seed, { ...shape, varied: true, backed: true });
  const spread = (cost: number) => (seed % 2 === 0 ? cost : Math.min(625, cost ** 4));
  return { ...made, items: made.items.map((item) => ({ ...item, cost: spread(item.cost) })) };
}

describe('nonAdaptiveGreedy', () => {
  it('gains Q/3 for at most 3 P, and so 3 OPT (Theorem 2, Lemma 4.4)', async () => {
    for (const seed of seeds(150)) {
      const instance = reachable(seed);
      const Q = problemOf(instance).target;
      const A = nonAdaptiveGreedy(instance, { random });
      const cost = costOf(instance, A);
      expect(Q - expected(instance, A), `seed ${seed}`).toBeGreaterThan(Q / 3 - 1e-6);
      expect(Q - expected(instance, A.slice(0, -1)), `seed ${seed}`).toBeLessThan(Q / 3);
      expect(cost, `seed ${seed}`).toBeLessThanOrEqual(3 * optimalPolicy(instance).cost.mean);
      expect(cost, `seed ${seed}`).toBeLessThanOrEqual(3 * (await paperBound(instance)) + 1e-6);
    }
  });

  const hundred = seeds(100);
  it.each([
    ['listed', allOrNothing(hundred, 0.04)],
    ['too many to list', unreliable(independent(hundred, 0.5), 0.08)],
    ['too many to list, and rare', unreliable(independent(seeds(1000), 0.5), 0.008)],
  ])('is not lured by gains past the target, when outcomes are %s', (_, distribution) => {
    // The gamble's expected gain is 4, but under 0.5 of that counts toward a target of 6.
    const items = [
      { id: 'gamble', cost: 1, distribution },
      { id: 'steady', cost: 1, distribution: sure([0, 1]) },
    ];
    for (const seed of seeds(20)) {
      const instance = { objective: coverage(1000), items, target: 6 };
      expect(nonAdaptiveGreedy(instance, { random: randomSource(seed) })).toEqual([1]);
    }
  });
});

describe('select', () => {
  /** Over the algorithm's own draws: the deficit that is left, and the cost, against the paper's limits. */
  function measure(instance: Cover, listed: number[]) {
    const Δ = expected(instance, listed);
    const alpha = problemOf(instance).target / Δ;
    const sets = seeds(8).map((seed) =>
      select(instance, { listed, alpha, random: randomSource(seed) }),
    );
    for (const T of sets) expect(new Set([...listed, ...T]).size).toBe(listed.length + T.length);
    return {
      left: mean(sets.map((T) => expected(instance, [...listed, ...T]))) / Δ,
      costPerDraw: mean(sets.map((T) => costOf(instance, T))) / Math.ceil(6 * alpha),
    };
  }

  it('leaves 5/6 of the deficit at most, for 3 OPT a draw (Lemma 4.7, Claim 4.6)', () => {
    let measured = 0;
    for (const seed of seeds(100)) {
      const instance = reachable(seed, 8);
      const listed = seeds(seed % 4);
      if (expected(instance, listed) === 0) continue;
      const { left, costPerDraw } = measure(instance, listed);
      expect(left, `seed ${seed}`).toBeLessThanOrEqual(5 / 6);
      expect(costPerDraw).toBeLessThanOrEqual(3 * optimalPolicy(instance).cost.mean);
      measured++;
    }
    expect(measured).toBeGreaterThan(80);
  });

  it('does so on Example 4.1, where no few items can (Lemma 4.7)', () => {
    expect(measure(missingElement({ size: 48 }), [0]).left).toBeLessThanOrEqual(5 / 6);
  });
});

describe('reduce', () => {
  // The paper's first phase alone covers nearly everything. Short phases show where the list ends.
  describe.each([
    ["the paper's constants", {}],
    ['many short phases', { phases: 60, iterations: 1, alpha: 1 }],
  ])('with %s', (_, constants) => {
    it.each([1, 2, 3])(
      'divides the deficit by Q^(1/%i) in all but 1 of (mC)² runs (Lemma 5.3)',
      (rounds) => {
        let shortLists = 0;
        for (const seed of seeds(20)) {
          const made = smallInstance(seed, { items: 20, elements: 8, density: 0.3 });
          const singles = seeds(8).map((at) => ({
            id: `${at}`,
            cost: 1,
            distribution: sure([at]),
          }));
          const items = [...made.items, ...singles].map((item) => ({ ...item, cost: 1 }));
          const instance = { ...made, items };
          const lists = seeds(3).map((coins) => [
            ...reduce(instance, { rounds, random: randomSource(coins), ...constants }),
          ]);
          const fails = (deficit: number) => +(deficit >= 8 / 8 ** (1 / rounds) - 1e-9);
          const chance = mean(lists.map((list) => expected(instance, list, fails)));
          expect(chance, `seed ${seed}`).toBeLessThanOrEqual(1 / 28 ** 2);
          if (lists[0].length < 28) shortLists++;
        }
        // Listing every item would pass too.
        expect(shortLists).toBeGreaterThan(10);
      },
    );
  });

  it('draws each phase from the realizations that still fail (Remark 5.6)', () => {
    // With one draw a phase, each must be of a missing element that has no item listed yet.
    const constants = { phases: 16, iterations: 1, alpha: 1, drawsPerAlpha: 1 };
    const list = [...reduce(missingElement({ size: 20 }), { rounds: 1, random, ...constants })];
    expect([list[0], new Set(list).size]).toEqual([0, 16]);
  });

  it('goes on while part of a gain is missing', () => {
    const items = seeds(4).map((at) => ({ id: `${at}`, cost: 1, distribution: sure([at]) }));
    const instance = { objective: coverage(4), items, target: 2.5 };
    expect([...reduce(instance, { rounds: 1, random, iterations: 1 })]).toEqual([0, 1, 2]);
  });

  it('ends at the cap on rejections, and has a list for Q = 1 and one item', () => {
    const items = seeds(50).map((at) => ({
      id: `${at}`,
      cost: 1,
      distribution: allOrNothing([0], 0.5),
    }));
    const lengthFor = (maxRejections: number) =>
      [
        ...reduce(
          { objective: coverage(1), items },
          { rounds: 1, random, maxRejections, phases: 50 },
        ),
      ].length;
    expect(lengthFor(10)).toBeLessThan(8);
    expect(lengthFor(10_000)).toBeGreaterThan(11);
    const one = { objective: coverage(1), items: items.slice(0, 1) };
    expect([...reduce(one, { rounds: 3, random })]).toEqual([0]);
  });

  it.each(['alpha', 'drawsPerAlpha', 'share', 'phases', 'iterations', 'maxRejections'])(
    'refuses a bad %s before its list is read',
    (name) => {
      for (const value of [0, NaN]) {
        expect(() => reduce(reachable(0), { rounds: 2, random, [name]: value })).toThrow(name);
      }
    },
  );
});

describe('reducePolicy', () => {
  it("stops at the paper's thresholds, skips those that are met, and ends at the target", () => {
    const instance = missingElement({ size: 64 });
    const policy = reducePolicy(instance, { rounds: 3, random });
    const stopAfter = (...sizes: number[]) => {
      const rounds = sizes.map((size, item) => [{ item, outcome: seeds(size) }]);
      return policy.nextRound(historyOf(instance, rounds)).stopAt;
    };
    expect([stopAfter(), stopAfter(48), stopAfter(61), stopAfter(48, 60)]).toEqual([
      48, 60, 64, 64,
    ]);
  });

  it('always succeeds, never beats OPT, and is mostly near it (Theorem 3)', () => {
    const ratios = seeds(40).map((seed) => {
      const instance = smallInstance(seed, { items: 6, elements: 6, backed: true });
      const policy = reducePolicy(instance, { rounds: 1 + (seed % 3), random });
      const { cost, successProbability } = exactCost(policy);
      expect(successProbability).toBe(1);
      return cost.mean / optimalPolicy(instance).cost.mean;
    });
    expect(Math.min(...ratios)).toBeGreaterThan(1 - 1e-9);
    // The theorem's factor, with a constant of 1, is over 70 here.
    expect(mean(ratios)).toBeLessThan(2);
  });
});
