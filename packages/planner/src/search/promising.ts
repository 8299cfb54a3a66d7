import type { SparseRows } from '@subcover/types';
import { Shortlist } from './shortlist.js';
import type { Touched } from './touched.js';

/** How many of an element's cheapest items are kept, to price its repair. */
export const CHAIN_LENGTH = 7;

/** An element keeps its best-value items until they would cover it this many spare times. */
const SPARE_COVERS = 5;
const MOST_KEPT = 64;

/** Picks the items that are worth a search's time. */
export class Promising {
  /** By element: the mean chance that one of its items covers it. */
  private readonly meanChances: Float64Array;
  private readonly costs: Float32Array;
  private readonly gains: Float32Array;
  private readonly bestValue = new Shortlist(MOST_KEPT);
  private readonly cheapest = new Shortlist(CHAIN_LENGTH);

  constructor(
    private readonly byElement: SparseRows,
    private readonly touched: Touched,
  ) {
    const { starts, probabilities } = byElement;
    let longest = 0;
    this.meanChances = new Float64Array(starts.length - 1).map((_, element) => {
      let sum = 0;
      for (let at = starts[element]; at < starts[element + 1]; at++) sum += probabilities[at];
      longest = Math.max(longest, starts[element + 1] - starts[element]);
      return sum / (starts[element + 1] - starts[element]);
    });
    this.costs = new Float32Array(longest);
    this.gains = new Float32Array(longest);
  }

  /** For each open element, its items with the most gain per cost, and its cheapest ways of cover. */
  itemsFor(open: readonly number[], needs: readonly number[]): number[] {
    const kept: number[] = [];
    for (let index = 0; index < open.length; index++) this.keepFor(open[index], needs[index], kept);
    return kept;
  }

  private keepFor(element: number, need: number, kept: number[]): void {
    const { starts, columns, probabilities } = this.byElement;
    const { touched, costs, gains, bestValue, cheapest } = this;
    const start = starts[element];
    const length = starts[element + 1] - start;
    const wanted = Math.min(
      MOST_KEPT,
      Math.ceil((need + SPARE_COVERS) / this.meanChances[element]),
    );
    if (length <= wanted + CHAIN_LENGTH || need > MOST_KEPT / 2) {
      for (let at = 0; at < length; at++) touched.keep(columns[start + at], kept);
      return;
    }
    touched.read(element, costs, gains);
    bestValue.reset(wanted);
    cheapest.reset(CHAIN_LENGTH);
    for (let at = 0; at < length; at++) {
      if (gains[at] === 0) continue;
      bestValue.offer(columns[start + at], costs[at] / gains[at]);
      cheapest.offer(columns[start + at], costs[at] / probabilities[start + at]);
    }
    for (let at = 0; at < bestValue.size; at++) touched.keep(bestValue.values[at], kept);
    for (let at = 0; at < cheapest.size; at++) touched.keep(cheapest.values[at], kept);
  }
}
