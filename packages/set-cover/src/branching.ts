// Depth-first branch and bound, for problems of a few items. Their covers differ by large jumps,
// which suits local search badly and enumeration well.
import type { Context } from './context.js';
import { indicesWhere } from './problem.js';
import { Selection } from './selection.js';
import type { Subproblem } from './subproblem.js';

/** Offers the cheapest cover, unless the work runs out first. Recurses once for each item. */
export function branchAndBound(problem: Subproblem, work: number, { best, meter }: Context): void {
  const { costs } = problem;
  const selection = new Selection(problem, problem.weights, meter);
  const { chosen, scores } = selection;
  const decided = new Uint8Array(costs.length);
  const until = meter.spent + work;

  /** The open item with the most gain per cost, or -1 if no improvement can follow. */
  function nextItem(): number {
    let next = -1;
    let bestRate = 0;
    for (let item = 0; item < costs.length; item++) {
      if (decided[item] || scores[item] <= bestRate * costs[item]) continue;
      next = item;
      bestRate = scores[item] / costs[item];
    }
    meter.spent += 2 * costs.length;
    // Gains only shrink, so nothing later is bought at a better rate.
    return selection.cost + selection.deficit / bestRate > best.allowance(problem) ? -1 : next;
  }

  function branch(): void {
    if (selection.deficit <= 0) {
      const cover = indicesWhere(costs.length, (item) => chosen[item] === 1);
      return best.offer(problem, cover);
    }
    const item = meter.spent < until ? nextItem() : -1;
    if (item < 0) return;
    decided[item] = 1;
    selection.add(item);
    branch();
    selection.remove(item);
    branch();
    decided[item] = 0;
  }

  branch();
  if (meter.spent < until) best.prove(problem, Infinity);
}
