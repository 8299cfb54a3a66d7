import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GainQueue, generalForecast, historyOf, problemOf } from '@subcover/core';
import { independent, randomSource } from '@subcover/distributions';
import { coverage } from '@subcover/functions';
import { expectation, valueOf, worldOf } from './brute-force.js';
import { build, itemsOf, listedSketch, withoutShortcuts } from './instances.js';

const random = randomSource('forecasts');

/** Tries the first `count` items, then holds a forecast of the rest to a brute force. */
function expectExact(instance, count, start, limit = Infinity) {
  const outcomes = worldOf(instance, random, 0).slice(0, count);
  const { seen } = historyOf(instance, [outcomes.map((outcome, item) => ({ item, outcome }))]);
  const exact = (list) =>
    expectation(instance, list, (more) =>
      Math.min(limit, valueOf(instance, [...outcomes, ...more])),
    );
  const forecast = start(seen);
  const list = [];
  for (let item = count; item < instance.items.length; item++) {
    const gain = exact([...list, item]) - exact(list);
    expect(forecast.gain(item)).toBeCloseTo(gain, 9);
    expect(forecast.gainBound?.(item) ?? gain).toBeGreaterThan(gain - 1e-9);
    forecast.add(item);
    list.push(item);
    expect(forecast.value).toBeCloseTo(exact(list), 9);
  }
}

describe('forecasts', () => {
  const general = (instance) => (seen) =>
    generalForecast(instance, { random, seen, samples: 2000 });

  it('agree in closed form, in general form and by brute force, with demands too', () => {
    fc.assert(
      fc.property(listedSketch, fc.nat(2), (sketch, count) => {
        const instance = build({ ...sketch, target: undefined });
        expectExact(instance, count, problemOf(instance).shortcuts.forecast);
        expectExact(instance, count, general(withoutShortcuts(instance)));
      }),
    );
  });

  it('are cut off at the target in general form, with or without shortcuts', () => {
    fc.assert(
      fc.property(listedSketch, fc.nat(2), (sketch, count) => {
        for (const instance of [build(sketch), withoutShortcuts(build(sketch))]) {
          expectExact(instance, count, general(instance), problemOf(instance).target);
        }
      }),
    );
  });

  it('are close when outcomes are too many to list', () => {
    const elements = [...Array(30).keys()];
    const items = itemsOf(...Array(6).fill([1, independent(elements, 0.2)]));
    const forecast = general(withoutShortcuts({ objective: coverage(30), items }))(undefined);
    for (let item = 0; item < 6; item++) {
      expect(Math.abs(forecast.gain(item) / (6 * 0.8 ** item) - 1)).toBeLessThan(0.15);
      forecast.add(item);
      expect(Math.abs(forecast.value - 30 * (1 - 0.8 ** (item + 1)))).toBeLessThan(0.25);
    }
  });
});

describe('the gain queue', () => {
  it('takes what a scan would as gains fall, with ties to the lowest index', () => {
    const entries = fc.array(fc.tuple(fc.nat(4), fc.nat(20), fc.nat(3)), {
      maxLength: 30,
      size: 'max',
    });
    fc.assert(
      fc.property(entries, (rows) => {
        const costs = Float64Array.from(rows, ([cost]) => cost);
        let step = 0;
        const gainOf = (item) => Math.max(0, rows[item][1] - step * rows[item][2]);
        const left = new Set(costs.keys());
        const queue = new GainQueue({ costs, costUnit: 1, valueUnit: 1 }, [...left], gainOf);
        for (; step <= rows.length; step++) {
          const ratio = (item) => gainOf(item) / costs[item];
          const gaining = [...left].filter((item) => gainOf(item) > 0);
          const best = gaining.find((item) =>
            gaining.every((other) => ratio(item) >= ratio(other)),
          );
          expect(queue.take(gainOf)).toBe(best ?? -1);
          left.delete(best);
        }
      }),
    );
  });
});
