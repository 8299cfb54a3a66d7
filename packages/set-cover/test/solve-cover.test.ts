import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveCover, type CoverProblem } from '../src/index.js';
import {
  bruteForce,
  costOf,
  kinds,
  midSize,
  problemOf,
  randomProblem,
  range,
  smallProblems,
  stream,
  sum,
  valueOf,
} from './problems.js';

/** Solves, checks that the answer is a cover with no redundant item, and returns its cost. */
function solvedCost(problem: CoverProblem, effort = 1) {
  const { items: cover } = solveCover(problem, { effort, random: stream(1) });
  expect(new Set(cover).size).toBe(cover.length);
  expect(valueOf(problem, cover)).toBeGreaterThanOrEqual(problem.deficit);
  const without = (item: number) => cover.filter((other) => other !== item);
  expect(cover.filter((item) => valueOf(problem, without(item)) >= problem.deficit)).toEqual([]);
  return costOf(problem, cover);
}

/** The optima of the mid-size problems with seed 3, proved with HiGHS. */
const optima: Record<string, number> = {
  full: 35.614793,
  multiple: 86.917321,
  partial: 21.581165,
  'partial multiple': 33.866843,
};

describe('solveCover', () => {
  it.each([...kinds, ['mixed', {}] as const])('matches brute force on %s covers', (_, kind) => {
    fc.assert(
      fc.property(smallProblems(kind), (problem) => {
        expect(solvedCost(problem)).toBeCloseTo(bruteForce(problem), 6);
        expect(solveCover(problem).isOptimal).toBe(true);
      }),
      { numRuns: 80 },
    );
  });

  it('gives a cover with no redundant item however little work it has', () => {
    fc.assert(
      fc.property(smallProblems(), fc.nat(30_000), (problem, steps) => {
        expect(solvedCost(problem, steps / 1e9)).toBeLessThanOrEqual(solvedCost(problem, 0));
      }),
    );
  });

  it.each(kinds)('falls steadily from greedy to the optimum on %s covers', (name, kind) => {
    const problem = randomProblem({ ...midSize, ...kind }, 3);
    const costs = [0, 1e-5, 1e-4, 3e-4, 1e-3, 0.01, 0.1].map((effort) =>
      solvedCost(problem, effort),
    );
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(costs[0]).toBeGreaterThan(optima[name] + 0.01);
    expect(costs.at(-1)).toBeCloseTo(optima[name], 5);
  });

  it.each(kinds)('repeats itself for a seed and leaves a %s problem as it was', (_, kind) => {
    const shape = { ...midSize, ...kind, costs: 'equal' as const };
    const problem = randomProblem(shape, 4);
    const solve = () => solveCover(problem, { effort: 0.005, random: stream(7) });
    expect(solve()).toEqual(solve());
    expect(problem).toEqual(randomProblem(shape, 4));
  });

  it('never claims too much, wherever the search is cut off', () => {
    fc.assert(
      fc.property(smallProblems(), (problem) => {
        const least = bruteForce(problem);
        for (const effort of [0, 3e-6, 1e-5, 3e-5, 1e-4]) {
          const { cost, lowerBound, isOptimal } = solveCover(problem, { effort });
          expect(lowerBound).toBeLessThanOrEqual(least * (1 + 1e-9));
          expect(isOptimal).toBe(lowerBound === cost);
          if (problem.costs.every(Number.isInteger)) expect(lowerBound % 1).toBe(0);
        }
      }),
      { numRuns: 200 },
    );
  });

  it.each(kinds)('bounds a %s cover closely before it has proved it', (name, kind) => {
    const { lowerBound } = solveCover(randomProblem({ ...midSize, ...kind }, 3), { effort: 1e-3 });
    expect(lowerBound).toBeLessThan(optima[name] + 1e-5);
    expect(lowerBound).toBeGreaterThan(0.85 * optima[name]);
  });

  it('covers all that it can when the deficit is beyond the total', () => {
    const problem = problemOf([2, 3, 4], [[0, 2], [], [1, 2], [0]]);
    const needs = Int32Array.of(1, 1, 1, 5);
    expect(solveCover({ ...problem, needs, deficit: Infinity })).toEqual({
      items: [0, 1],
      cost: 5,
      lowerBound: 5,
      isOptimal: true,
    });
  });

  it('rounds its bound up to a sum that the costs can make', () => {
    const triangle = problemOf(
      [0.1, 0.1, 0.1],
      [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
    );
    expect(solveCover(triangle, { effort: 0 })).toMatchObject({ lowerBound: 0.2, isOptimal: true });
  });

  it('is not misled by a deficit that some items gain exactly', () => {
    fc.assert(
      fc.property(
        smallProblems({ items: 9, weighted: true }),
        fc.subarray(range(9)),
        (given, items) => {
          const problem = { ...given, weights: given.weights.map((weight) => weight ** 6) };
          const { cost } = solveCover({ ...problem, deficit: valueOf(problem, items) });
          expect(cost).toBeLessThanOrEqual(costOf(problem, items) + 1e-6);
        },
      ),
      { numRuns: 300 },
    );
  });

  it('saves a unit beside a huge cost', () => {
    const problem = problemOf([1e12, 3, 3, 2, 2], [[0], [1, 3], [1, 3], [1], [2], [2, 4], [2, 3]]);
    expect(solveCover(problem).cost).toBe(1e12 + 6);
  });

  it.each([
    [{ costs: [1, 1] }, 'costs: Give a typed array'],
    [{ costs: Float64Array.of(1, NaN) }, 'costs[1]: NaN is not allowed'],
    [{ weights: Float64Array.of(1) }, 'weights: It has 1 entries. Give 2.'],
    [{ byItem: { starts: Int32Array.of(0, 2, 2), columns: Int32Array.of(1, 1) } }, 'columns[1]'],
    [{ byItem: { starts: Int32Array.of(0, 1, 2), columns: Int32Array.of(2, 1) } }, 'columns[0]'],
    [{ byItem: { starts: Int32Array.of(0, 2, 1), columns: Int32Array.of(0, 1) } }, 'never fall'],
    [{ deficit: NaN }, 'deficit: '],
  ])('refuses a malformed problem (%#)', (fault, message) => {
    expect(() => solveCover({ ...problemOf([1, 1], [[0], [1]]), ...fault })).toThrow(message);
  });

  it('chooses nothing when there is no deficit', () => {
    expect(solvedCost({ ...problemOf([1, 0], [[0], [1]]), deficit: 0 })).toBe(0);
    expect(solvedCost(problemOf([], []))).toBe(0);
  });

  it('ignores elements that weigh nothing', () => {
    const problem = problemOf([2, 3, 4, 9], [[0, 2], [1, 2], [3]]);
    expect(solvedCost({ ...problem, weights: Float64Array.of(1, 1, 0), deficit: 2 })).toBe(4);
  });

  it('hits every line of the 27-point affine space with 18 points, the known optimum', () => {
    // Fulkerson, Nemhauser and Trotter's Steiner triple problem, whose linear bound is only 9.
    const digit = (point: number, unit: number) => Math.floor(point / unit) % 3;
    const third = (a: number, b: number) =>
      sum([1, 3, 9].map((unit) => unit * ((6 - digit(a, unit) - digit(b, unit)) % 3)));
    const lines = range(27)
      .flatMap((a) => range(a).map((b) => [a, b, third(a, b)]))
      .filter(([, b, c]) => c < b);
    expect(lines).toHaveLength(117);
    expect(solvedCost(problemOf(Array(27).fill(1), lines))).toBe(18);
  });

  it('stops by itself on a small problem, however much work it has', () => {
    const problem = randomProblem({ ...midSize, items: 14, elements: 40, density: 0.3 }, 5);
    expect(solvedCost(problem, 1e9)).toBeCloseTo(bruteForce(problem), 6);
  });
});
