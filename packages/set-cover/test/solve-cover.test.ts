import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Lagrangian } from '../src/lagrangian.js';
import { Selection } from '../src/selection.js';
import { solveCover, type CoverProblem } from '../src/index.js';

interface Shape {
  items: number;
  elements: number;
  density: number;
  costs: keyof typeof drawCost;
  mostNeed: number;
  weighted: boolean;
  share: number;
}

const drawCost = {
  equal: () => 1,
  whole: (x: number) => 1 + Math.floor(9 * x),
  real: (x: number) => 1 + 4 * x,
  someFree: (x: number) => Math.floor(4 * x),
  spread: (x: number) => 1e5 ** x,
};
const range = (count: number) => Array.from({ length: count }, (_, index) => index);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Lehmer's generator, so that the problems with recorded optima never change. */
function stream(seed: number) {
  let state = 1 + ((seed * 7919 + 12345) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function rowsOf(lists: number[][]) {
  const starts = [0];
  for (const list of lists) starts.push(starts.at(-1)! + list.length);
  return { starts: Int32Array.from(starts), columns: Int32Array.from(lists.flat()) };
}

/** The problem of meeting once each element, given as the list of its items. */
function problemOf(costs: number[], holders: number[][]): CoverProblem {
  const sets = costs.map((): number[] => []);
  holders.forEach((items, element) => items.forEach((item) => sets[item].unshift(element)));
  return {
    costs: Float64Array.from(costs),
    byItem: rowsOf(sets),
    byElement: rowsOf(holders),
    needs: new Int32Array(holders.length).fill(1),
    weights: new Float64Array(holders.length).fill(1),
    deficit: holders.length - 1e-9,
  };
}

function randomProblem(shape: Shape, seed: number): CoverProblem {
  const random = stream(seed);
  const holders = range(shape.elements).map(() => {
    const sure = Math.floor(random() * shape.items);
    return range(shape.items).filter((item) => item === sure || random() < shape.density);
  });
  const needs = holders.map((items) =>
    Math.min(items.length, 1 + Math.floor(random() * shape.mostNeed)),
  );
  const weights = holders.map(() => (shape.weighted ? 1 + 5 * random() : 1));
  const costs = range(shape.items).map(() => drawCost[shape.costs](random()));
  return {
    ...problemOf(costs, holders),
    needs: Int32Array.from(needs),
    weights: Float64Array.from(weights),
    deficit: shape.share * sum(needs.map((need, element) => need * weights[element])) - 1e-9,
  };
}

function valueOf({ byItem, needs, weights }: CoverProblem, items: number[], worth = weights) {
  const open = needs.slice();
  let value = 0;
  for (const item of items) {
    for (let at = byItem.starts[item]; at < byItem.starts[item + 1]; at++) {
      if (open[byItem.columns[at]]-- > 0) value += worth[byItem.columns[at]];
    }
  }
  return value;
}

const costOf = ({ costs }: CoverProblem, items: number[]) => sum(items.map((item) => costs[item]));

function bruteForce(problem: CoverProblem) {
  let least = Infinity;
  function extend(items: number[], next: number) {
    if (costOf(problem, items) >= least) return;
    if (valueOf(problem, items) >= problem.deficit) least = costOf(problem, items);
    for (let item = next; item < problem.costs.length; item++) extend([...items, item], item + 1);
  }
  extend([], 0);
  return least;
}

/** Solves, checks that the answer is a cover with no redundant item, and returns its cost. */
function solvedCost(problem: CoverProblem, work = 8e8) {
  const { items: cover } = solveCover(problem, { effort: work / 8e8, random: stream(1) });
  expect(new Set(cover).size).toBe(cover.length);
  expect(valueOf(problem, cover)).toBeGreaterThanOrEqual(problem.deficit);
  const without = (item: number) => cover.filter((other) => other !== item);
  expect(cover.filter((item) => valueOf(problem, without(item)) >= problem.deficit)).toEqual([]);
  return costOf(problem, cover);
}

function smallProblems(fixed: Partial<Shape> = {}) {
  const shapes = fc.record<Shape>({
    items: fc.constantFrom(1, 4, 9, 12, 13, 14),
    elements: fc.constantFrom(1, 5, 12, 20, 30),
    density: fc.constantFrom(0.1, 0.2, 0.3, 0.5),
    costs: fc.constantFrom('equal', 'whole', 'real', 'someFree', 'spread'),
    mostNeed: fc.constantFrom(1, 3),
    weighted: fc.boolean(),
    share: fc.constantFrom(1, 0.95, 0.8, 0.5, 0.1),
  });
  return fc
    .tuple(shapes, fc.nat())
    .map(([shape, seed]) => randomProblem({ ...shape, ...fixed }, seed));
}

const midSize: Shape = {
  items: 250,
  elements: 80,
  density: 0.04,
  costs: 'real',
  mostNeed: 1,
  weighted: true,
  share: 1,
};
const kinds: [string, Partial<Shape>][] = [
  ['full', { mostNeed: 1, share: 1 }],
  ['multiple', { mostNeed: 3, share: 1 }],
  ['partial', { mostNeed: 1, share: 0.85 }],
  ['partial multiple', { mostNeed: 3, share: 0.7 }],
];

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
        expect(solveCover(problem, { effort: 1e-5 }).lowerBound).toBeLessThanOrEqual(
          bruteForce(problem) + 1e-9,
        );
      }),
      { numRuns: 80 },
    );
  });

  it('gives a cover with no redundant item however little work it has', () => {
    fc.assert(
      fc.property(smallProblems(), fc.nat(30_000), (problem, work) => {
        expect(solvedCost(problem, work)).toBeLessThanOrEqual(solvedCost(problem, 0));
      }),
    );
  });

  it.each(kinds)('falls steadily from greedy to the optimum on %s covers', (name, kind) => {
    const problem = randomProblem({ ...midSize, ...kind }, 3);
    const costs = [0, 1e4, 1e5, 3e5, 1e6, 1e7, 1e8].map((work) => solvedCost(problem, work));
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

  it('stops by itself on a small problem, even with unlimited work', () => {
    const problem = randomProblem({ ...midSize, items: 14, elements: 40, density: 0.3 }, 5);
    expect(solvedCost(problem, Infinity)).toBeCloseTo(bruteForce(problem), 6);
  });
});

