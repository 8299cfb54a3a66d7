import fc from 'fast-check';
import type { CoverProblem } from '../src/index.js';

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
  tenths: (x: number) => (1 + Math.floor(5 * x)) / 10,
  someFree: (x: number) => Math.floor(4 * x),
  spread: (x: number) => 1e5 ** x,
};
export const range = (count: number) => Array.from({ length: count }, (_, index) => index);
export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

/** Lehmer's generator, so that the problems with recorded optima never change. */
export function stream(seed: number) {
  let state = 1 + ((seed * 7919 + 12345) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

function rowsOf(lists: number[][]) {
  const starts = [0];
  for (const list of lists) starts.push(starts.at(-1)! + list.length);
  return { starts: Int32Array.from(starts), columns: Int32Array.from(lists.flat()) };
}

/** The problem of meeting once each element, given as the list of its items. */
export function problemOf(costs: number[], holders: number[][]): CoverProblem {
  const sets = costs.map((): number[] => []);
  holders.forEach((items, element) => items.forEach((item) => sets[item].unshift(element)));
  return {
    costs: Float64Array.from(costs),
    byItem: rowsOf(sets),
    needs: new Int32Array(holders.length).fill(1),
    weights: new Float64Array(holders.length).fill(1),
    deficit: holders.length - 1e-9,
  };
}

export function randomProblem(shape: Shape, seed: number): CoverProblem {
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

export function valueOf(
  { byItem, needs, weights }: CoverProblem,
  items: number[],
  worth = weights,
) {
  const open = needs.slice();
  let value = 0;
  for (const item of items) {
    for (let at = byItem.starts[item]; at < byItem.starts[item + 1]; at++) {
      if (open[byItem.columns[at]]-- > 0) value += worth[byItem.columns[at]];
    }
  }
  return value;
}

export const costOf = ({ costs }: CoverProblem, items: number[]) =>
  sum(items.map((item) => costs[item]));

export function bruteForce(problem: CoverProblem) {
  let least = Infinity;
  function extend(items: number[], next: number) {
    if (costOf(problem, items) >= least) return;
    if (valueOf(problem, items) >= problem.deficit) least = costOf(problem, items);
    for (let item = next; item < problem.costs.length; item++) extend([...items, item], item + 1);
  }
  extend([], 0);
  return least;
}

export function smallProblems(fixed: Partial<Shape> = {}) {
  const shapes = fc.record<Shape>({
    items: fc.constantFrom(1, 4, 9, 12, 13, 14),
    elements: fc.constantFrom(1, 5, 12, 20, 30),
    density: fc.constantFrom(0.1, 0.2, 0.3, 0.5),
    costs: fc.constantFrom('equal', 'whole', 'real', 'tenths', 'someFree', 'spread'),
    mostNeed: fc.constantFrom(1, 3),
    weighted: fc.boolean(),
    share: fc.constantFrom(1, 0.95, 0.8, 0.5, 0.1),
  });
  return fc
    .tuple(shapes, fc.nat())
    .map(([shape, seed]) => randomProblem({ ...shape, ...fixed }, seed));
}

export const midSize: Shape = {
  items: 250,
  elements: 80,
  density: 0.04,
  costs: 'real',
  mostNeed: 1,
  weighted: true,
  share: 1,
};
export const kinds: [string, Partial<Shape>][] = [
  ['full', { mostNeed: 1, share: 1 }],
  ['multiple', { mostNeed: 3, share: 1 }],
  ['partial', { mostNeed: 1, share: 0.85 }],
  ['partial multiple', { mostNeed: 3, share: 0.7 }],
];
