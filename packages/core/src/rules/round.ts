// What a round may try, and when it ends. Real runs, trials, exact analysis and tuning all ask here.

import { PolicyError, type History, type Policy, type Round, type Tracker } from '@subcover/types';
import { problemOf, type Problem } from '../state/problem.js';
import { Stock, waitingItems } from '../state/stock.js';
import { firstTrue } from './first-true.js';
import { firstUseful } from './status.js';

/** The round that is played: the policy's, with required items first and nothing over the budget. */
export function roundOf<Outcome>(policy: Policy<Outcome>, history: History<Outcome>): Round {
  const problem = problemOf(policy.instance);
  const waiting = waitingItems(problem, history);
  // A policy that re-plans after every item will see the required ones before it adds its own.
  const isSpared = waiting.length > 0 && policy.rounds === null;
  const round = isSpared ? { items: [], stopAt: problem.target } : policy.nextRound(history);
  if (waiting.length === 0 && problem.budget === Infinity) return round;
  let { items } = round;
  if (waiting.length > 0) items = headedBy(waiting, items);
  if (problem.budget < Infinity) items = affordable(problem, history.spent, items);
  const required = Math.max(waiting.length, round.required ?? 0);
  return { items, stopAt: round.stopAt, required };
}

function* headedBy(head: readonly number[], rest: Iterable<number>): Generator<number, void> {
  yield* head;
  const moved = new Set(head);
  for (const item of rest) if (!moved.delete(item)) yield item;
}

function* affordable<Outcome>(
  { charges, budget }: Problem<Outcome>,
  spent: number,
  items: Iterable<number>,
): Generator<number, void> {
  for (const item of items) {
    if (spent + charges[item] > budget) continue;
    spent += charges[item];
    yield item;
  }
}

/** Tells when one round stops, as its outcomes come in. */
export class StopRule<Outcome> {
  /** An item that could still add when last asked. Gains only fall, so none before it can. */
  private useful = 0;

  constructor(
    private readonly problem: Problem<Outcome>,
    private readonly round: Omit<Round, 'items'>,
  ) {}

  /** Whether the round is over after `tries` items, which have led to this state. */
  hasStopped(tries: number, seen: Tracker<Outcome>, tried: ArrayLike<number>): boolean {
    const { problem } = this;
    if (!this.mayStop(tries)) return false;
    if (this.isMet(seen.value)) return true;
    if (!problem.instance.reachable) return false;
    this.useful = firstUseful(problem, seen, tried, Math.max(0, this.useful));
    return this.useful < 0;
  }

  mayStop(tries: number): boolean {
    return this.round.stopAt !== null && tries >= Math.max(1, this.round.required ?? 0);
  }

  isMet(value: number): boolean {
    return this.problem.reaches(
      value,
      Math.min(this.round.stopAt ?? Infinity, this.problem.target),
    );
  }
}

/** Throws if the policy had no right to list the item. */
export function checkListed(
  policy: { readonly name: string },
  { tried }: { readonly tried: ArrayLike<number> },
  item: number,
): void {
  if (tried[item] === 0) return;
  const fault =
    tried[item] === undefined ? 'which does not exist' : 'a second time, or past its attempts';
  throw new PolicyError(`policy ${policy.name} listed item ${item} ${fault}.`);
}

/** A round's list written out, without the tail that comes after the round has surely stopped. */
export function wholeList<Outcome>(
  policy: Policy<Outcome>,
  history: History<Outcome>,
  round: Round,
): number[] {
  const problem = problemOf(policy.instance);
  const stock = new Stock(problem, history);
  const rule = new StopRule(problem, round);
  const list: number[] = [];
  const surelyStopsWithin = (length: number): boolean => {
    if (!rule.mayStop(length)) return false;
    const unlisted = new Uint8Array(stock.tried.length).fill(1);
    for (let at = 0; at < length; at++) unlisted[list[at]] = 0;
    return rule.isMet(problem.floor(history.seen, unlisted));
  };

  // Checking at every power of two spares a slow list most of its needless tail.
  for (const item of round.items) {
    checkListed(policy, stock, item);
    stock.take(item);
    const length = list.push(item);
    if ((length & (length - 1)) === 0 && surelyStopsWithin(length)) break;
  }
  return list.slice(0, firstTrue(list.length, surelyStopsWithin));
}
