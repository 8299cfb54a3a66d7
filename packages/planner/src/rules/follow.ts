import { completeList } from '@subcover/core';
import { inMode, moneyLeft } from '@subcover/core/internal';
import type { History, Instance, Policy, Round } from '@subcover/types';
import { exactList } from '../exact/list.js';
import { earlyList } from '../drafts/early-list.js';
import { lastList } from '../drafts/last-list.js';
import { firstFindList } from '../first-find/list.js';
import { Planner } from '../planner.js';
import { hopefulList } from '../sure/hopeful.js';
import { coverList } from './cover.js';
import { finishList } from './finish.js';
import { knapsackList } from './knapsack.js';
import { pacedList } from './paced.js';
import { remembering } from './remember.js';
import { repairList } from './repair.js';
import { ruleOf, type FirstRound, type RoundList, type Strategy, type Tuning } from './rule.js';

/** Below this size an exact last batch takes no longer than a rough one. */
const SMALL_SIZE = 2000;

export interface FollowOptions {
  /** For a candidate in a race. Its last batches are rough, and not calibrated on held-out runs. */
  readonly isTrial?: boolean;
}

/** The policy that opens as tuned, and then follows the strategy's rules. */
export function follow<Outcome>(
  planner: Planner<Outcome>,
  tuning: Tuning,
  { isTrial = false }: FollowOptions = {},
): Policy<Outcome> {
  const { options, meter } = planner;
  const { strategy } = tuning;
  const fit = (instance: Instance<Outcome>): Policy<Outcome> =>
    byRules(new Planner(instance, options), { strategy });
  const lists = byRules(planner, tuning);
  // Only sure items end on a cover, and that is a batch as it stands.
  const isBatchAlready = planner.isBatch && strategy.last.kind === 'cover';
  const policy = isBatchAlready
    ? lists
    : inMode(
        lists,
        { ...options, meter, isRough: isTrial && meter.size >= SMALL_SIZE },
        isTrial ? undefined : fit,
      );
  return { ...policy, rounds: options.rounds, nextRound: remembering(policy) };
}

/** The strategy's lists as they are, before any is cut to a batch. */
export function byRules<Outcome>(
  planner: Planner<Outcome>,
  { strategy, opening }: Tuning,
): Policy<Outcome> {
  return {
    name: 'tuned',
    instance: planner.instance,
    rounds: strategy.rounds,
    nextRound(history) {
      const isFirst = history.rounds.length === 0 && opening !== undefined;
      const list = isFirst ? opening : listOf(planner, history, strategy, 0);
      return roundFrom(planner, history, strategy, list);
    },
  };
}

/** Plans the first round, with `searchWork` to spend on annealing it. */
export function firstRoundOf<Outcome>(
  planner: Planner<Outcome>,
  start: History<Outcome>,
  strategy: Strategy,
  searchWork: number,
): FirstRound | undefined {
  const { kind } = strategy.first;
  // On a large instance a list from scenarios is slow, so it is made in full only if it wins.
  const isSlow = kind === 'score' && !planner.evidence.joint && planner.meter.size >= SMALL_SIZE;
  if (kind === 'forecast' || isSlow) return undefined;
  const list = listOf(planner, start, strategy, searchWork);
  return { ...list, head: [...list.head] };
}

function listOf<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
  strategy: Strategy,
  searchWork: number,
): RoundList {
  const rule = ruleOf(strategy, history.rounds.length);
  const roundsLeft = Math.max(1, strategy.rounds - history.rounds.length);
  switch (rule.kind) {
    case 'forecast':
    case 'score':
      return pacedList(planner, history, rule, roundsLeft);
    case 'repair':
      return repairList(planner, history, rule, roundsLeft, searchWork);
    case 'exact':
      return exactList(planner, history, rule, strategy.rounds);
    case 'finish':
      return planner.problem.view
        ? finishList(planner, history, searchWork)
        : lastList(planner, history);
    case 'draft':
      return earlyList(planner, history, rule);
    case 'hopeful':
      return hopefulList(planner, history);
    case 'first find':
      return firstFindList(planner, history);
    case 'knapsack':
      return knapsackList(planner, history, searchWork);
    case 'cover': {
      // Where items are not sure after all, the last round must go on past the cover.
      const hasTail = roundsLeft === 1 && strategy.last.kind !== 'cover';
      return { ...coverList(planner, history, searchWork), hasTail };
    }
  }
}

function roundFrom<Outcome>(
  { forecaster, problem, isBatch }: Planner<Outcome>,
  history: History<Outcome>,
  { rounds, spending }: Strategy,
  { head, stopAt, hasTail }: RoundList,
): Round {
  const items = hasTail ? completeList(forecaster, history, head) : head;
  const laterRounds = rounds - history.rounds.length - 1;
  if (spending !== undefined && laterRounds > 0) {
    // With more rounds in hand, each can afford to keep more back.
    const most = moneyLeft(problem, history) * spending ** Math.sqrt(laterRounds);
    return {
      items: costingUpTo(problem.costs, items, most),
      stopAt: isBatch ? null : problem.target,
    };
  }
  const isMet = stopAt !== null && problem.reaches(history.seen.value, stopAt);
  if (!isMet) return { items, stopAt };
  return { items, stopAt: Math.min(problem.target, history.seen.value + problem.valueUnit) };
}

/** The head of a list that costs at most this much, and always its first item. */
function* costingUpTo(
  costs: Float64Array,
  items: Iterable<number>,
  most: number,
): Generator<number, void> {
  let [cost, length] = [0, 0];
  for (const item of items) {
    if ((cost += costs[item]) > most && length > 0) return;
    length++;
    yield item;
  }
}
