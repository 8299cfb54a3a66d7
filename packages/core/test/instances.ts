import fc from 'fast-check';
import {
  allOrNothing,
  empirical,
  finite,
  independent,
  sampler,
  sure,
} from '@subcover/distributions';
import { coverage } from '@subcover/functions';

const ELEMENTS = [0, 1, 2, 3, 4];
const subset = fc.subarray(ELEMENTS);
const chance = fc.constantFrom(0.5, 0.1, 0.3, 0.8, 0.95);
const each = (arbitrary) => fc.array(arbitrary, { minLength: 5, maxLength: 5 });

const listedItem = fc.oneof(
  fc.record({ kind: fc.constant('sure'), covers: subset }),
  fc.record({ kind: fc.constant('allOrNothing'), covers: subset, chance }),
  fc.record({
    kind: fc.constant('independent'),
    covers: fc.subarray(ELEMENTS, { maxLength: 2 }),
    chance,
  }),
  fc.record({
    kind: fc.constant('empirical'),
    runs: fc.array(subset, { minLength: 1, maxLength: 3 }),
  }),
);

const DISTRIBUTIONS = {
  sure: ({ covers }) => sure(covers),
  allOrNothing: ({ covers, chance }) => allOrNothing(covers, chance),
  independent: ({ covers, chance }) => independent(covers, chance),
  empirical: ({ runs }) => empirical(runs),
  rare: ({ covers }) => finite([{ outcome: covers, probability: 1e-6 }], { otherwise: [] }),
  sampler: ({ covers }) => sampler((random) => covers.filter(() => random() < 0.6)),
};

const anyItem = fc.oneof(
  { weight: 10, arbitrary: listedItem },
  { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom('rare', 'sampler'), covers: subset }) },
);

function sketches(item, leastCost, maxLength) {
  return fc.record({
    items: fc.array(fc.tuple(fc.integer({ min: leastCost, max: 5 }), item), {
      maxLength,
      size: 'max',
    }),
    weights: fc.oneof(each(fc.constant(1)), each(fc.nat(6))),
    demands: fc.oneof(each(fc.constant(1)), each(fc.integer({ min: 1, max: 3 }))),
    target: fc.option(fc.integer({ min: 1, max: 12 }), { nil: undefined, freq: 2 }),
  });
}

/** Small coverage instances as plain data, so that a failure shrinks and prints. */
export const anySketch = sketches(anyItem, 0, 8);

/** Those with no free item, whose outcomes can all be listed. */
export const listedSketch = sketches(listedItem, 1, 5);

export function build({ items, weights, demands, target }, { costUnit = 1, valueUnit = 1 } = {}) {
  return {
    objective: coverage(5, { weights: weights.map((weight) => weight * valueUnit), demands }),
    items: itemsOf(
      ...items.map(([cost, item]) => [cost * costUnit, DISTRIBUTIONS[item.kind](item)]),
    ),
    target: target && target * valueUnit,
  };
}

export function itemsOf(...pairs) {
  return pairs.map(([cost, distribution], at) => ({ id: `i${at}`, cost, distribution }));
}

export function withoutShortcuts(instance) {
  return { ...instance, objective: { ...instance.objective, shortcuts: undefined } };
}

/** Made-up sensors, each of which works with the given probability and sees a few elements. */
export function sensors(random, { items, elements, probability }) {
  const seen = () => [...Array(elements).keys()].filter(() => random() < 0.25);
  const pairs = Array.from({ length: items }, () => [
    1 + Math.floor(4 * random()),
    allOrNothing(seen(), probability),
  ]);
  return { objective: coverage(elements), items: itemsOf(...pairs) };
}
