import { isFull, metNeeds, sizeOf, slackOf, totalOf } from './problem.js';
import type { CoverProblem, Meter } from './problem.js';
import { indicesWhere, transpose } from './rows.js';
import type { Rows } from './rows.js';

/** What is left of a problem once some items are taken and some ruled out, numbered afresh. */
export interface Subproblem extends CoverProblem {
  /** Each element's items. */
  byElement: Rows;
  /** Each item's number in the whole problem, ascending. */
  items: Int32Array;
  /** The items already taken, by their numbers in the whole problem, and their cost. */
  taken: Int32Array;
  paid: number;
  /** The weight that the whole gains if this gains its deficit. Infinite if no more can be asked. */
  target: number;
  /** Each element's Lagrangian price. Subproblems inherit them as a warm start. */
  prices: Float64Array;
}

/** What becomes of an item in `restrict`. */
export const DROP = 0;
export const KEEP = 1;
export const TAKE = 2;

export function allKept({ costs }: CoverProblem): Uint8Array {
  return new Uint8Array(costs.length).fill(KEEP);
}

/**
 * Applies each item's fate, and leaves out the elements and items that no longer matter.
 * Elements marked in `implied` are known to be met by every cover of the others.
 * Returns nothing if the deficit is then out of reach.
 */
export function restrict(
  parent: Subproblem,
  { fates, implied }: { fates: Uint8Array; implied?: Uint8Array },
  meter: Meter,
): Subproblem | undefined {
  const { starts, columns } = parent.byItem;
  const needs = parent.needs.map((need, element) => (implied?.[element] ? 0 : need));
  const supply = new Int32Array(needs.length);
  const taken = Array.from(parent.taken);
  let { deficit, paid } = parent;
  implied?.forEach((mark, element) => {
    if (mark) deficit -= parent.needs[element] * parent.weights[element];
  });
  for (let item = 0; item < fates.length; item++) {
    if (fates[item] === KEEP) {
      for (let at = starts[item]; at < starts[item + 1]; at++) supply[columns[at]]++;
    } else if (fates[item] === TAKE) {
      taken.push(parent.items[item]);
      paid += parent.costs[item];
      for (let at = starts[item]; at < starts[item + 1]; at++) {
        if (needs[columns[at]]-- > 0) deficit -= parent.weights[columns[at]];
      }
    }
  }
  const elements = indicesWhere(
    needs.length,
    (element) => needs[element] > 0 && supply[element] > 0 && parent.weights[element] > 0,
  );
  const pairs = elements.reduce((sum, element) => sum + supply[element], 0);
  const { items, byItem } = submatrix(parent, fates, elements, pairs);
  const child: Subproblem = {
    costs: new Float64Array(items.length).map((_, at) => parent.costs[items[at]]),
    byItem,
    byElement: transpose(byItem, elements.length),
    needs: elements.map((element) => Math.min(needs[element], supply[element])),
    weights: new Float64Array(elements.length).map((_, at) => parent.weights[elements[at]]),
    deficit,
    target: parent.target,
    items: items.map((item) => parent.items[item]),
    taken: Int32Array.from(taken),
    paid,
    prices: new Float64Array(elements.length).map((_, at) => parent.prices[elements[at]]),
  };
  meter.spent += 2000 + 4 * (fates.length + needs.length + taken.length) + 8 * sizeOf(child);
  return slackOf(child) < 0 ? undefined : simplified(child);
}

/** Where every need must be met weights mean nothing, and become ones, which add up exactly. */
export function simplified(problem: Subproblem): Subproblem {
  if (!isFull(problem)) return problem;
  const weights = new Float64Array(problem.needs.length).fill(1);
  const deficit = problem.needs.reduce((sum, need) => sum + need, 0);
  return { ...problem, weights, deficit, target: Infinity };
}

/** The subproblem for another target of the whole, or nothing if that is out of reach. */
export function aimedAt(problem: Subproblem, target: number): Subproblem | undefined {
  if (target === problem.target || problem.target === Infinity) return problem;
  const aimed = { ...problem, target, deficit: problem.deficit - problem.target + target };
  return slackOf(aimed) < 0 ? undefined : simplified(aimed);
}

/** The problem of meeting just the needs that these items meet. */
export function coveredBy(
  problem: Subproblem,
  items: Int32Array,
  meter: Meter,
): Subproblem | undefined {
  const needs = metNeeds(problem, items);
  const weights = problem.weights.map(() => 1);
  const full = { ...problem, needs, weights, deficit: totalOf({ needs, weights }) };
  return restrict(full, { fates: allKept(problem) }, meter);
}

/** The subproblem as a whole problem of its own. */
export function rebased(problem: Subproblem): Subproblem {
  const items = problem.items.map((_, item) => item);
  return { ...problem, items, taken: new Int32Array(0), paid: 0 };
}

/** A cover of the subproblem as a cover of the whole. */
export function lifted({ items, taken }: Subproblem, cover: Int32Array): Int32Array {
  const all = new Int32Array(taken.length + cover.length);
  all.set(taken);
  cover.forEach((item, at) => (all[taken.length + at] = items[item]));
  return all;
}

/** The kept items that touch any of `elements`, and their rows in the new numbering. */
function submatrix(
  parent: CoverProblem,
  fates: Uint8Array,
  elements: Int32Array,
  pairs: number,
): { items: Int32Array; byItem: Rows } {
  const { starts, columns } = parent.byItem;
  const renamed = new Int32Array(parent.needs.length).fill(-1);
  elements.forEach((element, index) => (renamed[element] = index));
  const items = new Int32Array(fates.length);
  const newStarts = new Int32Array(fates.length + 1);
  const newColumns = new Int32Array(pairs);
  let count = 0;
  let filled = 0;
  for (let item = 0; item < fates.length; item++) {
    if (fates[item] !== KEEP) continue;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (renamed[columns[at]] >= 0) newColumns[filled++] = renamed[columns[at]];
    }
    if (filled === newStarts[count]) continue;
    items[count++] = item;
    newStarts[count] = filled;
  }
  const byItem = { starts: newStarts.slice(0, count + 1), columns: newColumns };
  return { items: items.subarray(0, count), byItem };
}
