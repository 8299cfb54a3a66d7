import { historyOf, problemOf, Simulator, Stock } from '@subcover/core';
import { goalOf, lostCause } from '@subcover/core/internal';
import { allOrNothing, empirical, randomSource, sure } from '@subcover/distributions';
import { ConformanceError, coverage } from '@subcover/functions';
import type { History, Instance, Policy, Round } from '@subcover/types';
import { counted } from '@subcover/types/internal';
import { DEFAULTS } from '../options.js';
import { guarded } from './guarded.js';
import type { PolicyMaker } from './maker.js';

const ROUNDS = [1, 3];

export interface PolicyCheckOptions<Outcome> {
  /** A small instance to check it on. Default: three of coverage, one with attempts and one with a budget. */
  readonly instance?: Instance<Outcome>;
  /** The runs to play for each number of rounds. Default 20. */
  readonly trials?: number;
  /** Default 1. */
  readonly seed?: string | number;
}

/** Plays a policy on small instances, and throws at its first fault, so it works in any test runner. */
export function checkPolicy<Outcome>(
  maker: PolicyMaker<Outcome>,
  { instance: given, trials = 20, seed = 1 }: PolicyCheckOptions<Outcome> = {},
): void {
  const source = randomSource(seed);
  for (const instance of given ? [given] : (samples() as Instance<Outcome>[])) {
    for (const rounds of ROUNDS) {
      const fail = (fault: string): never => {
        throw new ConformanceError(`${fault}, with ${counted(rounds, 'round')} (seed ${seed}).`);
      };
      const { mode, confidence, effort } = DEFAULTS;
      const context = {
        rounds,
        random: source.derive('policy'),
        mode,
        confidence,
        effort,
        history: historyOf(instance),
      };
      const [policy, twin] = [1, 2].map(() => guarded(maker).create(instance, context));
      if ((policy.rounds ?? 0) > rounds) fail(`It wants ${policy.rounds} rounds`);
      const nextRound = (history: History<Outcome>): Round =>
        checkedRound(policy, twin, history, fail);
      new Simulator({ ...policy, nextRound }, { worlds: source.derive('worlds') }).run(0, trials);
    }
  }
}

function checkedRound<Outcome>(
  policy: Policy<Outcome>,
  twin: Policy<Outcome>,
  history: History<Outcome>,
  fail: (fault: string) => never,
): Round {
  const problem = problemOf(policy.instance);
  const state = (): string =>
    JSON.stringify([
      history.seen.value,
      history.spent,
      history.rounds.length,
      Array.from(history.tried),
    ]);
  const before = state();
  const [round, ...others] = [policy, policy, twin].map((each) => {
    const { items, ...rest } = each.nextRound(history);
    return { ...rest, items: [...items] };
  });
  const where = `in round ${history.rounds.length + 1}`;
  if (state() !== before) fail(`It changed the history ${where}. Clone seen before adding to it`);
  if (others.some((other) => JSON.stringify(other) !== JSON.stringify(round)))
    fail(`The same history gave two different lists ${where}`);

  const stock = new Stock(problem, history);
  for (const item of round.items) {
    if (stock.tried[item] !== 0)
      fail(`It listed ${String(item)} ${where}, which is no index of an item with an attempt left`);
    stock.take(item);
  }
  // A run that ranks by cost is compared on the understanding that it keeps every chance of success.
  const isLast = history.rounds.length + 1 === policy.rounds;
  if (goalOf(problem).ranksBy === 'cost' && (isLast || round.items.length === 0)) {
    const unlisted = stock.tried.map((_, item) => Number(!round.items.includes(item)));
    const isSure = problem.reaches(problem.floor(history.seen, unlisted));
    const left = problem
      .usefulItems(history.seen, history.tried)
      .find((item) => unlisted[item] === 1);
    const isShort = !problem.reaches(round.stopAt ?? Infinity) || (left !== undefined && !isSure);
    if (isShort && lostCause(problem, history) === null)
      fail(
        `It gave up a chance of success ${where}. End with every item that may help, and stop at the target`,
      );
  }
  return round;
}

function samples(): Instance<unknown>[] {
  const items = [
    { id: 'mast', cost: 3, distribution: allOrNothing([0, 1, 2], 0.7) },
    { id: 'buoy', cost: 1, distribution: empirical([[0], [3], []]) },
    { id: 'drone', cost: 2, distribution: allOrNothing([2, 3], 0.5) },
    { id: 'patrol', cost: 9, distribution: sure([0, 1, 3]) },
    { id: 'guard', cost: 4, distribution: sure([2]) },
  ];
  const instance = { objective: coverage(4), items };
  return [
    instance,
    { ...instance, items: items.map((item) => ({ ...item, attempts: 2 })) },
    { ...instance, budget: 5 },
  ];
}
