import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestId } from '../src/find-id.js';
import { ModelBuilder } from '../src/index.js';

test('ids are numbered as a Map would number them', () => {
  const id = fc.oneof(
    fc.string({
      unit: fc.constantFrom('a', 'b', '\0', 'é', 'e\u0301'),
      maxLength: 15,
      size: 'max',
    }),
    fc.string(),
  );
  fc.assert(
    fc.property(fc.array(id, { maxLength: 300, size: 'max' }), (ids) => {
      const builder = new ModelBuilder();
      const distinct = [...new Set(ids.map((each) => each.normalize()))];
      expect([...ids, ...ids].map((each) => builder.element(each))).toEqual(
        [...ids, ...ids].map((each) => distinct.indexOf(each.normalize())),
      );
    }),
    { numRuns: 40 },
  );
});

test('the nearest id ignores case and lost leading zeros', () => {
  expect(nearestId('DRONE', ['crone', 'drone'])).toBe('drone');
  expect(nearestId('7', ['8', '007'])).toBe('007');
});
