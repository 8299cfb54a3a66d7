import type { Problem } from '@subcover/core';
import { moneyLeft, placesLeft, waitingItems } from '@subcover/core/internal';
import type { History, Tracker } from '@subcover/types';
import { sizeOf } from '../../request/setup.js';

/** The steps of a search, which take under half a second. */
const WORK = 1e7;

interface Choice<Outcome> {
  readonly items: readonly number[];
  readonly seen: Tracker<Outcome>;
  readonly cost: number;
}

/**
 * For sure items: the set within the limits with the most value, and of those the cheapest. It is a
 * branch and bound from a known set, and so exact unless its work runs out.
 */
export function bestSet<Outcome>(
  problem: Problem<Outcome>,
  start: History<Outcome>,
  known: History<Outcome>,
): readonly number[] {
  const { costs, target, tolerance } = problem;
  const outcomeOf = (item: number): Outcome => problem.distribution(item).sample(() => 0);
  const [money, places] = [moneyLeft(problem, start), placesLeft(problem, start)];
  const first = waitingItems(problem, start);
  const items = known.rounds
    .flat()
    .map(({ item }) => item)
    .filter((item) => !first.includes(item));
  let best: Choice<Outcome> = {
    items,
    seen: known.seen,
    cost: items.reduce((sum, item) => sum + costs[item], 0),
  };
  let gainsLeft = (WORK * costs.length) / sizeOf(problem);

  const beats = (value: number, cost: number): boolean => {
    const lead = Math.min(target, value) - Math.min(target, best.seen.value);
    return lead > tolerance || (lead >= -tolerance && cost < best.cost);
  };
  const extend = (choice: Choice<Outcome>, candidates: readonly number[]): void => {
    const { items, seen, cost } = choice;
    if (beats(seen.value, cost)) best = choice;
    if (items.length === places || problem.reaches(seen.value)) return;
    gainsLeft -= candidates.length + 1;
    const ranked = candidates
      .map((item) => ({ item, gain: seen.gain(outcomeOf(item), problem.sourceOf(item)) }))
      .filter(({ item, gain }) => gain > 0 && cost + costs[item] <= money)
      .sort((a, b) => b.gain - a.gain);
    for (let at = 0; at < ranked.length && gainsLeft > 0; at++) {
      // Gains only fall, so no set from here on is worth more than its largest gains today.
      const most = ranked
        .slice(at, at + places - items.length)
        .reduce((sum, { gain }) => sum + gain, seen.value);
      if (!beats(most, cost)) return;
      const { item } = ranked[at];
      if (!beats(most, cost + costs[item])) continue;
      const after = seen.clone();
      after.add(outcomeOf(item), problem.sourceOf(item));
      extend(
        { items: [...items, item], seen: after, cost: cost + costs[item] },
        ranked.slice(at + 1).map((each) => each.item),
      );
    }
  };

  const seen = start.seen.clone();
  for (const item of first) seen.add(outcomeOf(item), problem.sourceOf(item));
  extend({ items: [], seen, cost: 0 }, problem.usefulItems(seen, start.tried));
  return best.items;
}
