import { historyOf, type Problem } from '@subcover/core';
import { memoized } from '@subcover/core/internal';
import type { Optimum } from '@subcover/exact';
import { solve, Work } from '@subcover/exact/internal';
import type { History } from '@subcover/types';
import { Planner } from '../planner.js';
import type { ExactRule, RoundList } from '../rules/rule.js';

const optimaOf = memoized<<Outcome>(problem: Problem<Outcome>) => Map<string, Optimum<Outcome>>>(
  () => new Map(),
);

/** Solves once on each thread. It throws a LimitError if that takes more than the work allows. */
export function optimumOf<Outcome>(
  problem: Problem<Outcome>,
  rule: ExactRule,
  rounds: number,
  work: Work,
): Optimum<Outcome> {
  const history = without(historyOf(problem.instance), rule);
  const optimum = solve(problem.instance, rounds, { history }, work);
  // What is left after a round is a part of what has just been solved.
  work.lift();
  optimaOf(problem).set(`${rounds}/${rule.items}`, optimum);
  return optimum;
}

export function exactList<Outcome>(
  { problem, options }: Planner<Outcome>,
  history: History<Outcome>,
  rule: ExactRule,
  meant: number,
): RoundList {
  // A run that left its plan may need the rounds that the plan did not.
  const rounds =
    history.rounds.length < meant ? meant : Math.max(options.rounds, history.rounds.length + 1);
  const optimum =
    optimaOf(problem).get(`${rounds}/${rule.items}`) ??
    optimumOf(problem, rule, rounds, new Work(Number.MAX_SAFE_INTEGER));
  const { items, stopAt } = optimum.nextRound(without(history, rule));
  const head = [...items];
  // The items that were left out keep a chance that these alone do not.
  const isEnding = head.length === 0 || history.rounds.length + 1 === rounds;
  return { head, stopAt, hasTail: rule.items !== undefined && isEnding };
}

function without<Outcome>(history: History<Outcome>, { items }: ExactRule): History<Outcome> {
  if (items === undefined) return history;
  const tried = new Uint8Array(history.tried.length).fill(1);
  for (const item of items) tried[item] = history.tried[item];
  return { rounds: history.rounds, seen: history.seen, spent: history.spent, tried };
}
