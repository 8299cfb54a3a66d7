import type { History } from '@subcover/types';
import type { Planner } from '../planner.js';
import type { DraftRule, RoundList } from '../rules/rule.js';
import { descend } from '../search/anneal.js';
import { membersOf } from '../search/item-set.js';
import { Growth, orderedMembers } from '../search/ordering.js';
import { DraftRound } from './draft-round.js';
import { partPrices, type Prices } from './part-prices.js';

/** After bad luck, the list goes on with items up to this many times its price. */
const TAIL_PRICE = 3;

/** An early round of any family: the set that costs least together with the repair of what it misses. */
export function earlyList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  rule: DraftRule,
): RoundList {
  const { problem, isBatch } = planner;
  const round = new DraftRound(planner, history);
  // Below the maximum, one part can make up for another, so all have one price.
  const prices = (problem.isCut ? undefined : partPrices(round)) ?? onePrice(round);
  const price = rule.price * prices.price;
  const set = round.set(prices.worth);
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

/** The rate of a greedy set's last item, once what the set lacks is within the spread of its value. */
function onePrice<Outcome>(round: DraftRound<Outcome>): Prices {
  const set = round.set();
  const growth = new Growth(set);
  for (let count = 1, row = growth.next(); row >= 0; count++, row = growth.next()) {
    if (set.penalty * growth.rate <= set.costs[row] * Math.sqrt(count)) break;
  }
  return { price: growth.rate };
}
