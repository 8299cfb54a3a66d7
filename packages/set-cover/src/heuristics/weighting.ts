// Row-weighting local search (Gao, Yao, Weise and Li, European Journal of Operational Research
// 246(3), 2015), extended to costs and needs. The selection is kept cheaper than the best cover,
// and elements that stay short grow in penalty until they are worth covering.
import { ItemHeap } from '../model/heap.js';
import { Journal } from '../model/journal.js';
import { sizeOf } from '../model/problem.js';
import type { Steps } from '../model/problem.js';
import { Selection } from '../model/selection.js';
import type { Subproblem } from '../model/subproblem.js';
import type { Context } from '../search/context.js';

/** Penalties start at a base plus a part that follows the price, and rise by 1 at a time. */
const BASE_PENALTY = 30;
const MEAN_PRICE_PENALTY = 50;
/** By chance both are up to this many times larger, which makes a steadier search. */
const STEADIEST = 10;
/** A removed item rests for 2 steps, and by chance for fewer than this many more. */
const EXTRA_REST = 3;

/** Searches from `start` until this much work brings nothing. Every need must be met. */
export function* searchByWeighting(
  problem: Subproblem,
  { start, work }: { start: Int32Array; work: number },
  context: Context,
): Steps {
  const search = new WeightingSearch(problem, start, context);
  const { best, meter } = context;
  const began = meter.spent;
  while (meter.spent < Math.max(began, best.foundAt) + work && best.allowance(problem) >= 0) {
    search.advance(10 * sizeOf(problem));
    yield;
  }
}

class WeightingSearch {
  private readonly selection: Selection;
  private readonly journal: Journal;
  /**
   * The chosen items, by the penalty per cost that removing them would bring. A key may be too
   * low: a rise is only noted when the item comes first.
   */
  private readonly removable: ItemHeap;
  /** The step at which each item last moved. Ties go to the one that has rested longest. */
  private readonly movedAt: Float64Array;
  private step = 10;

  constructor(
    private readonly problem: Subproblem,
    start: Int32Array,
    private readonly context: Context,
  ) {
    const { costs, prices } = problem;
    const meanPrice = prices.reduce((sum, price) => sum + price, 0) / prices.length || 1;
    const scale = STEADIEST ** (context.random() ** 2);
    // Whole penalties keep the scores free of rounding.
    const penalties = prices.map((price) =>
      Math.round(scale * (BASE_PENALTY + (MEAN_PRICE_PENALTY * price) / meanPrice)),
    );
    this.selection = new Selection(problem, penalties, context.meter);
    this.movedAt = costs.map(() => context.random());
    this.removable = new ItemHeap(this.movedAt);
    for (const item of start) this.selection.add(item);
    for (const item of start) this.queue(item);
    this.journal = new Journal(this.selection.chosen);
    this.selection.onRelief = (item) => {
      if (this.rateOf(item) < this.removable.keyOf(item)) this.queue(item);
    };
  }

  /** Searches on for this much work, and offers the cheapest cover that it meets. */
  advance(work: number): void {
    const { problem, selection, removable, journal } = this;
    const { best, meter, random } = this.context;
    const until = meter.spent + work;
    let allowance = best.allowance(problem);
    let improved = false;
    while (meter.spent < until && allowance >= 0) {
      this.step++;
      const added =
        selection.shortCount > 0
          ? this.bestFor(selection.short[Math.floor(random() * selection.shortCount)])
          : -1;
      if (added >= 0) {
        selection.add(added);
        this.noteMove(added);
      }
      while (selection.cost > allowance && removable.size > 0) this.removeLeastUseful();
      if (added >= 0) this.queue(added);
      if (selection.deficit <= 0 && selection.cost <= allowance) {
        journal.save();
        improved = true;
        allowance = best.limitAfter(problem.paid + selection.cost) - problem.paid;
      }
      for (let at = 0; at < selection.shortCount; at++) selection.penalise(selection.short[at], 1);
      meter.spent += 30 + 6 * removable.moves;
      removable.moves = 0;
    }
    if (improved) best.offer(problem, journal.savedItems());
  }

  /** The unchosen item of an element with the best score per cost, sparing those just removed. */
  private bestFor(element: number): number {
    const { movedAt } = this;
    const { chosen, scores } = this.selection;
    const { costs, byElement } = this.problem;
    const { starts, columns } = byElement;
    const recent = this.step - 2 - Math.floor(EXTRA_REST * this.context.random());
    let best = -1;
    let bestRate = -1;
    for (let at = starts[element]; at < starts[element + 1]; at++) {
      const item = columns[at];
      if (chosen[item]) continue;
      const rate = movedAt[item] > recent ? 0 : scores[item] / costs[item];
      if (rate < bestRate || (rate === bestRate && movedAt[item] >= movedAt[best])) continue;
      best = item;
      bestRate = rate;
    }
    this.context.meter.spent += 3 * (starts[element + 1] - starts[element]);
    return best;
  }

  private removeLeastUseful(): void {
    const { removable } = this;
    while (removable.keyOf(removable.first) < this.rateOf(removable.first)) {
      this.queue(removable.first);
    }
    const item = removable.pop();
    this.selection.remove(item);
    this.noteMove(item);
  }

  private noteMove(item: number): void {
    this.movedAt[item] = this.step;
    this.journal.note(item);
  }

  private queue(item: number): void {
    this.removable.set(item, this.rateOf(item));
  }

  private rateOf(item: number): number {
    return this.selection.scores[item] / this.problem.costs[item];
  }
}
