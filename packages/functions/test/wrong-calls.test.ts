import { InputError } from '@subcover/types';
import { expect, test } from 'vitest';
import {
  coverage,
  coveringProgram,
  custom,
  facilityLocation,
  mapOutcomes,
  sum,
} from '../src/index.js';

const loose = (call: unknown) => call as (...given: unknown[]) => unknown;

test('a Set of elements is worth as much as an array of them', () => {
  const objective = coverage(new Set(['x', 'y']), { weights: [1, 2] });
  expect([objective.maximum, objective.tracker().gain(['y'])]).toEqual([3, 2]);
});

test.each([
  [coverage, ['xy'], /elements: give an array/],
  [coverage, [new Map([['x', 2]])], /elements: give an array/],
  [coverage, [{ x: 2 }], /elements: give an array/],
  [coverage, [['x'], [3]], /options: give an object/],
  [coverage, [['x'], { weight: [3] }], /Did you mean weights/],
  [coveringProgram, [new Set([1, 2])], /requirements: this is not a list/],
  [facilityLocation, [2, { weigths: [1, 2] }], /Did you mean weights/],
  [custom, [() => 0, { maximun: 3 }], /Did you mean maximum/],
  [sum, [coverage(1), coverage(1)], /one array/],
  [mapOutcomes, [String, coverage(1)], /order of the arguments/],
])('wrong call %# is refused', (call, given, message) => {
  expect(() => loose(call)(...given)).toThrow(InputError);
  expect(() => loose(call)(...given)).toThrow(message);
});
