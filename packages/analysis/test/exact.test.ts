import { greedyPolicy, historyOf, scorePolicy } from '@subcover/core';
import { allOrNothing, finite, randomSource, sampler, sure } from '@subcover/distributions';
import { edificeInstance, missingElement } from '@subcover/edifice';
import { coverage, custom } from '@subcover/functions';
import { LimitError, PolicyError, type Tracker } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import {
  adaptivityGap,
  exactCost,
  optimalOrder,
  optimalPolicy,
  optimalRounds,
  simulate,
} from '../src/index.js';
import { bruteForce } from './brute-force.js';
import { seeds, smallInstance, type Small } from './small-instances.js';

const random = randomSource('exact');
const varied = (seed: number, items: number) =>
  smallInstance(seed, { items, elements: 4, varied: true, backed: seed % 3 === 0 });

/** The same instance with nothing to go on but a tracker, which may not even have a key. */
function opaque(instance: Small, hasKey: boolean): Small {
  const hide = (inner: Tracker<ArrayLike<number>>): Tracker<ArrayLike<number>> => ({
    get value() {
      return inner.value;
    },
    gain: (outcome) => inner.gain(outcome),
    add: (outcome) => inner.add(outcome),
    clone: () => hide(inner.clone()),
    key: hasKey ? () => inner.key!() : undefined,
  });
  const { maximum, smallestGain, tracker } = instance.objective;
  return {
    items: instance.items,
    objective: { maximum, smallestGain, tracker: () => hide(tracker()) },
    target: instance.target ?? instance.objective.maximum,
  };
}

describe('the exact optima', () => {
  it('match a brute force over decision trees', () => {
    const chances = seeds(80).map((seed) => {
      const instance = varied(seed, 5);
      const { cost, successProbability } = optimalPolicy(instance);
      expect(cost.mean, `seed ${seed}`).toBeCloseTo(bruteForce(instance).adaptive(), 9);
      expect(successProbability).toBeCloseTo(bruteForce(instance).chance(), 12);
      return successProbability;
    });
    expect(chances.filter((chance) => chance > 0 && chance < 1).length).toBeGreaterThan(20);
  });

  it.each([1, 2, 3])('match a brute force over lists and stop values in %i rounds', (rounds) => {
    for (const seed of seeds(40)) {
      const instance = varied(seed, rounds === 1 ? 5 : 4);
      const { cost, successProbability } = optimalRounds(instance, { rounds });
      expect(cost.mean, `seed ${seed}`).toBeCloseTo(bruteForce(instance).inRounds(rounds), 9);
      expect(successProbability).toBeCloseTo(bruteForce(instance).chance(), 12);
    }
  });

  it('cost what their policies cost when played, and less with every round', () => {
    for (const seed of seeds(30)) {
      const instance = varied(seed, 6);
      const optima = [1, 2, 3].map((rounds) => optimalRounds(instance, { rounds }));
      optima.push(optimalPolicy(instance));
      optima.forEach((optimum, at) => {
        const played = exactCost(optimum);
        expect(played.cost.mean).toBeCloseTo(optimum.cost.mean, 9);
        expect(played.cost.p95).toBe(optimum.cost.p95);
        expect(played.successProbability).toBeCloseTo(optima[0].successProbability, 12);
        expect(optimum.cost.mean).toBeLessThanOrEqual((optima[at - 1] ?? optimum).cost.mean + 1e-9);
      });
    }
  });

  it.each([true, false])('are the same through a bare tracker (with a key: %s)', (hasKey) => {
    for (const seed of seeds(25)) {
      const made = varied(seed, 5);
      const instance = { ...made, target: made.target ?? made.objective.maximum };
      for (const rounds of [1, 2, 5]) {
        const { mean } = optimalRounds(instance, { rounds }).cost;
        const optimum = optimalRounds(opaque(instance, hasKey), { rounds });
        expect(optimum.cost.mean).toBeCloseTo(mean, 9);
        expect(exactCost(optimum).cost.mean).toBeCloseTo(mean, 9);
      }
    }
  });

  it('work on a function of plain numbers', () => {
    const die = finite([1, 2, 3].map((outcome) => ({ outcome, probability: 1 / 3 })));
    const instance = {
      objective: custom((rolls: number[]) => rolls.reduce((sum, roll) => sum + roll, 0)),
      items: ['a', 'b', 'c'].map((id) => ({ id, cost: 1, distribution: die })),
      target: 3,
    };
    expect(optimalPolicy(instance).cost.mean).toBeCloseTo(1 + 2 / 3 + 1 / 9, 12);
  });

  it('go on from any history, even one that they were not made for or thought impossible', () => {
    for (const seed of seeds(20)) {
      const instance = smallInstance(seed, { items: 6, elements: 5, backed: true });
      const after = (outcome: number[]) => historyOf(instance, [[{ item: 1, outcome }]]);
      const history = after([0, 3]);
      const rest = instance.items.with(1, { id: 'done', cost: 0, distribution: sure([0, 3]) });
      const expected = bruteForce({ ...instance, items: rest }).adaptive();
      expect(optimalPolicy(instance, { history }).cost.mean).toBeCloseTo(expected, 9);
      for (const start of [undefined, after([1, 2, 4])]) {
        const policy = optimalPolicy(instance, { history: start });
        expect(exactCost(policy, { history }).cost.mean).toBeCloseTo(expected, 9);
      }
    }
  });

  it('give the whole distribution of the cost', () => {
    const items = [1, 2, 40].map((cost, at) => ({
      id: `${cost}`,
      cost,
      distribution: allOrNothing([0], at < 2 ? 0.75 : 0.5),
    }));
    expect(optimalOrder({ objective: coverage(1), items })).toMatchObject({
      order: [0, 1, 2],
      cost: { mean: 4, low: 4, high: 4, p95: 43 },
      successProbability: 31 / 32,
      distribution: [
        { cost: 1, probability: 3 / 4 },
        { cost: 3, probability: 3 / 16 },
        { cost: 43, probability: 1 / 16 },
      ],
    });
  });

  it('spend nothing on a target that is met or has no chance', () => {
    const either = finite([0, 1].map((element) => ({ outcome: [element], probability: 0.5 })));
    const instance = {
      objective: coverage(2),
      items: [{ id: 'a', cost: 1, distribution: either }],
    };
    const nothing = { cost: { mean: 0, p95: 0 } };
    expect(optimalPolicy(instance)).toMatchObject({ ...nothing, successProbability: 0 });
    const met = { ...instance, target: 0 };
    expect(optimalOrder(met)).toMatchObject({ ...nothing, successProbability: 1, order: [] });
    expect(adaptivityGap(met, { rounds: 1 })).toBe(1);
  });

  it('cost 11.5 in one round and 2 in two on Example 4.1 with 20 elements', () => {
    const instance = missingElement({ size: 20 });
    expect(optimalOrder(instance).cost).toMatchObject({ mean: 11.5, p95: 20 });
    expect(optimalRounds(instance, { rounds: 2 }).cost.mean).toBe(2);
    expect(optimalPolicy(instance).cost.mean).toBe(2);
    expect(adaptivityGap(missingElement({ size: 8 }), { rounds: 1 })).toBe(5.5 / 2);
  });

  it('handle 12 items of 3 outcomes over 12 elements', () => {
    const instance = smallInstance(1, { items: 12, elements: 12, outcomes: 3, density: 0.3 });
    const [adaptive, order] = [optimalPolicy(instance), optimalOrder(instance)];
    expect(adaptive.cost.mean).toBeLessThan(order.cost.mean);
    for (const optimum of [adaptive, order]) {
      const { cost } = simulate(optimum, { trials: 2000, worlds: random });
      expect(Math.abs(cost.mean - optimum.cost.mean)).toBeLessThan(cost.high - cost.low);
    }
  });

  it('refuse what is past their limits', () => {
    expect(() => optimalPolicy(edificeInstance({ size: 13, levels: 2 }))).toThrow(/over 30 items/);
    expect(() => optimalOrder(missingElement({ size: 25 }))).toThrow(/over 23 items/);
    expect(() => optimalPolicy(varied(1, 9), { maxWork: 100 })).toThrow(LimitError);
    const items = [{ id: 'odd', cost: 1, distribution: sampler(() => [0]) }];
    expect(() => optimalPolicy({ objective: coverage(1), items })).toThrow(
      /"odd".*cannot be listed/,
    );
  });
});

