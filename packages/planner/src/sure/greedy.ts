import { GainQueue, type Prices } from '@subcover/core';
import type { Choice } from './choice.js';
import type { Errand } from './errand.js';
import { Moves, type Room } from './moves.js';

/** The greedy set (Wolsey, 1982), where each item pays this toll on top of its cost. It may be given a start. */
export function greedySet<Outcome>(
  errand: Errand<Outcome>,
  toll: number,
  start: readonly number[] = [],
): Moves {
  const moves = new Moves(errand.choice(), errand.aim, toll);
  const { choice, ranked, prices } = moves;
  for (const item of start)
    if (choice.allows(item) && !errand.required.includes(item)) choice.add(item);
  const truth = errand.trackerWith(choice.members);
  const deficit = (): number => errand.aim - truth.value;
  for (const item of lazyGreedy(choice, ranked, errand.prices(prices), errand.room, deficit))
    errand.play(truth, item);
  choice.correct(truth.value);
  return moves;
}

/** These items with the best buys first, so that any head of the list is a good set too. */
export function inGreedyOrder<Outcome>(
  errand: Errand<Outcome>,
  items: readonly number[],
  prices: Float64Array,
): number[] {
  const attempts = new Int32Array(prices.length);
  for (const item of items) attempts[item]++;
  const choice = errand.choice(attempts);
  const room = { money: Infinity, items: Infinity };
  const distinct = [...new Set(items)];
  const ordered = [...lazyGreedy(choice, distinct, errand.prices(prices), room, () => Infinity)];
  return ordered.concat(distinct.filter((item) => choice.allows(item)));
}

/** Adds and yields the candidate with the most gain for its price, while one fits and there is a deficit. */
function* lazyGreedy(
  choice: Choice,
  candidates: ArrayLike<number>,
  prices: Prices,
  room: Room,
  deficit: () => number,
): Generator<number, void> {
  const { costs } = choice.menu;
  let lacking = deficit();
  const gainOf = (item: number): number =>
    choice.allows(item) && choice.cost + costs[item] <= room.money
      ? Math.min(lacking, choice.gain(item))
      : 0;
  const queue = new GainQueue(prices, candidates, gainOf);
  for (; lacking > 0 && choice.members.length < room.items; lacking = deficit()) {
    const item = queue.peek(gainOf);
    if (item < 0) return;
    choice.add(item);
    yield item;
  }
}
