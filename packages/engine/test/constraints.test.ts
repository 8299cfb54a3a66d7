import { modelMaximum, withProbabilities } from '@subcover/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, inspect, modelWithSureItem, plan, POLICIES } from '../src/index.js';
import { modelOf, smallItems } from './models.js';

const shop = modelOf({
  a: { cost: 1, outcomes: [[1, 'a']] },
  b: { cost: 1, outcomes: [[1, 'b']] },
  c: { cost: 1, outcomes: [[1, 'c']] },
  bundle: { cost: 20, outcomes: [[1, 'ab']] },
  useless: { cost: 5, outcomes: [] },
});

// The rate is blind to overlap, by definition.
const PLANNERS = POLICIES.filter((name) => name !== 'rate');

test.each(PLANNERS)('%s plans around a required item, and pays for it', async (policy) => {
  const report = await plan(shop, { policy, require: ['bundle', 'useless'] });
  expect(report.items.slice(0, 2)).toEqual(['bundle', 'useless']);
  expect(report).toMatchObject({ required: 2, expectedCost: { mean: 26 } });
});

test('required items are tried even after the target is reached', async () => {
  const report = await plan(shop, { target: 1, require: ['a', 'b', 'c'] });
  expect(report).toMatchObject({ items: ['a', 'b', 'c'], expectedCost: { mean: 3 } });
});

test('the lower bound counts required items and leaves out forbidden ones', async () => {
  expect((await compare(shop, { require: ['bundle'] })).lowerBound?.value).toBeCloseTo(21, 3);
  expect((await compare(shop, { forbid: ['a'] })).lowerBound?.value).toBeCloseTo(21, 3);
});

test('forbidding an item is the same as not having it', async () => {
  await fc.assert(
    fc.asyncProperty(smallItems, async (items) => {
      const unsure = (model: ReturnType<typeof modelOf>) =>
        withProbabilities(model, { elementProbability: 0.7 });
      const options = { policy: 'greedy', trials: 20 } as const;
      const forbidden = await plan(unsure(modelOf(items)), { ...options, forbid: ['item0'] });
      const emptied = await plan(
        unsure(modelOf({ ...items, item0: { ...items.item0, outcomes: [] } })),
        options,
      );
      expect(forbidden.items).not.toContain('item0');
      for (const field of ['status', 'target', 'items', 'expectedCost'] as const) {
        expect(forbidden[field]).toEqual(emptied[field]);
      }
    }),
    { numRuns: 30 },
  );
});

test('a maximum that falls for want of a forbidden item is pointed out', async () => {
  const report = await plan(shop, { forbid: ['c'] });
  expect(report.target).toBe(2);
  expect(report.warnings.join()).toContain('from 3 to 2');
});

test('the sure item makes the maximum sure without changing it, whatever the demands', async () => {
  const demands = fc.record({ a: fc.nat(5), b: fc.nat(2), z: fc.nat(2) });
  await fc.assert(
    fc.asyncProperty(smallItems, demands, async (items, demands) => {
      const model = withProbabilities(modelOf(items, demands), { elementProbability: 0.5 });
      const report = await inspect(modelWithSureItem(model));
      expect(report).toMatchObject({ maximum: modelMaximum(model), reach: { verdict: 'sure' } });
    }),
  );
});

test('the sure item costs more than all the others, and needs an id of its own', () => {
  expect(modelWithSureItem(shop).costs.at(-1)).toBe(29);
  expect(modelWithSureItem(shop, { cost: 7, id: 'hire' }).itemIds.at(-1)).toBe('hire');
  expect(() => modelWithSureItem(shop, { id: 'bundle' })).toThrow(/has "bundle" already/);
});
