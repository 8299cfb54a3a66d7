import type { CoverageView, History } from '@subcover/types';
import { GainQueue } from '../forecast/gain-queue.js';
import { goalOf } from '../goal/goal-of.js';
import type { Problem } from '../state/problem.js';

/** Chances are told apart down to 2 to the minus this. */
const LEVELS = 64;

/** Items are left out once all the rest together could add only this share to the mean cost. */
const NEGLIGIBLE = 1e-4;

/** Below this chance of being needed, the items for one element add up to one long, rare stretch. */
const RARE = 0.01;

/** A policy that does without the table of so many items is not made to wait for it here. */
const MOST_TO_TABULATE = 100_000;

/** An element's record: the chance that it is short, its cost since that became rare, and its need but the last. */
const MISS = 0;
const RARE_COST = 1;
const EARLY_NEED = 2;
const WEIGHT = 3;
const FIELDS = 4;

/**
 * How dear the runs may be that trials seldom meet. Entry k sums the squared costs of the items whose
 * chance of being needed is at most 2^-k. Undefined where nothing can be rare and dear.
 */
export function tailOf<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
): Float64Array | undefined {
  const { seen, tried } = history;
  if (tried.length > MOST_TO_TABULATE && !problem.isTabulated) return undefined;
  if (problem.isCertain(tried) || goalOf(problem).ranksBy === 'value') return undefined;
  const tail = new Float64Array(LEVELS);
  const items = problem.usefulItems(seen, tried);
  const { view } = problem.shortcuts;
  if (view !== undefined) {
    forEachNeed(problem, view, history, items, (chance, square) => {
      tail[Math.min(LEVELS - 1, Math.floor(-Math.log2(chance)))] += square;
    });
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
function forEachNeed<Outcome>(
  problem: Problem<Outcome>,
  view: CoverageView<Outcome>,
  { seen, tried }: History<Outcome>,
  items: readonly number[],
  visit: (chance: number, square: number) => void,
): void {
  const { costs, shortcuts, valueUnit, attempts } = problem;
  const { starts, columns, probabilities } = view.byItem;
  const ceiling = problem.ceiling(seen, tried);
  const deficit = Math.min(ceiling, problem.target) - seen.value;
  const slack = Math.max(0, ceiling - problem.target);
  const order = GainQueue.sorted(problem, items, (item) =>
    Math.min(deficit, shortcuts.expectedGain?.(seen, item) ?? 1),
  );

  const needs = view.needs(seen);
  const state = new Float64Array(FIELDS * needs.length);
  needs.forEach((need, element) =>
    state.set([Math.min(1, need), 0, need - 1, view.weights[element]], FIELDS * element),
  );
  let [gained, largest] = [0, valueUnit];
  const everything = items.reduce((sum, item) => sum + costs[item] * attempts[item], 0);
  // The scale of the mean cost: that of the best items, while even with luck they fall short.
  let [scale, possible] = [0, 0];
  for (const item of order) {
    // Markov's bound on the weight that is missing, and the lower tail of a self-bounding sum.
    const byMissing = (deficit + slack - gained) / (slack + valueUnit);
    const byTail =
      gained > deficit ? Math.exp(-((gained - deficit) ** 2) / (2 * gained * largest)) : 1;
    const unfinished = Math.min(1, byMissing, byTail);
    if (unfinished * everything <= NEGLIGIBLE * scale) return;

    let useful = 0;
    let carried = 0;
    let most = 0;
    const cost = costs[item];
    const tries = problem.hasRetries ? attempts[item] : 1;
    for (let at = starts[item], end = starts[item + 1]; at < end; at++) {
      const element = FIELDS * columns[at];
      const miss = state[element + MISS];
      if (miss === 0) continue;
      useful += miss;
      carried += miss * state[element + RARE_COST];
      most += state[element + WEIGHT];
      if (miss < RARE || unfinished < RARE) state[element + RARE_COST] += cost;
      const chance = tries > 1 ? 1 - (1 - probabilities[at]) ** tries : probabilities[at];
      // A demand is taken as met one cover after another, with only the last left to chance.
      const early = Math.min(chance, state[element + EARLY_NEED]);
      state[element + EARLY_NEED] -= early;
      state[element + MISS] *= 1 - (chance - early);
      gained += state[element + WEIGHT] * (early + miss * (chance - early));
    }
    largest = Math.max(largest, Math.min(most, deficit));
    if ((possible += most) <= deficit) scale += cost;
    const square = cost * (cost + (2 * carried) / useful);
    if (useful > 0) visit(Math.min(useful, unfinished), square);
  }
}
