import { describe, expect, it } from 'vitest';
import { problemOf } from '@subcover/core';
import { empirical, independent, randomSource, sure } from '@subcover/distributions';
import {
  checkFamily,
  coverage,
  coveringProgram,
  custom,
  cutOff,
  facilityLocation,
  mapOutcomes,
  scale,
  sum,
} from '@subcover/functions';
import { InputError } from '@subcover/types';
import { after, families, FAMILY_NAMES, itemsOf } from './families.js';

describe.each(FAMILY_NAMES)('%s', (name) => {
  it.each([1, 1e-12, 1e12])('passes the conformance kit in units of %d', (unit) => {
    checkFamily(families(unit, unit)[name], { randomSource, seed: unit, runs: 15 });
  });

  it('has a key', () => {
    expect(families(1)[name].objective.tracker().key()).toBeTypeOf('string');
  });
});

it.each([
  ['a covering program', 'blendedGain ceiling draft expectedGain floor largestGain parts steps'],
  [
    'facility location',
    'blendedGain ceiling draft expectedGain floor forecast largestGain parts steps',
  ],
  ['a sum', 'blendedGain ceiling draft expectedGain floor forecast largestGain parts steps'],
  [
    'a scaled function',
    'blendedGain ceiling draft expectedGain floor forecast largestGain parts steps view',
  ],
  [
    'a mapped function',
    'blendedGain ceiling draft expectedGain floor forecast largestGain parts steps view',
  ],
  ['a cut-off function', 'ceiling draft floor largestGain parts steps'],
  ['a sum of different families', 'ceiling draft floor largestGain parts steps'],
])('%s offers %s', (name, expected) => {
  const shortcuts = Object.entries(problemOf(families(1)[name]).shortcuts);
  const offered = shortcuts.filter(([, shortcut]) => shortcut).map(([each]) => each);
  expect(offered.sort().join(' ')).toBe(expected);
});

describe('coverage', () => {
  it('pays a weight once for each outcome, up to the demand', () => {
    const objective = coverage(['a', 'b'], { weights: [3, 10], demands: [2, 1] });
    expect(objective.maximum).toBe(16);
    expect(after(objective, ['a', 'a']).value).toBe(3);
    expect(after(objective, ['a'], ['a', 'b'], ['a', 'b']).value).toBe(16);
  });

  it('leaves what no item can cover out of the default target', () => {
    const items = itemsOf(independent([0, 1, 2], [0.5, 1, 0]));
    expect(problemOf({ objective: coverage(4), items }).target).toBe(2);
  });

  it.each([[new Set([0])], [true], [0], [undefined], ['01']])('refuses the outcome %o', (bad) => {
    expect(() => after(coverage(2), bad)).toThrow('is not a list');
    const instance = { objective: coverage(2), items: itemsOf(sure(bad)) };
    expect(() => problemOf(instance)).toThrow('item "i0", outcome: ');
  });

  it('is unchanged by an outcome with an unknown element', () => {
    const tracker = after(coverage(3), [2]);
    expect(() => tracker.add([0, 2, 7])).toThrow('element 7');
    expect([tracker.value, tracker.gain([0, 1, 2])]).toEqual([1, 2]);
  });
});

