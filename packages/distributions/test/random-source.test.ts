import { describe, expect, it } from 'vitest';
import { randomSource } from '@subcover/distributions';
import { InputError } from '@subcover/types';
import { gridScore, kolmogorovScore, repeatsScore } from './statistics.js';

/** A sound generator passes this many standard deviations about once in 100,000 tests. */
const LIMIT = 4.4;

const source = randomSource('tests');
const draws = (count, draw) => new Float64Array(count).map((_, at) => draw(at));
const lowBits = (draw) => (draw * 2 ** 26) % 1;

const oneStream = source.stream(0);
const neighbours = {
  'draws of one stream': () => oneStream(),
  seeds: (at) => randomSource(at).stream(0)(),
  items: (at) => source.stream(at)(),
  'items, at their third draw': (at) => draws(3, source.stream(at))[2],
  trials: (at) => source.derive(at).stream(7)(),
  words: (at) => source.derive(`key ${at}`).stream(0)(),
  'keys that differ above 32 bits': (at) => source.stream(at * 2 ** 32)(),
  'negative keys': (at) => source.stream(-at)(),
};

describe.each(Object.entries(neighbours))('neighbouring %s', (_, draw) => {
  const sample = draws(60_000, draw);

  it('are uniform, down to their low bits', () => {
    expect(sample.every((each) => each >= 0 && each < 1)).toBe(true);
    expect(kolmogorovScore(sample)).toBeLessThan(2.2);
    expect(gridScore(60_000, 64, (at) => [lowBits(sample[at])])).toBeLessThan(LIMIT);
  });

  it('are independent in pairs and in fives', () => {
    const pair = (at) => [sample[2 * at], sample[2 * at + 1]];
    expect(gridScore(30_000, 32, pair)).toBeLessThan(LIMIT);
    expect(gridScore(30_000, 32, (at) => pair(at).map(lowBits))).toBeLessThan(LIMIT);
    expect(gridScore(12_000, 4, (at) => [...sample.subarray(5 * at, 5 * at + 5)])).toBeLessThan(
      LIMIT,
    );
  });
});

describe('a random source', () => {
  it.each([
    ['the seeds 1, 11 and 111', ['1', '11', '111'].map((seed) => randomSource(seed).stream(0))],
    ['the words 1, 11 and 111', ['1', '11', '111'].map((key) => source.derive(key).stream(0))],
    ['three items', [0, 1, 2].map((item) => source.stream(item))],
    ['three trials', [0, 1, 2].map((trial) => source.derive(trial).stream(0))],
    [
      'a number, a word and a stream of one name',
      [source.derive(1).stream(1), source.derive('1').stream(1), source.stream(1)],
    ],
    [
      'one text cut in three ways',
      [source.derive('ab'), source.derive('a').derive('b'), source.derive('').derive('ab')].map(
        (each) => each.stream(0),
      ),
    ],
  ])('gives independent streams for %s', (_, streams) => {
    expect(gridScore(40_000, 12, () => streams.map((random) => random()))).toBeLessThan(LIMIT);
  });

  it('keeps the corners of a square of trials and items independent, and its mirror image', () => {
    const draw = (trial, item) => source.derive(trial).stream(item)();
    const square = (at) => {
      const [trial, item] = [2 * (at % 150), 2 * Math.floor(at / 150)];
      return [0, 1, 2, 3].map((corner) => draw(trial + (corner & 1), item + (corner >> 1)));
    };
    expect(gridScore(22_500, 6, square)).toBeLessThan(LIMIT);
    expect(gridScore(20_000, 32, (at) => [draw(at, at + 1), draw(at + 1, at)])).toBeLessThan(LIMIT);
  });

  it('repeats a number as often as chance would, within a stream and across streams', () => {
    expect(repeatsScore(draws(600_000, source.stream(1)))).toBeLessThan(LIMIT);
    expect(repeatsScore(draws(600_000, neighbours.items))).toBeLessThan(LIMIT);
  });

  it('gives the same stream for the same keys, whatever else was drawn', () => {
    const first = draws(5, randomSource(7).derive('a').stream(3));
    const again = randomSource('7').derive('a');
    draws(5, again.stream(3));
    expect(draws(5, again.stream(3))).toEqual(first);
  });

  it.each([0.5, NaN, Infinity])('refuses the key %d', (key) => {
    expect(() => source.stream(key)).toThrow(InputError);
    expect(() => source.derive(key)).toThrow(InputError);
  });
});

describe('these statistics', () => {
  it('catch a stream that is skewed, tied to its neighbour, or never repeats', () => {
    const random = source.stream(2);
    const golden = (at) => (Math.imul(at, 0x9e3779b9) >>> 0) / 2 ** 32;
    expect(kolmogorovScore(draws(60_000, () => random() ** 1.05))).toBeGreaterThan(2.2);
    expect(gridScore(30_000, 32, (at) => [golden(at), golden(at + 1)])).toBeGreaterThan(LIMIT);
    expect(repeatsScore(draws(600_000, golden))).toBeGreaterThan(LIMIT);
  });
});
