import type { Residual } from './residual.js';

/** The rest of a list is not counted once it is this unlikely to be needed. */
const NEGLIGIBLE = 0.005;

/**
 * The mean cost of going down a list until every element is covered once, taking elements to be
 * missed independently. Each item takes a pass over the elements, so this is for a few of them.
 */
export function meanCostOf({ byItem, costs, needs }: Residual, list: Iterable<number>): number {
  const { starts, columns, probabilities } = byItem;
  const miss = new Array<number>(needs.length).fill(1);
  let unfinished = 1;
  let mean = 0;
  for (const item of list) {
    mean += unfinished * costs[item];
    for (let at = starts[item]; at < starts[item + 1]; at++)
      miss[columns[at]] *= 1 - probabilities[at];
    unfinished = 1 - miss.reduce((finished, each) => finished * (1 - each), 1);
    if (unfinished < NEGLIGIBLE) break;
  }
  return mean;
}
