import type { Problem } from '@subcover/core';
import { Growth } from '../search/ordering.js';
import type { DraftRound } from './draft-round.js';
import type { PricedSet } from './draft-set.js';
import { partPrices } from './part-prices.js';
import { ignoresRepeats, layeredSet } from './repair-layers.js';

/**
 * How the repair of a shortfall is priced. Below the maximum one part can make up for another, so
 * all have one price. They also do if the function is `blind`, and nothing tells them apart.
 */
export type Pricing = 'belowMaximum' | 'byPart' | 'byLayer' | 'blind';

export function pricingOf<Outcome>(problem: Problem<Outcome>): Pricing {
  const { draft, parts } = problem.shortcuts;
  if (problem.isCut) return 'belowMaximum';
  if (draft) return parts ? 'byPart' : 'blind';
  return ignoresRepeats(problem) ? 'byLayer' : 'blind';
}

export function pricedSet<Outcome>(round: DraftRound<Outcome>): PricedSet {
  const pricing = pricingOf(round.planner.problem);
  const prices = pricing === 'byPart' ? partPrices(round) : undefined;
  if (prices) return { set: round.set(prices.worth), price: prices.price };
  return (
    (pricing === 'byLayer' ? layeredSet(round) : undefined) ?? {
      set: round.set(),
      price: onePrice(round),
    }
  );
}

/** The rate of a greedy set's last item, once what the set lacks is within the spread of its value. */
function onePrice<Outcome>(round: DraftRound<Outcome>): number {
  const set = round.set();
  const growth = new Growth(set);
  for (let count = 1, row = growth.next(); row >= 0; count++, row = growth.next()) {
    if (set.penalty * growth.rate <= set.costs[row] * Math.sqrt(count)) break;
  }
  return growth.rate;
}
