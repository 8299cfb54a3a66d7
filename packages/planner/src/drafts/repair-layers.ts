import type { Problem } from '@subcover/core';
import { memoized } from '@subcover/core/internal';
import type { Scenario } from '@subcover/types';
import { fixedStream } from '@subcover/types/internal';
import { Growth } from '../search/ordering.js';
import { sampledDraft } from './draft-of.js';
import type { DraftRound } from './draft-round.js';
import type { PricedSet } from './draft-set.js';

/** Twice a plain draft's scenarios, as each part is short in only some of them. */
const LAYERS = 64;

const PROBED_ITEMS = 16;

/** Whether an outcome adds nothing the second time, so that a scenario may hold one that is tried later too. */
export const ignoresRepeats = memoized(<Outcome>(problem: Problem<Outcome>): boolean => {
  const { objective } = problem.instance;
  const random = fixedStream();
  const { length } = problem.costs;
  for (
    let item = 0;
    item < length && !objective.needsItems;
    item += Math.ceil(length / PROBED_ITEMS)
  ) {
    const outcome = problem.distribution(item).sample(random);
    const seen = objective.tracker();
    seen.add(outcome);
    if (seen.gain(outcome) > 0) return false;
  }
  return !objective.needsItems;
});

/**
 * Repair prices for a function that tells of no parts. What a greedy list leaves short until its rate
 * is r costs at least r to repair. So each scenario starts with the list up to some rate, and stands
 * for the rates about that one: what is dear to repair is then short in many, and counts for more.
 */
export function layeredSet<Outcome>(round: DraftRound<Outcome>): PricedSet | undefined {
  const { planner, history } = round;
  const { problem, meter } = planner;
  const plain = round.set();
  const growth = new Growth(plain);
  const list: { item: number; rate: number }[] = [];
  for (let row = growth.next(); row >= 0; row = growth.next()) {
    list.push({ item: round.items[row], rate: growth.rate });
    if (plain.penalty * growth.rate <= plain.costs[row]) break;
  }
  const most = growth.rate;
  if (!(most > 0 && most < Infinity)) return undefined;

  const random = planner.streamFor(history);
  // Most parts are cheap to repair, so layers are thinnest at low rates.
  const edge = (layer: number): number => most * (layer / LAYERS) ** 2;
  const starts = Array.from({ length: LAYERS }, (_, layer): Scenario<Outcome> => {
    const seen = history.seen.clone();
    for (const { item, rate } of list) {
      if (rate > edge(layer + 0.5)) break;
      problem.imagine(seen, item, random);
      meter.spent += meter.steps.gain;
    }
    return { seen, weight: (edge(layer + 1) - edge(layer)) / most };
  });
  return { set: round.setOn(sampledDraft(planner, starts)), price: most };
}