describe('exactCost', () => {
  it('agrees with simulation, failed runs and batches included', () => {
    for (const seed of seeds(8)) {
      const instance = varied(seed, 6);
      for (const policy of [
        greedyPolicy(instance, { random }),
        scorePolicy(instance, { rounds: 2, random }),
        { name: 'threes', instance, nextRound: threes(null), rounds: 2 },
        { name: 'threes', instance, nextRound: threes(1e-3), rounds: 3 },
      ]) {
        const exact = exactCost(policy);
        const { cost, successProbability } = simulate(policy, { trials: 1000, worlds: random });
        expect(Math.abs(cost.mean - exact.cost.mean)).toBeLessThan(cost.high - cost.low + 1e-9);
        expect(Math.abs(successProbability - exact.successProbability)).toBeLessThan(0.06);
      }
    }
  });

  it('catches a policy that lists an item twice, and refuses too much work', () => {
    const instance = varied(0, 6);
    const nextRound = () => ({ items: [0, 0], stopAt: null });
    expect(() => exactCost({ name: 'twice', instance, rounds: 1, nextRound })).toThrow(PolicyError);
    expect(() => exactCost(greedyPolicy(instance, { random }), { maxWork: 99 })).toThrow(
      LimitError,
    );
  });
});

/** Lists the next three untried items, of which two must be tried. */
function threes(stopAt: number | null) {
  return ({ tried }: { tried: ArrayLike<number> }) => ({
    items: seeds(tried.length)
      .filter((item) => tried[item] === 0)
      .slice(0, 3),
    stopAt,
    required: 2,
  });
}
