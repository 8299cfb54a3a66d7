import type { History } from '@subcover/types';
import type { Gains } from '../forecast/gains.js';
import type { Meter } from '../state/meter.js';
import { ROUNDING } from './cutter.js';
import { ExactOdds } from './exact-odds.js';

/** The steps of one search. The first round is planned once, and later ones in every trial. */
const WORK = { first: 10_000_000, later: 200_000 };

export interface SetSearch {
  /** The attempts to choose from, the most promising first. */
  readonly pool: readonly number[];
  readonly goal: number;
  /** The cost to beat. */
  readonly cost: number;
}

/** The cheapest part of the pool whose exact chance meets the goal, as far as a short search finds. */
export function cheapestSet<Outcome>(
  gains: Gains<Outcome>,
  history: History<Outcome>,
  { pool, goal, cost: costToBeat }: SetSearch,
  meter: Meter,
): number[] | undefined {
  const { costs } = gains.problem;
  const end = meter.spent + (history.rounds.length === 0 ? WORK.first : WORK.later);
  let best: number[] | undefined;

  const extend = (set: number[], odds: ExactOdds<Outcome>, cost: number, from: number): void => {
    for (let at = from; at < pool.length && meter.spent < end; at++) {
      const [item, more] = [pool[at], cost + costs[pool[at]]];
      if (more >= costToBeat * (1 - ROUNDING)) continue;
      const next = odds.clone();
      if (!next.add(item)) continue;
      if (next.bound >= goal - ROUNDING) [best, costToBeat] = [[...set, item], more];
      else extend([...set, item], next, more, at + 1);
    }
  };
  extend([], ExactOdds.from(gains, history, meter), 0, 0);
  return best;
}
