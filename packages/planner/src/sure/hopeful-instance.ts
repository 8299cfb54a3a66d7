import type { Problem } from '@subcover/core';
import { memoized } from '@subcover/core/internal';
import type { Chance, Instance, Item } from '@subcover/types';

/**
 * The instance as it would be if every item worked, each at the cost of making one like it work.
 * Undefined unless every item works in one way at most.
 */
export const hopefulInstance = memoized(
  <Outcome>(problem: Problem<Outcome>): Instance<Outcome> | undefined => {
    const { instance, target } = problem;
    const nothing = instance.objective.tracker();
    const items: Item<Outcome>[] = [];
    for (let index = 0; index < problem.costs.length; index++) {
      const item = problem.item(index);
      const [first, second] = item.distribution.support?.(2) ?? [];
      if (first === undefined) return undefined;
      const gains = ({ outcome }: Chance<Outcome>): boolean =>
        nothing.gain(outcome, problem.sourceOf(index)) > 0;
      // Failure is mostly listed last, and is the quicker to ask about.
      const failsLast = second === undefined || !gains(second);
      if (!failsLast && gains(first)) return undefined;
      const { outcome, probability } = failsLast ? first : second;
      const support = (limit: number): Chance<Outcome>[] | undefined =>
        limit >= 1 ? [{ outcome, probability: 1 }] : undefined;
      items.push({
        ...item,
        cost: item.cost / probability,
        distribution: { sample: () => outcome, support },
      });
    }
    const { objective, reachable, required } = instance;
    return { objective, items, target, reachable, required };
  },
);
