import type { History } from '@subcover/types';
import type { Planner } from '../planner.js';
import { anneal, sweepsFor } from '../search/anneal.js';
import { Growth, orderedMembers } from '../search/ordering.js';
import { byWeight } from '../search/penalties.js';
import { byRepairCost } from '../search/repair-prices.js';
import type { Residual } from '../search/residual.js';
import { Selection } from '../search/selection.js';
import type { RepairRule, RoundList } from './rule.js';

/** Each further round in hand leaves this share of the need for insurance. */
const CAUTION_PER_ROUND = 0.1;

const LUCK = 0.1;

/** A round that stops by value lists items up to this many times its price, for bad luck... */
const TAIL_PRICE = 3;
/** ...and stops at this share of the deficit that its set is expected to leave. */
const STOP_SHARE = 0.8;

/** `searchWork` is spent on annealing. With none, the set is a greedy one, locally improved. */
export function repairList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  { price, caution, stopsByValue }: RepairRule,
  roundsLeft: number,
  searchWork: number,
): RoundList {
  const { problem } = planner;
  const { target, valueUnit } = problem;
  const residual = planner.residual(history);
  const penalties = byRepairCost(residual, {
    caution: caution * CAUTION_PER_ROUND ** (roundsLeft - 2),
    rateBelow: (most) => (residual.isFull ? Infinity : marginalRate(planner, residual, most)),
    // The last round cannot skip an item that luck has made needless.
    luck: roundsLeft > 2 ? LUCK : 0,
  });
  const selection = new Selection(residual, penalties);
  const force = (): void => {
    for (const row of residual.forced) if (selection.chosen[row] === 0) selection.flip(row);
  };
  force();
  new Growth(selection, price).all();
  anneal([{ selection, price }], sweepsFor(residual, searchWork), planner.streamFor(history));

  force();
  const list = orderedMembers(selection);
  let stopAt = planner.isBatch ? null : target;
  if (stopsByValue && !planner.isBatch) {
    const left = STOP_SHARE * (selection.missingWeight() - residual.slack);
    stopAt = planner.goal.aim(history) - Math.max(0, Math.floor(left)) * valueUnit;
    for (const item of new Growth(selection, TAIL_PRICE * price).all()) list.push(item);
  }
  planner.meter.spent += 2 * selection.steps;

  // At these prices nothing is worth trying yet, but an empty round would give up.
  if (list.length === 0) {
    const best = new Growth(new Selection(residual, byWeight(residual))).next();
    if (best >= 0) list.push(best);
  }
  return { head: list.map((row) => residual.items[row]), stopAt, hasTail: false };
}

/** The cost per weight at which a greedy set is expected to reach the target, if below `most`. */
function marginalRate<Outcome>(
  { meter }: Planner<Outcome>,
  residual: Residual,
  most: number,
): number {
  const selection = new Selection(residual, byWeight(residual));
  const growth = new Growth(selection, 0.999 * most);
  const reachesTarget = growth.downTo(residual.slack);
  meter.spent += 2 * selection.steps + 10 * residual.items.length;
  return reachesTarget ? growth.rate : Infinity;
}
