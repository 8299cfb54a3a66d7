import { describe, expect, it } from 'vitest';
import { problemOf, Simulator, withSureItem } from '@subcover/core';
import { allOrNothing, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { itemsOf } from './instances.js';
import { SEQUENCE_POLICIES } from './policies.js';

const items = itemsOf([2, allOrNothing([0], 0.5)], [3, allOrNothing([1], 0.5)]);
const instance = { objective: coverage(2), items };

describe('a problem', () => {
  it('forgives rounding, but never a whole gain', () => {
    const tenths = problemOf({
      objective: coverage(2, { weights: [0.1, 0.7] }),
      items,
      target: 0.8,
    });
    expect(tenths.reaches(0.1 + 0.7)).toBe(true);
    const lopsided = problemOf({ objective: coverage(2, { weights: [1e12, 1] }), items });
    expect(lopsided.reaches(1e12)).toBe(false);
  });

  it.each([
    ['item "i0", cost', { items: itemsOf([-1, sure([0])]) }],
    ['item "i0", cost', { items: itemsOf([undefined, sure([0])]) }],
    ['item "i0"', { items: [items[0], items[0]] }],
    ['target', { target: NaN }],
    ["the function's maximum", { objective: { ...coverage(2), maximum: NaN } }],
    ["the function's smallest gain", { objective: { ...coverage(2), smallestGain: -1 } }],
  ])('refuses bad input at %s', (place, change) => {
    const attempt = () => problemOf({ ...instance, ...change }).indexesById();
    expect(attempt).toThrow(expect.objectContaining({ name: 'InputError', place }));
  });
});

describe('withSureItem', () => {
  const table = problemOf(instance).shortcuts.view;

  it.each(Object.entries(SEQUENCE_POLICIES))('lets %s always reach the target', (_, policyFor) => {
    for (const objective of [coverage(2), coverage(2, { table })]) {
      const policy = policyFor(withSureItem({ objective, items }, { outcome: [0, 1] }), 2);
      const { reached } = new Simulator(policy, { worlds: randomSource(1) }).run(0, 30);
      expect(new Set(reached)).toEqual(new Set([1]));
    }
  });

  it('adds an item dearer than all the others together, and keeps the target', () => {
    const added = withSureItem({ objective: coverage(3), items }, { outcome: [0, 1, 2] });
    expect(added.items.at(2)).toMatchObject({ id: 'fallback', cost: 7 });
    expect(added.target).toBe(2);
  });

  it('refuses an outcome that falls short', () => {
    expect(() => withSureItem(instance, { outcome: [0] })).toThrow('falls short');
  });
});
