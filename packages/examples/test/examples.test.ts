import type { CoverageModel } from '@subcover/model';
import { LimitError } from '@subcover/types';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomExample, sensorExample } from '../src/index.js';

function elementsOf({ branchStarts, pairStarts, pairElements }: CoverageModel, item: number) {
  return [
    ...pairElements.subarray(pairStarts[branchStarts[item]], pairStarts[branchStarts[item + 1]]),
  ];
}

test('a sensor covers exactly the places within its radius, all of them on the map', () => {
  const size = fc.integer({ min: 1, max: 150 });
  fc.assert(
    fc.property(size, size, fc.constantFrom(0.5, 1, 1.6), (items, elements, aspect) => {
      const { model, sensors, places, width } = sensorExample({ items, elements, aspect });
      expect([sensors.length, places.length]).toEqual([items, elements]);
      expect(
        [...sensors, ...places].every(({ x, y }) => x >= 0 && x <= width && y >= 0 && y <= 1),
      ).toBe(true);
      const near = sensors.map(({ x, y, radius }) =>
        [...places.keys()].filter((at) => Math.hypot(places[at].x - x, places[at].y - y) <= radius),
      );
      expect(sensors.map((_, item) => elementsOf(model, item))).toEqual(near);
    }),
    { numRuns: 30 },
  );
});

test('a random example has the size asked for, and no pair twice', () => {
  const model = randomExample({ items: 7, elements: 5, pairs: 31 });
  const distinct = model.itemIds.map((_, item) => new Set(elementsOf(model, item)).size);
  expect(distinct.reduce((a, b) => a + b)).toBe(31);
  expect([model.itemIds.length, Math.max(...model.pairElements)]).toEqual([7, 4]);
});

test('the seed alone decides an example, and reliability does not move the map', () => {
  expect(randomExample({ items: 20, seed: 3 })).toEqual(randomExample({ items: 20, seed: '3' }));
  expect(randomExample({ items: 20, seed: 3 })).not.toEqual(randomExample({ items: 20, seed: 4 }));
  expect(sensorExample({ probability: 0.3 }).sensors).toEqual(sensorExample().sensors);
});

test('an example too large to read back is refused with its size', () => {
  expect(() => randomExample({ items: 1e9 })).toThrow(LimitError);
  expect(() => sensorExample({ items: 1e9 })).toThrow(/1,000,000,000 items/);
});
