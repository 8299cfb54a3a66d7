import { historyOf, problemOf, scorePolicy } from '@subcover/core';
import { allOrNothing, independent, randomSource, sampler, sure } from '@subcover/distributions';
import { missingElement } from '@subcover/edifice';
import { coverage } from '@subcover/functions';
import { describe, expect, it } from 'vitest';
import { coveringProgram } from '../src/bounds/covering.js';
import { firstOrderBound } from '../src/bounds/first-order.js';
import { exactCost, lowerBounds, optimalPolicy, paperBound, type Bounds } from '../src/index.js';
import { seeds, smallInstance, type Small } from './small-instances.js';

const random = randomSource('bounds');
const item = (cost: number, covers: number[], probability = 1) => ({
  id: `${covers} for ${cost}`,
  cost,
  distribution: allOrNothing(covers, probability),
});
const valuesOf = ({ all }: Bounds) => all.map(({ value }) => value);
const lpOf = async (instance: Small) =>
  (await lowerBounds(instance, { random, effort: 0.02 })).all[0].value;

describe('no lower bound exceeds the exact optimum', () => {
  it.each([
    ['with every world listed', 60, { items: 4, elements: 4 }],
    ['with sampled worlds', 30, { items: 8, elements: 6, outcomes: 3 }],
  ])('%s', async (_, count, shape) => {
    const ratios: number[] = [];
    for (const seed of seeds(count)) {
      const instance = smallInstance(seed, { ...shape, varied: true, backed: seed % 2 === 0 });
      const optimum = optimalPolicy(instance).cost.mean;
      const bounds = await lowerBounds(instance, { random, effort: 0.01 });
      for (const value of valuesOf(bounds))
        expect(value, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (optimum > 0) ratios.push((bounds.best?.value ?? 0) / optimum);
    }
    // A bound of 0 would pass too.
    expect(ratios.sort()[ratios.length >> 1]).toBeGreaterThan(0.6);
  });

  it('after a history', async () => {
    for (const seed of seeds(20)) {
      const instance = smallInstance(seed, { items: 5, elements: 5, varied: true, backed: true });
      const outcome = instance.items[0].distribution.sample(random.stream(seed));
      const history = historyOf(instance, [[{ item: 0, outcome }]]);
      const { best } = await lowerBounds(instance, { random, history });
      expect(best!.value).toBeLessThanOrEqual(optimalPolicy(instance, { history }).cost.mean);
    }
  });

  it('when a rare outcome, which samples tend to miss, makes everything cheap', async () => {
    const noise = seeds(10).map((at) => ({ ...item(500, [0], 0.5), id: `${at}` }));
    const items = [item(0, [0], 0.004), item(100, [0]), ...noise];
    for (const seed of seeds(10)) {
      const options = { random: randomSource(seed), effort: 0.005 };
      const { all } = await lowerBounds({ objective: coverage(1), items }, options);
      expect(all[1].estimate!.samples).toBeLessThan(500);
      expect(all[1].value).toBeLessThanOrEqual(99.6);
    }
  });

  it('nor the cost of a batch policy, given its confidence', async () => {
    for (const seed of seeds(20)) {
      const instance = smallInstance(seed, {
        items: seed < 10 ? 5 : 10,
        elements: 4,
        backed: true,
      });
      const batch = scorePolicy(instance, { rounds: 2, random, mode: 'batch', confidence: 0.6 });
      const { cost, successProbability: confidence } = exactCost(batch);
      const { best } = await lowerBounds(instance, { random, confidence, effort: 0.01 });
      expect(best!.value).toBeLessThanOrEqual(cost.mean);
    }
    const gamble = { objective: coverage(1), items: [item(1, [0], 0.9), item(100, [0])] };
    const bounds = await lowerBounds(gamble, { random, confidence: 0.9 });
    expect(valuesOf(bounds)).toEqual([expect.closeTo(1, 9), expect.closeTo(0.9, 9)]);
  });
});

describe('lowerBounds', () => {
  const triangle = [item(1, [0, 1]), item(1, [1, 2]), item(1, [0, 2])];

  it('solves programs whose optima are known', async () => {
    expect(await lpOf({ objective: coverage(3), items: triangle })).toBeCloseTo(1.5, 9);
    expect(await lpOf({ objective: coverage(3), items: triangle, target: 1 })).toBeCloseTo(0.5, 6);
    const twice = coverage(3, { demands: [2, 2, 1] });
    expect(await lpOf({ objective: twice, items: triangle })).toBeCloseTo(3, 9);
    const items = [item(0, [0], 0.25), item(1, [0], 0.5), item(8, [0])];
    expect(await lpOf({ objective: coverage(1), items })).toBeCloseTo(1 + 8 / 4, 9);
  });

  it('reports the larger bound, with its method', async () => {
    const { best, all } = await lowerBounds(missingElement({ size: 20 }), { random });
    expect(best).toEqual({ value: expect.closeTo(2, 9), method: 'lp' });
    expect(all[1]).toEqual({ value: expect.closeTo(2, 9), method: 'hindsight' });
    const items = [item(1, [0], 0.5), item(1, [0], 0.5), item(100, [0])];
    const lucky = await lowerBounds({ objective: coverage(1), items }, { random });
    expect(lucky.best).toEqual({ value: expect.closeTo(25.75, 9), method: 'hindsight' });
  });

  it('gives a sampled bound as the lower end of an interval around the true mean', async () => {
    // Each of 30 elements costs 1 if one of its two cheap items works, and otherwise 9.
    const items = seeds(30).flatMap((at) => [
      item(1, [at], 0.5),
      item(1, [at], 0.5),
      item(9, [at]),
    ]);
    const run = () => lowerBounds({ objective: coverage(30), items }, { random, effort: 0.2 });
    const { best } = await run();
    expect(best!.value).toBe(best!.estimate!.low);
    expect(best!.value).toBeGreaterThan(85);
    expect(best!.value).toBeLessThan(90);
    expect(best!.estimate!.high).toBeGreaterThan(90);
    expect((await run()).best).toEqual(best);
  });

  it.each([1e-30, 1e30])('does not depend on a unit of %d', async (unit) => {
    const weights = [3, 1, 2, 2, 5];
    const { items } = smallInstance(4, { items: 6, elements: 5, backed: true });
    const plain = { objective: coverage(5, { weights }), items, target: 9 };
    const scaled = {
      objective: coverage(5, { weights: weights.map((weight) => weight / unit) }),
      items: items.map((each) => ({ ...each, cost: each.cost * unit })),
      target: 9 / unit,
    };
    const expected = valuesOf(await lowerBounds(plain, { random }));
    const values = valuesOf(await lowerBounds(scaled, { random })).map((value) => value / unit);
    expect(values).toEqual(expected.map((value) => expect.closeTo(value, 6)));
  });

  it('copes with costs and weights that lie far apart, and with no costs at all', async () => {
    const objective = coverage(3, { weights: [1e6, 1e-5, 1] });
    const items = [item(1e-9, [0]), item(1e12, [1]), item(3, [2]), item(1e25, [0, 1, 2])];
    expect((await lpOf({ objective, items })) / (1e12 + 3)).toBeCloseTo(1, 9);
    expect(await lpOf({ objective, items: [item(0, [0, 1, 2], 0.5), item(0, [0, 1, 2])] })).toBe(0);
  });

  it('says what it assumes when the target may be out of reach', async () => {
    const instance = { objective: coverage(1), items: [item(10, [0], 0.5)] };
    const { best, notes } = await lowerBounds(instance, { random });
    expect(best!.value).toBeCloseTo(10, 9);
    expect(notes).toEqual([
      expect.stringMatching(/chance to be 50% and counts failed runs as free/),
    ]);
    expect((await lowerBounds({ ...instance, target: 2 }, { random })).best).toBeNull();
  });

  it('has none without probabilities, and 0 for a target that is met', async () => {
    const items = [{ id: 'odd', cost: 1, distribution: sampler(() => [0]) }];
    const { best, notes } = await lowerBounds({ objective: coverage(1), items }, { random });
    expect([best, notes.length]).toEqual([null, 1]);
    expect(await lpOf({ objective: coverage(3), items: triangle, target: 0 })).toBe(0);
  });

  const stream = random.stream(0);
  const large = seeds(300).map((at) => ({
    id: `${at}`,
    cost: 1 + (at % 7),
    distribution:
      at < 100
        ? sure([at])
        : independent(
            seeds(100).filter(() => stream() < 0.08),
            0.7,
          ),
  }));

  it('cuts long work short, with a note, and stays below the full answer', async () => {
    const instance = { objective: coverage(100), items: large };
    const { best, notes } = await lowerBounds(instance, { random, effort: 0.001 });
    const full = await lpOf(instance);
    expect(notes).toEqual([expect.stringMatching(/cut short/), expect.stringMatching(/skipped/)]);
    expect(best!.value).toBeLessThan(full);
    expect(best!.value).toBeGreaterThan(0.9 * full);
  });

  it.each([100, 60])(
    'comes as near to HiGHS as it is given steps, for a target of %i',
    async (target) => {
      const instance = { objective: coverage(100), items: large, target };
      const { costs, shortcuts } = problemOf(instance);
      const task = {
        ...shortcuts.view!,
        costs,
        needs: new Int32Array(100).fill(1),
        deficit: target,
      };
      const { all } = await lowerBounds(instance, { random, effort: 0.02 });
      expect(firstOrderBound(coveringProgram(task, 1), 2000) / all[0].value).toBeCloseTo(1, 2);
    },
  );
});

describe('paperBound', () => {
  it('is at most the cost of the best adaptive policy (Lemma 4.2)', async () => {
    const ratios: number[] = [];
    for (const seed of seeds(150)) {
      const shape = { items: 6, elements: 1 + (seed % 5), varied: true, backed: seed % 3 > 0 };
      const instance = smallInstance(seed, shape);
      const [bound, optimum] = [await paperBound(instance), optimalPolicy(instance).cost.mean];
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum + 1e-9);
      if (optimum > 0) ratios.push(bound / optimum);
    }
    expect(ratios.sort()[ratios.length >> 1]).toBeGreaterThan(0.6);
  });

  it("stays at 2 on Example 4.1, where Wolsey's program would not", async () => {
    expect(await paperBound(missingElement({ size: 10 }))).toBeCloseTo(2, 9);
  });

  it('is raised by the constraints of sets that are not empty', async () => {
    // The empty set asks nothing of the dear item. A free item's set asks 0.6 y ≥ 1 − 2 · 0.4.
    const items = [item(0, [0, 1]), item(0, [0, 1]), item(0, [0, 1]), item(9, [0, 1, 2, 3, 4])];
    expect(await paperBound({ objective: coverage(5), items })).toBeCloseTo(3, 9);
  });

  it('refuses too many items', async () => {
    await expect(paperBound(missingElement({ size: 16 }))).rejects.toThrow(/at most 16 items/);
  });
});
