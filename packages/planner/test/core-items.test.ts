import { Forecaster, historyOf, problemOf } from '@subcover/core';
import { allOrNothing, randomSource } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expect, test } from 'vitest';
import { ResidualBuilder } from '../src/search/residual.js';

// Just past the size at which rounds are planned on a core. Each item covers one of two halves.
const [ITEMS, HALF] = [2100, 1000];
const halves = [0, 1].map((half) => Int32Array.from({ length: HALF }, (_, at) => half * HALF + at));
const covers = halves.map((half) => allOrNothing(half, 0.5));
const instance = {
  objective: coverage(2 * HALF),
  // The second half's items are all dearer than any of the first's.
  items: Array.from({ length: ITEMS }, (_, at) => ({
    id: String(at),
    cost: 1 + at,
    distribution: covers[Number(at >= ITEMS / 2)],
  })),
};
const builder = new ResidualBuilder(problemOf(instance));
const { gains } = new Forecaster(instance, randomSource(1));
const from = (first: number, length: number) => Array.from({ length }, (_, at) => first + at);

test("a large instance is read only in part, and yet every element's best items are there", () => {
  const { items, entriesRead, elements } = builder.build(historyOf(instance), gains);
  expect(entriesRead).toBeLessThan((ITEMS * HALF) / 2);
  expect(elements).toHaveLength(2 * HALF);
  // Six covers are wanted, at even chances.
  expect(items).toEqual([...from(0, 12), ...from(ITEMS / 2, 12)]);
});

test('once all of those have failed, the others are drawn on', () => {
  const failures = from(0, 1000).map((item) => ({ item, outcome: [] }));
  const { items } = builder.build(historyOf(instance, [failures]), gains);
  expect(items).toEqual([...from(1000, 12), ...from(ITEMS / 2, 12)]);
});