describe('the Lagrangian bound', () => {
  it('is never above the optimum, whatever the prices', () => {
    fc.assert(
      fc.property(smallProblems({ items: 9 }), fc.nat(), (problem, seed) => {
        const random = stream(seed);
        const prices = problem.weights.map(() => Math.floor(4 * random()) / 4);
        const bound = new Lagrangian(problem, { spent: 0 }).evaluate(prices);
        expect(bound).toBeLessThanOrEqual(bruteForce(problem) + 1e-6);
      }),
    );
  });

  it('waives the dearest needs of a partial cover', () => {
    const problem = { ...problemOf([5, 1, 4, 2], [[0], [1], [2], [3]]), deficit: 2.5 };
    expect(new Lagrangian(problem, { spent: 0 }).evaluate(problem.costs)).toBe(1 + 2 + 4 / 2);
  });
});

describe('a selection', () => {
  it('agrees with a recomputation after any moves and penalties', () => {
    const moves = fc.array(fc.nat(), { minLength: 20, maxLength: 40 });
    fc.assert(
      fc.property(smallProblems(), moves, (problem, picks) => {
        const penalties = problem.weights.map((_, element) => 1 + (element % 4));
        const selection = new Selection(problem, penalties, { spent: 0 });
        const all = range(problem.costs.length);
        for (const pick of picks) {
          const item = pick % all.length;
          if (selection.chosen[item]) selection.remove(item);
          else selection.add(item);
          if (selection.shortCount > 0) {
            selection.penalise(selection.short[pick % selection.shortCount], 3);
          }
        }
        const chosen = all.filter((item) => selection.chosen[item]);
        const scores = all.map((item) => {
          const others = chosen.filter((other) => other !== item);
          return (
            valueOf(problem, [...others, item], penalties) - valueOf(problem, others, penalties)
          );
        });
        const short = range(problem.needs.length).filter((element) => {
          const only = penalties.map((_, other) => Number(other === element));
          return valueOf(problem, chosen, only) < problem.needs[element];
        });
        expect([...selection.scores]).toEqual(scores);
        expect([...selection.short.slice(0, selection.shortCount).sort()]).toEqual(short);
        expect(selection.cost).toBeCloseTo(costOf(problem, chosen), 9);
        expect(selection.deficit).toBeCloseTo(problem.deficit - valueOf(problem, chosen), 9);
      }),
    );
  });
});
