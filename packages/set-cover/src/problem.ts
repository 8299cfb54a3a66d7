/** A 0/1 matrix in compressed rows: row r holds `columns[starts[r]]` up to `starts[r + 1]`. */
export interface Rows {
  starts: Int32Array;
  columns: Int32Array;
}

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

/** The weight that a cover may leave out. */
export function slackOf({ needs, weights, deficit }: CoverProblem): number {
  let total = 0;
  for (let element = 0; element < needs.length; element++) {
    total += needs[element] * weights[element];
  }
  return total - deficit;
}

/** Whether a cover must meet every need. */
export function isFull(problem: CoverProblem): boolean {
  const slack = slackOf(problem);
  return problem.deficit > 0 && problem.weights.every((weight) => weight > slack);
}

/** The problem of meeting every need. Weights then mean nothing, and ones add up exactly. */
export function asFull<Problem extends CoverProblem>(problem: Problem): Problem {
  const weights = new Float64Array(problem.needs.length).fill(1);
  return { ...problem, weights, deficit: problem.needs.reduce((sum, need) => sum + need, 0) };
}

export function costOf({ costs }: CoverProblem, items: Iterable<number>): number {
  let cost = 0;
  for (const item of items) cost += costs[item];
  return cost;
}

export function valueOf({ byItem, needs, weights }: CoverProblem, items: Iterable<number>): number {
  const { starts, columns } = byItem;
  const open = needs.slice();
  let gain = 0;
  for (const item of items) {
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (open[columns[at]]-- > 0) gain += weights[columns[at]];
    }
  }
  return gain;
}

/** The indices below `count` that pass the test, in order. */
export function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const indices = new Int32Array(count);
  let size = 0;
  for (let index = 0; index < count; index++) if (test(index)) indices[size++] = index;
  return size === count ? indices : indices.slice(0, size);
}

/** The same matrix by columns, each in ascending order. */
export function transpose({ starts, columns }: Rows, width: number): Rows {
  const height = starts.length - 1;
  const newStarts = new Int32Array(width + 1);
  for (let at = 0; at < starts[height]; at++) newStarts[columns[at] + 1]++;
  for (let column = 0; column < width; column++) newStarts[column + 1] += newStarts[column];
  const next = newStarts.slice();
  const rows = new Int32Array(starts[height]);
  for (let row = 0; row < height; row++) {
    for (let at = starts[row]; at < starts[row + 1]; at++) rows[next[columns[at]]++] = row;
  }
  return { starts: newStarts, columns: rows };
}
