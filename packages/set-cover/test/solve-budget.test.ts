import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveBudget, solveCover, type CoverProblem } from '../src/index.js';
import {
  costOf,
  kinds,
  midSize,
  problemOf,
  randomProblem,
  range,
  smallProblems,
  sum,
  valueOf,
} from './problems.js';

/** The most value within the budget, and its least cost. */
function bruteForce(problem: CoverProblem, budget: number) {
  let best = { value: 0, cost: 0 };
  function extend(items: number[], next: number) {
    const cost = costOf(problem, items);
    if (cost > budget * (1 + 1e-13)) return;
    const value = Math.min(problem.deficit, valueOf(problem, items));
    if (value > best.value + 1e-11 || (value > best.value - 1e-11 && cost < best.cost))
      best = { value, cost };
    for (let item = next; item < problem.costs.length; item++) extend([...items, item], item + 1);
  }
  extend([], 0);
  return best;
}

/** A budget is the cost of some of the items, so that sums land exactly on it. */
const budgeted = (problems: fc.Arbitrary<CoverProblem>) =>
  fc
    .tuple(problems, fc.subarray(range(14), { maxLength: 7 }), fc.boolean())
    .map(([problem, items, isCapped]) => ({
      problem: isCapped ? problem : { ...problem, deficit: Infinity },
      budget: sum(items.map((item) => problem.costs[item] ?? 0)),
    }));

describe('solveBudget', () => {
  it.each(kinds)('matches brute force in value and then in cost, on %s covers', (_, kind) => {
    fc.assert(
      fc.property(budgeted(smallProblems(kind)), ({ problem, budget }) => {
        const { value, cost } = bruteForce(problem, budget);
        const found = solveBudget(problem, budget);
        expect(found.value).toBeCloseTo(value, 6);
        expect(found.cost).toBeCloseTo(cost, 6);
      }),
      { numRuns: 80 },
    );
  });

  it('keeps to the budget and reports what it chose, however little work it has', () => {
    fc.assert(
      fc.property(budgeted(smallProblems()), fc.nat(100), ({ problem, budget }, steps) => {
        const { items, cost, value } = solveBudget(problem, budget, { effort: steps / 1e6 });
        expect(items).toEqual([...new Set(items)].sort((a, b) => a - b));
        expect(cost).toBeLessThanOrEqual(budget);
        expect(cost).toBeCloseTo(costOf(problem, items), 7);
        expect(value).toBeCloseTo(Math.min(problem.deficit, valueOf(problem, items)), 9);
      }),
      { numRuns: 200 },
    );
  });

  it.each(kinds)('reaches a %s cover with exactly its least cost, and not with less', (_, kind) => {
    const problem = randomProblem({ ...midSize, ...kind, costs: 'whole' }, 3);
    const { cost, isOptimal } = solveCover(problem);
    expect(isOptimal).toBe(true);
    expect(solveBudget(problem, cost)).toMatchObject({ cost, value: problem.deficit });
    expect(solveBudget(problem, cost - 1, { effort: 0.02 }).value).toBeLessThan(problem.deficit);
  });

  it('fits three costs of 0.1 in 0.3, and not in a hair less', () => {
    const problem = problemOf([0.1, 0.1, 0.1, 0.1], [[0], [1], [2], [3]]);
    expect(solveBudget(problem, 0.3)).toMatchObject({ cost: 0.3, value: 3 });
    expect(solveBudget(problem, 0.3 - 1e-12)).toMatchObject({ cost: 0.2, value: 2 });
  });

  it('prefers one large item to a small bargain, even with no effort', () => {
    const problem = {
      ...problemOf([1, 10], [[0], [1]]),
      weights: Float64Array.of(2, 10),
      deficit: 12,
    };
    expect(solveBudget(problem, 10, { effort: 0 }).items).toEqual([1]);
  });

  it('takes free items with no budget, and a cheapest cover with no limit', () => {
    const problem = problemOf(
      [0, 3, 2],
      [
        [0, 1],
        [1, 2],
      ],
    );
    expect(solveBudget(problem, 0)).toEqual({ items: [0], cost: 0, value: 1 });
    expect(solveBudget(problem, Infinity).cost).toBe(2);
  });
});
