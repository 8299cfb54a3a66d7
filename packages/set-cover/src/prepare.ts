import { asFull, indicesWhere, isFull, transpose } from './problem.js';
import type { CoverProblem } from './problem.js';
import { KEEP, restrict } from './subproblem.js';
import type { Subproblem } from './subproblem.js';

/** The caller's problem with nothing decided, and each item's number in the caller's. */
export function prepare(problem: CoverProblem): { whole: Subproblem; original: Int32Array } {
  const { costs, byItem, weights } = problem;
  const byElement = transpose(byItem, weights.length);
  const { starts } = byElement;
  const needs = problem.needs.map((need, element) =>
    weights[element] > 0 ? Math.min(need, starts[element + 1] - starts[element]) : 0,
  );
  const total = needs.reduce((sum, need, element) => sum + need * weights[element], 0);
  const given: Subproblem = {
    costs,
    byItem,
    byElement,
    needs,
    weights,
    deficit: Math.min(total, problem.deficit),
    items: indicesWhere(costs.length, () => true),
    taken: new Int32Array(0),
    paid: 0,
    prices: new Float64Array(needs.length),
  };
  if (!needs.includes(0)) {
    return { whole: isFull(given) ? asFull(given) : given, original: given.items };
  }
  const fates = new Uint8Array(costs.length).fill(KEEP);
  const useful = restrict(given, { fates }, { spent: 0 }) ?? given;
  return { whole: { ...useful, items: useful.items.map((_, at) => at) }, original: useful.items };
}
