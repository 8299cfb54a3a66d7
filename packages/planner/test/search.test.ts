import { Forecaster, historyOf, problemOf } from '@subcover/core';
import { allOrNothing, randomSource, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import type { Instance } from '@subcover/types';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anneal } from '../src/search/anneal.js';
import { orderedMembers } from '../src/search/ordering.js';
import { byChanceOfFinishing, byWeight } from '../src/search/penalties.js';
import { byRepairCost } from '../src/search/repair-prices.js';
import { ResidualBuilder, type Residual } from '../src/search/residual.js';
import { Selection } from '../src/search/selection.js';
import { scattered, upTo, type Covered } from './instances.js';

const gainsOf = (instance) => new Forecaster(instance, randomSource(1)).gains;
const residualOf = (instance: Instance<Covered>, history = historyOf(instance)) =>
  new ResidualBuilder(problemOf(instance)).build(history, gainsOf(instance));

const shapes = fc.record({
  items: fc.integer({ min: 1, max: 10 }),
  elements: fc.integer({ min: 1, max: 6 }),
  share: fc.constant(0.5),
  probability: fc.constantFrom(0.3, 0.8, 1),
});

const pricings = fc.constantFrom(byWeight, byChanceOfFinishing, (residual: Residual) =>
  byRepairCost(residual, { caution: 5, rateBelow: () => Infinity, luck: 0 }),
);

it("expects to miss what the family's forecast does not expect to cover", () => {
  fc.assert(
    fc.property(fc.nat(), shapes, fc.array(fc.nat(), { maxLength: 30 }), (seed, shape, flips) => {
      const instance = scattered(seed, shape);
      const problem = problemOf(instance);
      const residual = residualOf(instance);
      fc.pre(residual.items.length > 0);
      const selection = new Selection(residual, byWeight(residual));
      for (const flip of flips) selection.flip(flip % residual.items.length);

      const forecast = problem.shortcuts.forecast!(instance.objective.tracker());
      for (const row of selection.members()) forecast.add(residual.items[row]);
      expect(selection.penalty).toBeCloseTo(problem.maximum - forecast.value, 9);
      expect(selection.missingWeight()).toBeCloseTo(problem.maximum - forecast.value, 9);
    }),
  );
});

it('saves by a flip what it said that it would, and ends where a fresh selection does', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      shapes,
      pricings,
      fc.array(fc.nat(), { maxLength: 30 }),
      (seed, shape, pricing, flips) => {
        const residual = residualOf(scattered(seed, shape));
        fc.pre(residual.items.length > 0);
        const selection = new Selection(residual, pricing(residual));
        for (const flip of flips) {
          const row = flip % residual.items.length;
          const expected = selection.penalty - selection.saving(row);
          selection.flip(row);
          expect(selection.penalty).toBeCloseTo(expected, 6);
        }
        const fresh = new Selection(residual, pricing(residual));
        for (const row of selection.members()) fresh.flip(row);
        expect(selection.penalty).toBeCloseTo(fresh.penalty, 6);
        expect(orderedMembers(selection).sort()).toEqual(fresh.members().sort());
      },
    ),
  );
});

it('prices a miss at the expected cost of trying the unspent items in turn', () => {
  const items = [
    { id: 'cheap', cost: 1, distribution: allOrNothing([0], 0.5) },
    { id: 'middling', cost: 2, distribution: allOrNothing([0], 0.5) },
    { id: 'sure', cost: 10, distribution: sure<Covered>([0]) },
  ];
  const residual = residualOf({ objective: coverage(1), items });
  const selection = new Selection(
    residual,
    byRepairCost(residual, { caution: 0, rateBelow: () => Infinity, luck: 0 }),
  );
  expect(selection.penalty).toBe(1 + 2 / 2 + 10 / 4);
  selection.flip(residual.items.indexOf(0));
  expect(selection.penalty).toBe((2 + 10 / 2) / 2);
});

it('anneals two nested sets to the best nest that brute force finds', () => {
  for (const seed of upTo(6)) {
    const residual = residualOf(
      scattered(seed, { items: 7, elements: 6, share: 0.4, probability: 0.7 }),
    );
    const levelsOf = () =>
      [8, 25].map((price) => ({ price, selection: new Selection(residual, byWeight(residual)) }));
    const totalOf = (levels: ReturnType<typeof levelsOf>) =>
      levels.reduce(
        (sum, { selection, price }) => sum + selection.cost + price * selection.penalty,
        0,
      );

    const totals = upTo(3 ** residual.items.length).map((code) => {
      const levels = levelsOf();
      residual.items.forEach((_, row) => {
        for (const { selection } of levels.slice(Math.floor(code / 3 ** row) % 3))
          selection.flip(row);
      });
      return totalOf(levels);
    });
    const levels = levelsOf();
    anneal(levels, 300, randomSource(seed).stream(0));
    expect(totalOf(levels)).toBeCloseTo(Math.min(...totals), 6);
    expect(levels[1].selection.members()).toEqual(
      expect.arrayContaining(levels[0].selection.members()),
    );
  }
});

it('leaves tried items and covered elements out of a residual, and the next one unharmed', () => {
  const instance = scattered(1, { items: 200, elements: 6, share: 0.4, probability: 0.8 });
  const builder = new ResidualBuilder(problemOf(instance));
  const before = builder.build(historyOf(instance), gainsOf(instance));
  const [item] = before.items;
  const after = builder.build(
    historyOf(instance, [[{ item, outcome: [0, 3] }]]),
    gainsOf(instance),
  );
  expect(after.elements).toEqual([1, 2, 4, 5]);
  expect(after.items).not.toContain(item);
  expect(builder.build(historyOf(instance), gainsOf(instance))).toEqual(before);
});
