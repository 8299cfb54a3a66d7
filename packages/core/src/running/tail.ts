import type { CoverageView, History } from '@subcover/types';
import type { Problem } from '../state/problem.js';

/** Chances are told apart down to 2 to the minus this. */
const LEVELS = 64;

/** Below this chance of being needed, the items for one element add up to one long, rare stretch. */
const RARE = 0.01;

/**
 * How dear the runs may be that trials seldom meet. Entry k sums the squared costs of the items whose
 * chance of being needed is at most 2^-k. Undefined where nothing can be rare and dear.
 */
export function tailOf<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
): Float64Array | undefined {
  const { seen, tried } = history;
  if (problem.isCertain(tried) || problem.budget < Infinity) return undefined;
  const tail = new Float64Array(LEVELS);
  const items = problem.usefulItems(seen, tried);
  const { view } = problem.shortcuts;
  if (view !== undefined) {
    for (const { chance, square } of needsOf(problem, view, history, items)) {
      tail[Math.min(LEVELS - 1, Math.floor(-Math.log2(chance)))] += square;
    }
    return tail;
  }
  // With no closed form, the dearest item stands for them all, unless sure and cheaper ones suffice.
  const dearest = items.reduce((most, item) => Math.max(most, problem.costs[item]), 0);
  const others = Uint8Array.from(
    tried,
    (each, item) => each | Number(problem.costs[item] === dearest),
  );
  if (!problem.reaches(problem.floor(seen, others))) tail[0] = dearest ** 2;
  return tail;
}

/** An item is needed only if those with more gain per cost leave the target short, and one of its elements. */
function* needsOf<Outcome>(
  problem: Problem<Outcome>,
  view: CoverageView<Outcome>,
  { seen, tried }: History<Outcome>,
  items: number[],
): Generator<{ chance: number; square: number }> {
  const { costs, shortcuts, valueUnit, attempts } = problem;
  const { starts, columns, probabilities } = view.byItem;
  const ceiling = problem.ceiling(seen, tried);
  const deficit = Math.min(ceiling, problem.target) - seen.value;
  const slack = Math.max(0, ceiling - problem.target);
  const prices = new Float64Array(costs.length);
  for (const item of items)
    prices[item] = costs[item] / Math.min(deficit, shortcuts.expectedGain?.(seen, item) ?? 1);
  items.sort((a, b) => prices[a] - prices[b]);

  const needs = view.needs(seen);
  // By element: its covers but the last, the chance that it is short, and its cost since that became rare.
  const covers = new Float64Array(needs.length);
  const misses = Float64Array.from(needs, (need) => Math.min(1, need));
  const rareCosts = new Float64Array(needs.length);
  let [gained, largest] = [0, valueUnit];
  for (const item of items) {
    // Markov's bound on the weight that is missing, and the lower tail of a self-bounding sum.
    const byMissing = (deficit + slack - gained) / (slack + valueUnit);
    const byTail =
      gained > deficit ? Math.exp(-((gained - deficit) ** 2) / (2 * gained * largest)) : 1;
    const unfinished = Math.min(1, byMissing, byTail);
    if (unfinished < 2 ** -LEVELS) return;

    let [useful, carried, most] = [0, 0, 0];
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      const element = columns[at];
      const miss = misses[element];
      if (miss === 0) continue;
      useful += miss;
      carried += miss * rareCosts[element];
      most += view.weights[element];
      if (Math.min(miss, unfinished) < RARE) rareCosts[element] += costs[item];
      const chance =
        attempts[item] > 1 ? 1 - (1 - probabilities[at]) ** attempts[item] : probabilities[at];
      // A demand is taken as met one cover after another, with only the last left to chance.
      const early = Math.min(chance, needs[element] - 1 - covers[element]);
      covers[element] += early;
      misses[element] *= 1 - (chance - early);
      gained += view.weights[element] * (early + miss - misses[element]);
    }
    largest = Math.max(largest, Math.min(most, deficit));
    const square = costs[item] * (costs[item] + (2 * carried) / useful);
    if (useful > 0) yield { chance: Math.min(useful, unfinished), square };
  }
}
