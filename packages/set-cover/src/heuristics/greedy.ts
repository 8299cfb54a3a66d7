// Greedy covers. With prices of 0 this is Chvátal's rule, least cost per weight gained
// (Mathematics of Operations Research 4(3), 1979). With Lagrangian prices it is the rule of
// Caprara, Fischetti and Toth (Operations Research 47(5), 1999).
import { ItemHeap } from '../model/heap.js';
import type { Meter } from '../model/problem.js';
import { indicesWhere } from '../model/rows.js';
import type { Subproblem } from '../model/subproblem.js';
import { withoutRedundant } from './redundancy.js';

/** A wave admits about this share of the items still waiting, judged from a sample of them. */
const WAVE = 0.25;
const SAMPLE = 64;

/**
 * Extends `start` to a cover with no redundant item, or as far as the budget goes.
 *
 * Scores only rise as the cover grows, so a stale one is a lower bound and most items need no
 * second look. Items enter the heap in waves, best first: the rest wait in order, where rescoring
 * them is far kinder to the cache.
 */
export function greedyCover(
  problem: Subproblem,
  meter: Meter,
  { start = [], budget = Infinity }: { start?: Iterable<number>; budget?: number } = {},
): Int32Array {
  const cover = new GrowingCover(problem, meter, budget);
  const scores = new Float64Array(problem.costs.length);
  for (const item of start) {
    cover.take(item);
    scores[item] = Infinity;
  }
  for (let item = 0; item < scores.length && cover.deficit > 0; item++) {
    if (scores[item] === 0) scores[item] = cover.score(item);
  }
  const heap = new ItemHeap(problem.costs);
  let waiting = indicesWhere(scores.length, (item) => scores[item] < Infinity);
  while (cover.deficit > 0 && waiting.length > 0) {
    const limit = waveLimit(waiting, scores);
    for (let at = 0; at < waiting.length; at++) {
      const item = waiting[at];
      if (scores[item] <= limit) scores[item] = cover.score(item);
      if (scores[item] <= limit) heap.set(item, scores[item]);
    }
    while (cover.deficit > 0 && heap.size > 0) {
      const item = heap.pop();
      const stale = scores[item];
      scores[item] = cover.score(item);
      if (scores[item] <= stale) {
        cover.take(item);
        scores[item] = Infinity;
      } else if (scores[item] <= limit) heap.set(item, scores[item]);
    }
    meter.spent += 500 + 4 * waiting.length;
    waiting = stillUseful(waiting, scores);
  }
  meter.spent += 4 * heap.moves;
  return withoutRedundant(problem, Int32Array.from(cover.items), meter);
}

function waveLimit(waiting: Int32Array, scores: Float64Array): number {
  if (waiting.length <= SAMPLE) return Number.MAX_VALUE;
  const sample = new Float64Array(SAMPLE);
  for (let at = 0; at < SAMPLE; at++) {
    sample[at] = scores[waiting[Math.floor((at * waiting.length) / SAMPLE)]];
  }
  return sample.sort()[WAVE * SAMPLE];
}

function stillUseful(waiting: Int32Array, scores: Float64Array): Int32Array {
  let size = 0;
  for (let at = 0; at < waiting.length; at++) {
    if (scores[waiting[at]] < Infinity) waiting[size++] = waiting[at];
  }
  return waiting.subarray(0, size);
}

class GrowingCover {
  readonly items: number[] = [];
  deficit: number;
  private cost = 0;
  private readonly open: Int32Array;
  /** Each element's weight and price side by side, both 0 once its need is met. */
  private readonly offers: Float64Array;

  constructor(
    private readonly problem: Subproblem,
    private readonly meter: Meter,
    private readonly budget: number,
  ) {
    const { needs, weights, prices } = problem;
    this.deficit = problem.deficit;
    this.open = needs.slice();
    this.offers = new Float64Array(2 * needs.length);
    for (let element = 0; element < needs.length; element++) {
      this.offers[2 * element] = weights[element];
      this.offers[2 * element + 1] = prices[element];
    }
  }

  take(item: number): void {
    const { open, offers } = this;
    const { starts, columns } = this.problem.byItem;
    this.items.push(item);
    this.cost += this.problem.costs[item];
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = columns[at];
      this.deficit -= offers[2 * element];
      if (--open[element] === 0) offers[2 * element] = offers[2 * element + 1] = 0;
    }
  }

  /** Lower is better, and infinite for an item that gains nothing or is beyond the budget. */
  score(item: number): number {
    if (this.cost + this.problem.costs[item] > this.budget) return Infinity;
    const { offers } = this;
    const { starts, columns } = this.problem.byItem;
    const end = starts[item + 1];
    let gain = 0;
    let worth = 0;
    for (let at = starts[item]; at < end; at++) {
      gain += offers[2 * columns[at]];
      worth += offers[2 * columns[at] + 1];
    }
    this.meter.spent += 4 + 2 * (end - starts[item]);
    if (gain === 0) return Infinity;
    const useful = Math.min(gain, this.deficit);
    const reduced = this.problem.costs[item] - worth * (useful / gain);
    return reduced > 0 ? reduced / useful : reduced * useful;
  }
}
