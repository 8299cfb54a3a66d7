import { ROUNDING, SUMMING_ERROR, totalOf } from './problem.js';
import type { CoverProblem } from './problem.js';
import { indicesWhere, rowsAt, transpose } from './rows.js';
import type { Subproblem } from './subproblem.js';

/** The caller's problem with nothing decided, and without what no item can gain. */
export function wholeProblem(problem: CoverProblem): Subproblem {
  const { costs } = problem;
  let { byItem, weights } = problem;
  let byElement = transpose(byItem, weights.length);
  const { starts } = byElement;
  let needs = problem.needs.map((need, element) =>
    Math.min(need, starts[element + 1] - starts[element]),
  );
  const useful = indicesWhere(needs.length, (element) => needs[element] * weights[element] > 0);
  if (useful.length < needs.length) {
    byElement = rowsAt(byElement, useful);
    byItem = transpose(byElement, costs.length);
    needs = useful.map((element) => needs[element]);
    weights = Float64Array.from(useful, (element) => weights[element]);
  }
  const deficit = forgiving({ needs, weights }, problem.deficit);
  return {
    costs,
    byItem,
    byElement,
    needs,
    weights,
    deficit,
    target: deficit,
    items: indicesWhere(costs.length, () => true),
    taken: new Int32Array(0),
    paid: 0,
    prices: new Float64Array(needs.length),
  };
}

/** The deficit up to the total, less the error that sums of fractional weights may have. */
export function forgiving(
  problem: Pick<CoverProblem, 'needs' | 'weights'>,
  deficit: number,
): number {
  const total = totalOf(problem);
  if (deficit >= total || problem.weights.every(Number.isInteger)) return Math.min(deficit, total);
  return deficit - Math.min(SUMMING_ERROR * total, ROUNDING * deficit);
}
