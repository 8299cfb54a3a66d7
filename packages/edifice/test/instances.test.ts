import { exactCost, optimalPolicy, optimalRounds } from '@subcover/analysis';
import { historyOf, Simulator } from '@subcover/core';
import { randomSource } from '@subcover/distributions';
import { describe, expect, it } from 'vitest';
import {
  canonicalPath,
  canonicalPolicy,
  edificeInstance,
  edificeSize,
  instanceJson,
  missingElement,
  missingElementSize,
  type HardInstance,
} from '../src/index.js';

const itemsOf = ({ items }: HardInstance) =>
  Array.from({ length: items.length }, (_, index) => items.at(index)!);

describe.each([
  ['missing-element 6', missingElement({ size: 6 }), missingElementSize({ size: 6 })],
  ...[
    { size: 5, levels: 1 },
    { size: 4, levels: 2 },
    { size: 3, levels: 3 },
  ].map(
    (at) => [`edifice ${at.size}, ${at.levels}`, edificeInstance(at), edificeSize(at)] as const,
  ),
] as const)('%s', (_, instance, size) => {
  const items = itemsOf(instance);
  const supports = items.map(({ distribution }) => distribution.support!(Infinity)!);

  it('has the size that was worked out beforehand', () => {
    expect(size).toEqual({
      items: new Set(items.map(({ id }) => id)).size,
      elements: instance.objective.maximum,
      outcomes: supports.flat().length,
      pairs: supports.flat().reduce((sum, { outcome }) => sum + outcome.length, 0),
    });
  });

  it('states the element chances that its outcomes give', () => {
    items.forEach(({ distribution }, item) => {
      const stated = distribution.elementChances?.();
      Array.from(stated?.elements ?? []).forEach((element, at) => {
        const chance = supports[item]
          .filter(({ outcome }) => Array.from(outcome).includes(element as number))
          .reduce((sum, { probability }) => sum + probability, 0);
        expect(stated!.probabilities[at]).toBeCloseTo(chance, 12);
      });
    });
  });

  it('draws each outcome from its own equal share of the random numbers', () => {
    items.forEach(({ distribution }, item) => {
      const drawn = supports[item].map((_, at, all) =>
        distribution.sample(() => (at + 0.5) / all.length),
      );
      expect(drawn).toEqual(supports[item].map(({ outcome }) => outcome));
    });
  });

  it('is written out whole as JSON', () => {
    const named = (outcome: ArrayLike<number>) => Array.from(outcome, instance.elementId);
    expect(JSON.parse([...instanceJson(instance)].join(''))).toEqual({
      version: 1,
      elements: Array.from({ length: size.elements }, (_, at) => ({ id: instance.elementId(at) })),
      items: items.map(({ id }, item) => {
        const outcomes = supports[item].map(({ outcome, probability }) => ({
          probability,
          covers: named(outcome),
        }));
        return outcomes.length === 1 ? { id, covers: outcomes[0].covers } : { id, outcomes };
      }),
    });
  });
});

describe.each([
  [2, 1],
  [2, 4],
  [4, 3],
  [7, 3],
  [9, 2],
  [13, 2],
])('on the edifice of size %i with %i levels', (size, levels) => {
  const instance = edificeInstance({ size, levels });
  const worlds = randomSource(`edifice ${size}`);

  it('k + 1 rounds cover everything with k + 1 items (Claim 6.2)', () => {
    const { costs, reached } = new Simulator(canonicalPolicy(instance), { worlds }).run(0, 100);
    expect(new Set(costs)).toEqual(new Set([levels + 1]));
    expect(new Set(reached)).toEqual(new Set([1]));
  });

  it("no other item covers more than one point of the path's leaf (Lemma 6.3)", () => {
    const items = itemsOf(instance);
    for (let trial = 0; trial < 8; trial++) {
      const world = worlds.derive(trial);
      const outcomes = items.map(({ distribution }, at) => distribution.sample(world.stream(at)));
      const { vertices } = canonicalPath(instance, (item) => outcomes[item]);
      const leaf = vertices[levels - 1];
      const points = new Set(leaf.points);
      const hits = outcomes.map((each) => Array.from(each).filter((at) => points.has(at)).length);
      expect(vertices.map(({ index }) => hits[index])).toEqual([
        ...new Array(levels - 1).fill(0),
        size - 1,
      ]);
      expect(Math.max(...hits.toSpliced(leaf.index, 1))).toBe(1);
    }
  });
});

describe('the canonical policy', () => {
  it.each([
    [5, 1],
    [2, 2],
    [3, 2],
    [2, 3],
  ])('bounds the exact optimum for size %i with %i levels (Claim 6.2)', (size, levels) => {
    const instance = edificeInstance({ size, levels });
    const { distribution, successProbability } = exactCost(canonicalPolicy(instance));
    expect(distribution).toEqual([{ cost: levels + 1, probability: 1 }]);
    expect(successProbability).toBe(1);
    expect(optimalPolicy(instance).cost.mean).toBeLessThanOrEqual(levels + 1);
  });

  it('beats the best policy with a round less (Theorem 4)', () => {
    const bestCost = (size: number, levels: number) =>
      optimalRounds(edificeInstance({ size, levels }), { rounds: levels }).cost.mean;
    expect([5, 7, 11].map((size) => bestCost(size, 1))).toEqual([4, 5, 7]);
    expect(bestCost(3, 2)).toBe(4);
  });

  it('runs on 954,274 items without tabulating them', () => {
    const whole = edificeInstance({ size: 31, levels: 3 });
    const shortcuts = () => expect.unreachable('a table was asked for');
    const instance = { ...whole, objective: { ...whole.objective, shortcuts } };
    const simulator = new Simulator(canonicalPolicy(instance), { worlds: randomSource(1) });
    expect(instance.items.length).toBe(954_274);
    expect([...simulator.run(0, 3).costs]).toEqual([4, 4, 4]);
  });

  it('refuses an outcome that the item cannot have', () => {
    const instance = edificeInstance({ size: 3, levels: 2 });
    const history = historyOf(instance, [[{ item: 0, outcome: [1, 2] }]]);
    expect(() => canonicalPolicy(instance).nextRound(history)).toThrow(/"root": it cannot have/);
  });
});
