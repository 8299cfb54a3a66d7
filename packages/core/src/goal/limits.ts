// What a run must try, and what it may not go past.
import type { History, Round } from '@subcover/types';
import { Problem } from '../state/problem.js';
import { withLimits, worthTrying } from './time-limits.js';

/** The required items that have not been tried yet. */
export function waitingItems<Outcome>(
  { required, attempts }: Problem<Outcome>,
  { tried, rounds }: History<Outcome>,
): number[] {
  if (required.length === 0) return [];
  const hasBegun = (item: number): boolean =>
    attempts[item] > 1 && rounds.some((round) => round.some((each) => each.item === item));
  return required.filter((item) => tried[item] === 0 && !hasBegun(item));
}

/** What is still to be paid for the required items that policies take as free. */
export function owed<Outcome>(problem: Problem<Outcome>, history: History<Outcome>): number {
  const { charges, costs } = problem;
  return waitingItems(problem, history).reduce((sum, item) => sum + charges[item] - costs[item], 0);
}

/** What a policy may still spend. */
export function moneyLeft<Outcome>(problem: Problem<Outcome>, history: History<Outcome>): number {
  if (problem.budget === Infinity) return Infinity;
  return problem.budget - history.spent - owed(problem, history);
}

/** How many more tries a policy may make, besides the required ones. */
export function placesLeft<Outcome>(problem: Problem<Outcome>, history: History<Outcome>): number {
  const { maxItems } = problem.instance;
  return maxItems === undefined
    ? Infinity
    : maxItems - history.rounds.flat().length - waitingItems(problem, history).length;
}

/** Which items may be tried next. A `Stock` tells the same as a list grows, but takes a copy. */
export function allowedAfter<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
): (item: number) => boolean {
  if (placesLeft(problem, history) <= 0)
    return (item) => waitingItems(problem, history).includes(item);
  const money = moneyLeft(problem, history);
  if (problem.instance.limits) {
    const isWorthTrying = worthTrying(problem, history);
    return (item) => isWorthTrying(item, money);
  }
  return (item) => history.tried[item] === 0 && problem.costs[item] <= money;
}

/** The round with the waiting items first, and nothing that is past a limit. */
export function withinLimits<Outcome>(
  problem: Problem<Outcome>,
  history: History<Outcome>,
  round: Round,
): Round {
  const waiting = waitingItems(problem, history);
  const places = placesLeft(problem, history) + waiting.length;
  if (problem.instance.limits) return withLimits(problem, history.spent, places, round);
  const isLimited = problem.budget < Infinity || places < Infinity;
  if (waiting.length === 0 && !isLimited) return round;
  let { items } = round;
  if (waiting.length > 0) items = headedBy(waiting, items);
  if (isLimited) items = affordable(problem, history.spent, places, items);
  return { items, stopAt: round.stopAt, required: Math.max(waiting.length, round.required ?? 0) };
}

function* headedBy(head: readonly number[], rest: Iterable<number>): Generator<number, void> {
  yield* head;
  const moved = new Set(head);
  for (const item of rest) if (!moved.delete(item)) yield item;
}

function* affordable<Outcome>(
  { charges, budget }: Problem<Outcome>,
  spent: number,
  places: number,
  items: Iterable<number>,
): Generator<number, void> {
  if (places <= 0) return;
  for (const item of items) {
    if (spent + charges[item] > budget) continue;
    spent += charges[item];
    yield item;
    if (--places === 0) return;
  }
}
