// Greedy covers. With prices of 0 this is Chvátal's rule, least cost per weight gained
// (Mathematics of Operations Research 4(3), 1979). With Lagrangian prices it is the rule of
// Caprara, Fischetti and Toth (Operations Research 47(5), 1999).
import { ItemHeap } from './heap.js';
import type { CoverProblem, Meter } from './problem.js';
import type { Subproblem } from './subproblem.js';

/** Extends `start` to a cover with no redundant item. */
export function greedyCover(
  problem: Subproblem,
  meter: Meter,
  start: Iterable<number> = [],
): Int32Array {
  const { costs, weights, prices } = problem;
  const { starts, columns } = problem.byItem;
  const open = problem.needs.slice();
  const isChosen = new Uint8Array(costs.length);
  const chosen: number[] = [];
  let deficit = problem.deficit;

  function take(item: number): void {
    chosen.push(item);
    isChosen[item] = 1;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (open[columns[at]]-- > 0) deficit -= weights[columns[at]];
    }
  }

  /** Lower is better. A score only rises as the cover grows, so stale ones are safe to queue. */
  function score(item: number): number {
    let gain = 0;
    let worth = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = columns[at];
      if (open[element] <= 0) continue;
      gain += weights[element];
      worth += prices[element];
    }
    meter.spent += 4 + 2 * (starts[item + 1] - starts[item]);
    if (gain === 0) return Infinity;
    const useful = Math.min(gain, deficit);
    const reduced = costs[item] - worth * (useful / gain);
    return reduced > 0 ? reduced / useful : reduced * useful;
  }

  for (const item of start) take(item);
  const queued = new Float64Array(costs.length);
  const heap = new ItemHeap(costs);
  for (let item = 0; item < costs.length && deficit > 0; item++) {
    queued[item] = isChosen[item] ? Infinity : score(item);
    if (queued[item] < Infinity) heap.set(item, queued[item]);
  }
  while (deficit > 0 && heap.size > 0) {
    const item = heap.pop();
    const fresh = score(item);
    if (fresh <= queued[item]) take(item);
    else if (fresh < Infinity) heap.set(item, (queued[item] = fresh));
  }
  meter.spent += 1000 + 4 * heap.moves;
  return withoutRedundant(problem, Int32Array.from(chosen), meter);
}

/** Drops the items that a cover can do without, dearest first. */
export function withoutRedundant(
  problem: CoverProblem,
  cover: Int32Array,
  meter: Meter,
): Int32Array {
  const { costs, weights } = problem;
  const { starts, columns } = problem.byItem;
  const open = problem.needs.slice();
  let surplus = -problem.deficit;
  for (const item of cover) {
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (open[columns[at]]-- > 0) surplus += weights[columns[at]];
    }
    meter.spent += 10 + 3 * (starts[item + 1] - starts[item]);
  }

  function lossOf(item: number): number {
    let loss = 0;
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (open[columns[at]] >= 0) loss += weights[columns[at]];
    }
    return loss;
  }

  const spare = cover.filter((item) => lossOf(item) <= surplus);
  const dropped = new Set<number>();
  for (const item of spare.sort((a, b) => costs[b] - costs[a])) {
    const loss = lossOf(item);
    if (loss > surplus) continue;
    surplus -= loss;
    dropped.add(item);
    for (let at = starts[item]; at < starts[item + 1]; at++) open[columns[at]]++;
  }
  return dropped.size === 0 ? cover : cover.filter((item) => !dropped.has(item));
}
