import type { Rows } from './rows.js';

/** Choose the cheapest items that gain `deficit`. An element pays its weight up to `needs` times. */
export interface CoverProblem {
  /** Each item's cost, 0 or more. */
  costs: Float64Array;
  /** Each item's elements, none twice. */
  byItem: Rows;
  /** How many items each element needs. One that has fewer needs all that it has. */
  needs: Int32Array;
  weights: Float64Array;
  /** The weight to gain, with any tolerance already taken off. The total or more means all. */
  deficit: number;
}

/** A sum of fractions may be off by this share, as 0.1 + 0.2 is off from 0.3. */
export const SUMMING_ERROR = 1e-13;

/** A search's running totals and bounds are trusted to this share. */
export const ROUNDING = 1e-9;

/** Counts work in elementary steps, each about one matrix entry touched. */
export interface Meter {
  spent: number;
}

/** A computation that pauses after each short stretch of work, and may be abandoned there. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** The work of one pass over the problem. */
export function sizeOf({ costs, needs, byItem }: CoverProblem): number {
  return costs.length + needs.length + byItem.starts[costs.length];
}

/** The weight of every need. */
export function totalOf({ needs, weights }: Pick<CoverProblem, 'needs' | 'weights'>): number {
  let total = 0;
  for (let element = 0; element < needs.length; element++) {
    total += needs[element] * weights[element];
  }
  return total;
}

/** The weight that a cover may leave out. */
export function slackOf(problem: CoverProblem): number {
  return totalOf(problem) - problem.deficit;
}

/** Whether a cover must meet every need. */
export function isFull(problem: CoverProblem): boolean {
  const slack = slackOf(problem);
  return problem.deficit > 0 && problem.weights.every((weight) => weight > slack);
}

export function costOf({ costs }: CoverProblem, items: Iterable<number>): number {
  let cost = 0;
  for (const item of items) cost += costs[item];
  return cost;
}

/** How much of each element's need these items meet. */
export function metNeeds({ byItem, needs }: CoverProblem, items: Iterable<number>): Int32Array {
  const { starts, columns } = byItem;
  const met = new Int32Array(needs.length);
  for (const item of items) {
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (met[columns[at]] < needs[columns[at]]) met[columns[at]]++;
    }
  }
  return met;
}

/** The weight that these items gain. It is summed like `totalOf`, whatever their order. */
export function valueOf(problem: CoverProblem, items: Iterable<number>): number {
  return totalOf({ needs: metNeeds(problem, items), weights: problem.weights });
}
