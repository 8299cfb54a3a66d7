import { allOrNothing, randomSource, sampler, sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expect, it } from 'vitest';
import { simulate } from '../src/index.js';

const SEEDS = 60;

/** Goes down the items in order, until the target is reached. */
const inOrder = (instance, stopAt) => ({
  name: 'in order',
  instance,
  rounds: 1,
  nextRound: () => ({ items: instance.items.keys(), stopAt }),
});
const item = (cost: number, distribution) => ({ id: '', cost, distribution });
const times = (count: number, make) => Array.from({ length: count }, (_, at) => make(at));

const SHAPES = {
  'a dear item after three likely ones': {
    elements: 1,
    items: [...times(3, () => item(1, allOrNothing([0], 0.9))), item(10_000, sure([0]))],
    mean: 1.11 + 10,
  },
  'one of many near-sure items failing': {
    elements: 10,
    items: [
      ...times(10, (at) => item(1, allOrNothing([at], 0.9999))),
      item(50_000, sure(times(10, (at) => at))),
    ],
    mean: 10 + 50_000 * (1 - 0.9999 ** 10),
  },
  'a long, cheap list after a near-sure item': {
    elements: 1,
    items: [
      item(1, allOrNothing([0], 0.999)),
      ...times(1500, () => item(1, allOrNothing([0], 0.001))),
    ],
    mean: 1 + (0.001 * (1 - 0.999 ** 1500)) / 0.001,
  },
  'a partial target': {
    elements: 6,
    target: 4,
    items: [
      ...times(6, (at) => item(1, allOrNothing([at], 0.97))),
      item(100_000, sure([0, 1, 2, 3])),
    ],
    mean:
      4 +
      (1 - 0.97 ** 4) +
      (1 - 0.97 ** 5 - 5 * 0.03 * 0.97 ** 4) +
      100_000 * (1 - 0.97 ** 6 - 6 * 0.03 * 0.97 ** 5 - 15 * 0.03 ** 2 * 0.97 ** 4),
  },
  'outcomes that can only be sampled': {
    elements: 1,
    items: [
      item(
        1,
        sampler((random) => (random() < 0.999 ? [0] : [])),
      ),
      item(10_000, sure([0])),
    ],
    mean: 11,
  },
};

it.each(Object.entries(SHAPES))(
  'the interval holds its level with %s',
  (_, { elements, target = elements, items, mean }) => {
    const policy = inOrder({ objective: coverage(elements), items, target }, target);
    const held = times(
      SEEDS,
      (seed) => simulate(policy, { worlds: randomSource(seed) }).cost,
    ).filter(({ low, high }) => low <= mean && mean <= high);
    expect(held.length).toBeGreaterThanOrEqual(0.93 * SEEDS);
  },
);

it('a dear item that is all but never needed leaves the interval as it is', () => {
  const cheap = times(40, () => item(1, allOrNothing([0], 0.5)));
  const widthWith = (items) => {
    const { low, high } = simulate(inOrder({ objective: coverage(1), items }, 1), {
      worlds: randomSource(1),
    }).cost;
    return high - low;
  };
  expect(widthWith([...cheap, item(10_000, sure([0]))])).toBeCloseTo(widthWith(cheap), 3);
});