describe('a covering program', () => {
  it('pays for the share of each requirement that is met, whatever its unit', () => {
    expect(after(coveringProgram([10, 4], { weights: [1, 6] }), [5, 1], [20, 0], []).value).toBe(
      2.5,
    );
    expect(after(coveringProgram([1e4, 4], { weights: [1, 6] }), [5e3, 1]).value).toBe(2);
  });

  it('counts an item once, at the best of its attempts', () => {
    const tracker = coveringProgram([10, 10]).tracker();
    for (let attempt = 0; attempt < 5; attempt++) tracker.add([5, attempt], 3);
    expect(tracker.value).toBeCloseTo(0.9, 12);
    expect(tracker.clone().gain([6, 2], 3)).toBeCloseTo(0.1, 12);
    expect(tracker.gain([6, 2], 4)).toBeCloseTo(0.7, 12);
    const items = [{ id: 'parcel', cost: 1, attempts: 5, distribution: sure([5]) }];
    expect(problemOf({ objective: coveringProgram([10]), items }).maximum).toBe(0.5);
  });

  it('drafts a retry for the times that the first attempt fails', () => {
    const items = itemsOf(empirical([[2], []]));
    const objective = coveringProgram([100]);
    const draft = objective.shortcuts(items).draft(objective.tracker());
    draft.add(0);
    expect(draft.gain(0)).toBeCloseTo(0.02 / 4, 12);
  });

  it.each([coveringProgram([1, 2]), facilityLocation(2)])(
    'is coverage if it can be',
    (objective) => {
      const items = itemsOf(empirical([[1, 2], []]), sure([0, 2]));
      expect([...objective.shortcuts(items).view.byItem.probabilities]).toEqual([0.5, 0.5, 1]);
      checkFamily({ objective, items }, { randomSource });
      expect(objective.shortcuts([...items, ...itemsOf(sure([0, 1]))]).view).toBeUndefined();
    },
  );

  it('takes ten tenths for a whole', () => {
    const tracker = after(coveringProgram([1]), ...Array(10).fill([0.1]));
    expect([tracker.value, tracker.gain([1])]).toEqual([1, 0]);
  });

  it('gives the same key to the same amounts in another order', () => {
    const objective = coveringProgram([1]);
    expect(after(objective, [0.1], [0.2], [0.3]).key()).toBe(
      after(objective, [0.3], [0.2], [0.1]).key(),
    );
  });
});

describe('facility location', () => {
  it("pays for each client's best offer, up to what is enough", () => {
    const offers = [
      [3, 1],
      [2, 9],
    ];
    expect(after(facilityLocation(2, { weights: [10, 1] }), ...offers).value).toBe(39);
    expect(after(facilityLocation(2, { enough: 4 }), ...offers).value).toBe(7);
  });

  it('aims by default at the best offer that each client may get', () => {
    const items = itemsOf(empirical([[3, 1], []]), sure([2, 9]));
    expect(problemOf({ objective: facilityLocation(2), items }).target).toBe(12);
  });
});

describe('combinators', () => {
  it('add, scale and cut off values', () => {
    const objective = sum([scale(coverage(3), 10), cutOff(coverage(3), 1.5)]);
    expect(objective.maximum).toBe(31.5);
    expect([after(objective, [0]).value, after(objective, [0, 1]).value]).toEqual([11, 21.5]);
  });

  it('keep the need to be told of items', () => {
    const asking = { ...coverage(1), needsItems: true };
    const all = [sum([coverage(1), asking]), scale(asking, 2), cutOff(asking, 0.5)];
    for (const each of [...all, mapOutcomes(asking, Array)]) expect(each.needsItems).toBe(true);
  });

  it('leave a sum unchanged when its last part refuses an outcome', () => {
    const tracker = sum([coverage(3), coverage(2)]).tracker();
    expect(() => tracker.add([2])).toThrow(InputError);
    expect(tracker.value).toBe(0);
  });

  it('have no key when a part has none', () => {
    const tracker = () => Object.assign(custom(() => 0).tracker(), { key: undefined });
    const keyless = { maximum: 9, smallestGain: 1, tracker };
    for (const each of [
      sum([coverage(1), keyless]),
      cutOff(keyless, 1),
      mapOutcomes(keyless, String),
    ]) {
      expect(each.tracker().key).toBeUndefined();
    }
  });
});

it.each([
  ['requirements[1]', () => coveringProgram([1, -1])],
  ['weights', () => coveringProgram([1, 1], { weights: [1] })],
  ['outcome', () => after(coveringProgram([1, 1]), [1])],
  ['outcome[1]', () => after(facilityLocation(2), [1, NaN])],
  ['item "i0", outcome[0]', () => facilityLocation(1).shortcuts(itemsOf(sure([-1])))],
  ['enough', () => facilityLocation(2, { enough: -1 })],
  ['demands[0]', () => coverage(1, { demands: [1.5] })],
  ['element "a"', () => coverage(['a', 'a'])],
  ['factor', () => scale(coverage(1), 0)],
  ['limit', () => cutOff(coverage(1), NaN)],
  ['functions', () => sum([])],
])('bad input is refused at %s', (place, attempt) => {
  expect(attempt).toThrow(expect.objectContaining({ name: 'InputError', place }));
});
