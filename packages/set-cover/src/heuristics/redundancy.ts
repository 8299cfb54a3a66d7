import type { CoverProblem, Meter } from '../model/problem.js';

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
  surplus = Math.max(0, surplus);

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
