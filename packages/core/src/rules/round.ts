// What a round may try, and when it ends. Real runs, trials, exact analysis and tuning all ask here.

import { PolicyError, type History, type Policy, type Round, type Tracker } from '@subcover/types';
import { goalOf } from '../goal/goal-of.js';
import { waitingItems, withinLimits } from '../goal/limits.js';
import { withTheRest } from '../goal/list-all.js';
import { firstUseful } from '../goal/reachable.js';
import { Stock } from '../goal/stock.js';
import { problemOf, type Problem } from '../state/problem.js';
import { firstTrue } from './first-true.js';

/** The round that is played: the policy's, with required items first and nothing past a limit. */
export function roundOf<Outcome>(policy: Policy<Outcome>, history: History<Outcome>): Round {
  const problem = problemOf(policy.instance);

  // A policy that re-plans after every item will see the required ones before it adds its own.
  const isSpared = policy.rounds === null && waitingItems(problem, history).length > 0;
  if (isSpared) return withinLimits(problem, history, { items: [], stopAt: problem.target });
  let round = policy.nextRound(history);
  if (goalOf(problem).listsAll)
    round = withTheRest(problem, history, round, history.rounds.length + 1 === policy.rounds);
  const allowed = withinLimits(problem, history, round);
  // A list with limits may name an item again, so it is checked against the round's start.
  if (allowed.limits) for (const item of allowed.items) checkListed(policy, history, item);
  return allowed;
}

/** Tells when one round stops, as its outcomes come in. */
export class StopRule<Outcome> {
  /** An item that could still add when last asked. Gains only fall, so none before it can. */
  private useful = 0;
  private readonly endsOnceNoneCanAdd: boolean;

  constructor(
    private readonly problem: Problem<Outcome>,
    private readonly round: Omit<Round, 'items'>,
  ) {
    const { isFixed, listsAll } = goalOf(problem);
    this.endsOnceNoneCanAdd = !isFixed && !listsAll;
  }

  /** Whether the round is over after `tries` items, which have led to this state. */
  hasStopped(tries: number, seen: Tracker<Outcome>, tried: ArrayLike<number>): boolean {
    const { problem } = this;
    if (!this.mayStop(tries)) return false;
    if (this.isMet(seen.value)) return true;
    if (!this.endsOnceNoneCanAdd) return false;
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
  // No try is sure if it may be stopped, and an item may come again.
  if (round.limits) return [...round.items];
  const stock = new Stock(problem, history);
  const rule = new StopRule(problem, round);
  const list: number[] = [];
  const surelyStopsWithin = (length: number): boolean => {
    if (!rule.mayStop(length) || goalOf(problem).listsAll) return false;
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
