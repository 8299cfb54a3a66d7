import { completeList, Forecaster, problemOf, statusOf } from '@subcover/core';
import type { History, Instance, Item, Policy, Round } from '@subcover/types';
import type { PolicyContext } from '../maker.js';

/** How a limit on the items is put to a policy that knows only costs and a budget. */
export interface Relaxation {
  /** Added to each item's cost, for the place that it takes. */
  readonly surcharge: number;
  /** Whether the places are a budget too. Otherwise the plan is the cheapest, and may not fit. */
  readonly isCapped: boolean;
}

/** The instance without its limit on the items. With a cap, this is the surrogate relaxation. */
export function relaxed<Outcome>(
  instance: Instance<Outcome>,
  { surcharge, isCapped }: Relaxation,
): Instance<Outcome> {
  const { items, maxItems = 0, budget } = instance;
  const dearest = problemOf(instance).charges.toSorted().reverse().subarray(0, maxItems);
  const money = budget ?? dearest.reduce((sum, cost) => sum + cost, 0);
  const at = (index: number): Item<Outcome> | undefined => {
    const item = items.at(index);
    return item && { ...item, cost: item.cost + surcharge };
  };
  return {
    ...instance,
    items: { length: items.length, at },
    maxItems: undefined,
    budget: isCapped ? money + surcharge * maxItems : undefined,
  };
}

/** A policy for the relaxed instance, as one for the real instance. The rules of a round enforce the limit. */
export function unrelaxed<Outcome>(
  instance: Instance<Outcome>,
  inner: Policy<Outcome>,
  { surcharge }: Relaxation,
  { random, mode }: PolicyContext<Outcome>,
): Policy<Outcome> {
  const forecaster = new Forecaster(instance, random);
  const { target } = problemOf(instance);
  const nextRound = (history: History<Outcome>): Round => {
    const { rounds, seen, tried } = history;
    const priced = { rounds, seen, tried, spent: history.spent + surcharge * rounds.flat().length };
    // The real limits may leave room where the relaxed ones do not.
    if (statusOf(inner, priced) !== 'plan')
      return { items: completeList(forecaster, history), stopAt: mode === 'batch' ? null : target };
    const round = inner.nextRound(priced);
    const isLast = rounds.length + 1 === inner.rounds && round.stopAt !== null;
    return isLast ? { ...round, items: completeList(forecaster, history, round.items) } : round;
  };
  return { ...inner, instance, nextRound };
}
