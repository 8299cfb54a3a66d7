import type { History } from '@subcover/types';
import type { Planner } from '../planner.js';
import type { DraftRule, RoundList } from '../rules/rule.js';
import { descend } from '../search/anneal.js';
import { membersOf } from '../search/item-set.js';
import { Growth, orderedMembers } from '../search/ordering.js';
import { DraftRound } from './draft-round.js';
import { pricedSet } from './pricing.js';

/** After bad luck, the list goes on with items up to this many times its price. */
const TAIL_PRICE = 1.75;

/** An early round of any family: the set that costs least together with the repair of what it misses. */
export function earlyList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  rule: DraftRule,
): RoundList {
  const { isBatch } = planner;
  const round = new DraftRound(planner, history);
  const { set, price: par } = pricedSet(round);
  const price = rule.price * par;
  new Growth(set, price).all();
  descend({ selection: set, price });

  // At these prices nothing may be worth trying yet, but an empty round would give up.
  if (membersOf(set).length + round.required.length === 0) new Growth(set).next();
  const rows = orderedMembers(set);
  const itemsOf = (list: readonly number[]): number[] => [
    ...round.required,
    ...list.map((row) => round.items[row]),
  ];
  // A sample may have missed the rare outcomes that are all that is left.
  const hasTail = rows.length + round.required.length === 0;
  if (isBatch || rule.leaves === undefined)
    return { head: itemsOf(rows), stopAt: isBatch && !hasTail ? null : round.aim, hasTail };
  const stopAt = round.aim - rule.leaves * Math.max(0, round.aim - round.valueWith(rows));
  return {
    head: itemsOf([...rows, ...new Growth(set, TAIL_PRICE * price).all()]),
    stopAt,
    hasTail,
  };
}
