import { describe, expect, it } from 'vitest';
import {
  allOrNothing,
  empirical,
  finite,
  independent,
  randomSource,
  sampler,
  sure,
  unreliable,
} from '@subcover/distributions';
import { checkDistribution } from '@subcover/functions';

const range = (count) => [...Array(count).keys()];
const chances = (...probabilities) =>
  probabilities.map((probability, outcome) => ({ outcome, probability }));
const listed = (distribution) =>
  distribution.support(100).map(({ outcome, probability }) => [outcome, probability]);

it.each(
  Object.entries({
    sure: sure({ any: 'thing' }),
    'all or nothing': allOrNothing(Int32Array.of(1, 2), 0.3),
    'all or nothing, never': allOrNothing([1], 0),
    'all or nothing, always': allOrNothing([1], 1),
    finite: finite(chances(0.1, 0, 0.6, 0.3)),
    'finite with tenths': finite(chances(...Array(10).fill(0.1))),
    'finite with a rare outcome and a rest': finite(chances(1e-7, 0.5), { otherwise: null }),
    empirical: empirical([['a'], ['a'], ['b'], []]),
    independent: independent(['a', 'b', 'c', 'd'], [0.2, 1, 0, 0.7]),
    'independent over many elements': independent(range(40), 0.1),
    'independent over none': independent([], 0.5),
    unreliable: unreliable(independent(['a', 'b'], [0.5, 1]), 0.6),
    'unreliable and sampled': unreliable(
      sampler((random) => [random()]),
      0.5,
    ),
    sampler: sampler((random) => random() + random()),
  }),
)('%s passes the conformance kit', (_, distribution) => {
  checkDistribution(distribution, { randomSource });
});

describe('a support', () => {
  it('has the probabilities that were asked for', () => {
    expect(listed(allOrNothing(['a'], 0.25))).toEqual([
      [['a'], 0.25],
      [[], 0.75],
    ]);
    expect(listed(finite(chances(0.25, 0), { otherwise: 'rest' }))).toEqual([
      [0, 0.25],
      ['rest', 0.75],
    ]);
    expect(listed(empirical(['a', 'b', 'a', 'a']))).toEqual([
      ['a', 0.75],
      ['b', 0.25],
    ]);
    expect(listed(independent(['a', 'b'], [0.25, 1]))).toEqual([
      [['a', 'b'], 0.25],
      [['b'], 0.75],
    ]);
  });

  it('is not built for a large independent item', () => {
    expect(unreliable(independent(range(5000), 0.5), 0.5).support(1e9)).toBeUndefined();
  });
});

it.each([
  ['probability', () => allOrNothing([1], 80)],
  ['probability', () => independent([], NaN)],
  ['probabilities[1]', () => independent([1, 2], [0.5, -0.1])],
  ['probabilities[0]', () => independent([1], ['0.5'])],
  ['probabilities', () => independent([1, 2], [0.5])],
  ['outcome 2', () => finite(chances(0.5, NaN))],
  ['outcomes', () => finite(chances(0.5, 0.6))],
  ['outcomes', () => finite(chances(0.5))],
  ['runs', () => empirical([])],
])('bad input is refused at %s', (place, attempt) => {
  expect(attempt).toThrow(expect.objectContaining({ name: 'InputError', place }));
});
