import { LazyList } from '@subcover/core/internal';
import type { History } from '@subcover/types';
import { anneal, PRICE_MARGIN, sweepsFor, type Level } from '../search/anneal.js';
import type { ItemSet } from '../search/item-set.js';
import { meanCostOf } from '../search/list-cost.js';
import { Growth, orderedMembers } from '../search/ordering.js';
import { byChanceOfFinishing, byWeight } from '../search/penalties.js';
import type { Residual } from '../search/residual.js';
import { Selection } from '../search/selection.js';
import type { RoundList } from './rule.js';
import type { Planner } from '../planner.js';

const EVEN_CHANCES = [0.1, 0.3, 0.5, 0.7, 0.9];
const FEWEST_NESTED_SWEEPS = 20;
const FEW_ELEMENTS = 10;

/**
 * A list that runs to the target. Its mean cost is the mean, over chances from 0 to 1, of what its
 * head costs when it finishes with that chance, so a few such heads are improved together.
 */
export function finishList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  searchWork: number,
): RoundList {
  const residual = planner.residual(history);
  const listOf = (rows: Iterable<number>): RoundList => ({
    head: itemsOf(residual, rows),
    stopAt: planner.problem.target,
    hasTail: true,
  });
  const isPlain = isFew(residual) && !planner.isBatch;
  // For one element, no order beats that of chance per cost.
  if (isPlain && residual.needs.length === 1) return listOf(greedyOrder(residual));
  const canNest = sweepsFor(residual, searchWork / EVEN_CHANCES.length) >= FEWEST_NESTED_SWEEPS;
  const chances = planner.isBatch
    ? [Math.min(planner.confidence, 1 - 1e-9)]
    : canNest
      ? EVEN_CHANCES
      : [0.4];
  const levels = greedyLevels(residual, chances);
  anneal(levels, sweepsFor(residual, searchWork / levels.length), planner.streamFor(history));

  const head = levels.flatMap(({ selection }, at) =>
    orderedMembers(selection, levels[at - 1]?.selection),
  );
  const { selection } = levels[levels.length - 1];
  planner.meter.spent += 3 * selection.steps;
  const searched = continued(head, selection);
  return listOf(isPlain ? cheaper(residual, searched) : searched);
}

function isFew({ isFull, needs }: Residual): boolean {
  return isFull && needs.length <= FEW_ELEMENTS && needs.every((need) => need === 1);
}

/** With few elements the chance of finishing moves in leaps, and the plain greedy order may win. */
function cheaper(residual: Residual, searched: Iterable<number>): Iterable<number> {
  const ours = new LazyList(searched);
  const plain = new LazyList(greedyOrder(residual));
  return meanCostOf(residual, plain) < 0.999 * meanCostOf(residual, ours) ? plain : ours;
}

function greedyOrder(residual: Residual): Iterable<number> {
  return continued([], new Selection(residual, byWeight(residual)));
}

/** The heads of a greedy list that finish with about these chances, each with its marginal price. */
function greedyLevels(residual: Residual, chances: readonly number[]): Level[] {
  const penalties = residual.isFull ? byChanceOfFinishing(residual) : byWeight(residual);
  const growing = new Selection(residual, penalties);
  const growth = new Growth(growing);
  return chances.map((chance, at) => {
    const goal = residual.isFull
      ? -Math.log(chance)
      : residual.slack + (0.5 - chance) * Math.sqrt(residual.deficit);
    growth.downTo(goal);
    const price = PRICE_MARGIN * growth.rate;
    if (at === chances.length - 1) return { selection: growing, price };
    const selection = new Selection(residual, penalties);
    for (const item of growing.members()) selection.flip(item);
    return { selection, price };
  });
}

function* continued(head: readonly number[], selection: ItemSet): Generator<number, void> {
  yield* head;
  const growth = new Growth(selection);
  for (let row = growth.next(); row >= 0; row = growth.next()) yield row;
}

function* itemsOf({ items }: Residual, rows: Iterable<number>): Generator<number, void> {
  for (const row of rows) yield items[row];
}
