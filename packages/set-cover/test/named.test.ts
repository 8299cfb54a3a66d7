import { InputError } from '@subcover/types';
import { describe, expect, it } from 'vitest';
import { cheapestCover, maximumCoverage } from '../src/index.js';

const sets = { all: ['a', 'b', 'c', 'd'], left: ['a', 'b'], right: ['c', 'd'], one: ['d', 'd'] };
const costs = { all: 6, left: 2, right: 3, one: 1 };

describe('cheapestCover', () => {
  it("answers in the caller's ids", () => {
    expect(cheapestCover(sets, { costs })).toEqual({
      items: ['left', 'right'],
      cost: 5,
      value: 4,
      uncovered: [],
      lowerBound: 5,
      isOptimal: true,
    });
  });

  it('takes arrays, Sets and Maps, with ids of any kind', () => {
    const [x, y] = [{ name: 'x' }, { name: 'y' }];
    expect(cheapestCover([[1], [1, 2], [2]]).items).toEqual([1]);
    expect(cheapestCover([[1], [1, 2], [2]], { costs: [1, 3, 1] }).items).toEqual([0, 2]);
    expect(cheapestCover(new Set([new Set([x]), new Set([x, y])])).items).toEqual([1]);
    const byObject = new Map([
      [x, [1]],
      [y, [1]],
    ]);
    const prices = new Map([
      [x, 2],
      [y, 1],
    ]);
    expect(cheapestCover(byObject, { costs: prices }).items[0]).toBe(y);
    expect(cheapestCover({}).items).toEqual([]);
  });

  it('meets demands, and counts an item once towards each', () => {
    expect(cheapestCover(sets, { costs, demands: { d: 2 } }).cost).toBe(6);
    expect(cheapestCover(sets, { costs, demands: 2 }).items).toEqual(['all', 'left', 'right']);
    expect(cheapestCover(sets, { costs, demands: 3, target: '100%' })).toMatchObject({
      cost: 12,
      uncovered: ['a', 'b', 'c'],
    });
  });

  it('reaches a target of weight or a share of it', () => {
    expect(cheapestCover(sets, { costs, target: '75%' })).toMatchObject({
      items: ['left', 'one'],
      uncovered: ['c'],
    });
    expect(
      cheapestCover([[7], [8], [9]], { weights: { 7: 0.1, 8: 0.7, 9: 0.05 }, target: 0.8 }).items,
    ).toEqual([0, 1]);
  });

  it.each([
    [sets, { cost: costs }, 'cost: There is no such option'],
    [sets, { budget: 3 }, 'Call maximumCoverage'],
    [sets, [1, 2], 'options: Give an object'],
    [sets, { costs: { ...costs, left: '3' } }, 'costs["left"]: "3" is not a number'],
    [sets, { costs: { ...costs, left: -1 } }, 'costs["left"]: -1 is not allowed'],
    [sets, { costs: { all: 1 } }, 'costs["left"]: It is missing'],
    [sets, { costs: [1, 2, 3, 4] }, 'costs[0]: The sets have no such id'],
    [sets, { weights: { e: 2 } }, 'weights["e"]: The sets have no such id'],
    [sets, { demands: 1.5 }, 'demands: 1.5 is not allowed'],
    [sets, { demands: { a: 3 } }, 'demands["a"]: It is in only 2 of the sets'],
    [sets, { target: 5 }, 'give only 4'],
    [sets, { target: '90' }, 'target: "90" is not allowed'],
    [sets, { target: '101%' }, 'target: "101%" is not allowed'],
    [sets, { effort: -1 }, 'effort: -1'],
    [sets, { seed: 0.5 }, 'seed: 0.5'],
    [[[1, '1']], { weights: { 1: 2 } }, 'Give a Map'],
    [{ x: 'abc' }, {}, 'sets["x"]: "abc" is not a list'],
    [[[1, undefined]], {}, 'sets[0]: undefined is not an element'],
    [Promise.resolve(sets), {}, 'sets: '],
    [undefined, {}, 'sets: undefined is not allowed'],
  ])('refuses a wrong call (%#)', (given, options, message) => {
    expect(() => cheapestCover(given, options)).toThrow(message);
    expect(() => cheapestCover(given, options)).toThrow(InputError);
  });
});

describe('maximumCoverage', () => {
  it('buys the most value, and leaves the rest of the budget', () => {
    expect(maximumCoverage(sets, { costs, budget: 4 })).toEqual({
      items: ['left', 'one'],
      cost: 3,
      value: 3,
      uncovered: ['c'],
    });
    expect(maximumCoverage(sets, { costs, budget: 4, weights: { c: 5 } }).items).toEqual(['right']);
  });

  it('stops at the target', () => {
    expect(maximumCoverage(sets, { costs, budget: 9, target: 2 }).items).toEqual(['left']);
  });

  it('needs a budget', () => {
    expect(() => maximumCoverage(sets)).toThrow('budget');
    expect(() => maximumCoverage(sets, {})).toThrow('budget: undefined is not a number');
    expect(() => maximumCoverage(sets, { budget: -1 })).toThrow('budget: -1');
  });
});
