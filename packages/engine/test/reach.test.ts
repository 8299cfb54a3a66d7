import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspect, plan } from '../src/index.js';
import { everyWorld, modelOf, smallItems } from './models.js';

test('the verdict and the chance agree with going through every world', async () => {
  await fc.assert(
    fc.asyncProperty(smallItems, fc.integer({ min: 1, max: 5 }), async (items, target) => {
      const worlds = everyWorld(items);
      const chanceOf = (goal: number) =>
        worlds.reduce((sum, { probability, value }) => sum + (value >= goal ? probability : 0), 0);
      const { reach } = await inspect(modelOf(items), { target });

      expect(reach.verdict === 'impossible').toBe(chanceOf(target) === 0);
      expect(Math.abs(reach.probability - chanceOf(target))).toBeLessThan(0.025);
      expect(chanceOf(reach.sureTarget)).toBeCloseTo(1, 9);
      expect(chanceOf(reach.likelyTarget)).toBeGreaterThan(0.99);
    }),
    { numRuns: 80 },
  );
});

test('a target that needs two outcomes of one item is unreachable', async () => {
  const model = modelOf({
    either: {
      outcomes: [
        [0.5, 'ab'],
        [0.5, 'cd'],
      ],
    },
    ac: { outcomes: [[1, 'ac']] },
  });
  const report = await plan(model, { target: '100%' });
  expect(report).toMatchObject({
    status: 'unreachable',
    reason: 'excluded',
    target: 4,
    successProbability: 0,
  });
  expect(report.warnings.join()).toMatch(/exclude each other.*--target 3/);
});

test('a target too unlikely for any sample still gets a plan', async () => {
  const rare = (letters: string) => ({
    outcomes: [
      [1e-4, letters],
      [0.5, 'z'],
    ] as [number, string][],
  });
  const report = await plan(
    modelOf({ one: rare('a'), two: rare('b'), z: { outcomes: [[1, 'z']] } }),
  );
  expect(report).toMatchObject({ status: 'plan', reach: { probability: 0 } });
  expect(report.successProbability).toBeCloseTo(1e-8, 15);
  expect(report.warnings.join()).toContain('may be out of reach');
});

test('a risk too small to sample is still found', async () => {
  const nearlySure = { outcomes: [[0.998, 'a']] as [number, string][] };
  const { reach, warnings } = await inspect(modelOf({ one: nearlySure, two: nearlySure }));
  expect(1 - reach.probability).toBeCloseTo(0.002 ** 2, 12);
  expect(warnings.join()).toContain('99.9996%');
});

test('a demand of two from three coins is met half of the time', async () => {
  const coin = { outcomes: [[0.5, 'a']] as [number, string][] };
  const report = await inspect(modelOf({ x: coin, y: coin, z: coin }, { a: 2 }));
  expect(report.successProbability).toBeCloseTo(0.5, 12);
});

test('a confidence that cannot be had gives a plan, and says what can', async () => {
  const model = modelOf({ coin: { outcomes: [[0.8, 'a']] }, sure: { outcomes: [[1, 'b']] } });
  const heard: string[] = [];
  const report = await plan(model, { mode: 'batch', onWarning: (warning) => heard.push(warning) });
  expect(report).toMatchObject({ status: 'plan', stopAt: null, confidence: 0.95 });
  expect(report.successProbability).toBeCloseTo(0.8, 1);
  expect(heard).toEqual(report.warnings);
  expect(heard.join()).toMatch(/target of 1 is sure.*95% cannot be had: the most is about 80%/);
});

test('inspect names the elements that are hard or impossible to cover', async () => {
  const model = modelOf(
    {
      coin: { cost: 3, outcomes: [[0.25, 'ab']] },
      sure: { outcomes: [[1, 'bc']] },
      dud: { outcomes: [] },
    },
    { c: 2, z: 1 },
  );
  expect(await inspect(model)).toMatchObject({
    items: 3,
    elements: 4,
    pairs: 4,
    kinds: { sure: 1, 'all-or-nothing': 1, empty: 1 },
    costs: { least: 1, most: 3, total: 5 },
    maximum: 3,
    successProbability: 0.25,
    uncoverable: ['z'],
    undersupplied: ['c'],
    fragile: [{ element: 'a', item: 'coin', probability: 0.25 }],
  });
});

test('a plan names the elements that its target leaves out', async () => {
  const model = modelOf({ only: { outcomes: [[1, 'ab']] } }, { z: 1, b: 3 });
  const { target, notes } = await plan(model, { policy: 'greedy' });
  expect(target).toBe(2);
  expect(notes).toContain('The maximum leaves out what no item, or too few, can cover: "z", "b".');
});
