import { completeList, inMode } from '@subcover/core';
import type { History, Policy, Round } from '@subcover/types';
import { coverDraft } from './cover.js';
import { finishDraft } from './finish.js';
import { pacedDraft } from './paced.js';
import { remembering } from './remember.js';
import { repairDraft } from './repair.js';
import { ruleOf, type Draft, type Strategy } from './rule.js';
import { trimmedBatch } from './trim-batch.js';
import type { Workshop } from './workshop.js';

/** Past this many items, one more or less hardly changes a batch's cost. */
const MOST_TRIMMED = 30;

/** A first round, written out so that it need not be searched for again. */
export interface Opening extends Draft {
  readonly head: readonly number[];
}

/** Everything that tuning decides. It is plain data, fit to send between threads. */
export interface Tuning {
  readonly strategy: Strategy;
  /** Left out when the first rule is quicker to follow than to write out. */
  readonly opening?: Opening;
}

/** The policy that opens as tuned, and then follows the strategy's rules. */
export function follow<Outcome>(
  workshop: Workshop<Outcome>,
  { strategy, opening }: Tuning,
): Policy<Outcome> {
  const policy = byRules(workshop, strategy, 0);
  const later = remembering(policy);
  return {
    ...policy,
    nextRound(history) {
      if (history.rounds.length > 0) return later(history);
      return opening ? roundOf(workshop, history, opening) : policy.nextRound(history);
    },
  };
}

/** Plans the first round, with `searchWork` to spend on annealing it. */
export function open<Outcome>(
  workshop: Workshop<Outcome>,
  start: History<Outcome>,
  strategy: Strategy,
  searchWork: number,
): Opening | undefined {
  if (workshop.isBatch) {
    const { items, stopAt } = byRules(workshop, strategy, searchWork).nextRound(start);
    const head = [...items];
    const isTrimmed = strategy.rounds === 1 && searchWork > 0 && head.length <= MOST_TRIMMED;
    return {
      head: isTrimmed ? trimmedBatch(workshop, start, head, searchWork) : head,
      stopAt,
      hasTail: false,
    };
  }
  if (strategy.first.kind === 'forecast') return undefined;
  const draft = draftOf(workshop, start, strategy, searchWork);
  return { ...draft, head: [...draft.head] };
}

function byRules<Outcome>(
  workshop: Workshop<Outcome>,
  strategy: Strategy,
  searchWork: number,
): Policy<Outcome> {
  const { instance, options } = workshop;
  const policy: Policy<Outcome> = {
    name: 'tuned',
    instance,
    rounds: options.rounds,
    nextRound(history) {
      return roundOf(workshop, history, draftOf(workshop, history, strategy, searchWork));
    },
  };
  // Only sure items end on a cover, and that is a batch as it stands.
  return workshop.isBatch && strategy.last.kind === 'cover' ? policy : inMode(policy, options);
}

function draftOf<Outcome>(
  workshop: Workshop<Outcome>,
  history: History<Outcome>,
  strategy: Strategy,
  searchWork: number,
): Draft {
  const rule = ruleOf(strategy, history.rounds.length);
  const roundsLeft = Math.max(1, strategy.rounds - history.rounds.length);
  switch (rule.kind) {
    case 'forecast':
    case 'score':
      return pacedDraft(workshop, history, rule, roundsLeft);
    case 'repair':
      return repairDraft(workshop, history, rule, roundsLeft, searchWork);
    case 'finish':
      return finishDraft(workshop, history, searchWork);
    case 'cover':
      return coverDraft(workshop, history, searchWork);
  }
}

function roundOf<Outcome>(
  { forecaster, problem }: Workshop<Outcome>,
  history: History<Outcome>,
  { head, stopAt, hasTail }: Draft,
): Round {
  const items = hasTail ? completeList(forecaster, history, head) : head;
  const isMet = stopAt !== null && problem.reaches(history.seen.value, stopAt);
  if (!isMet) return { items, stopAt };
  return { items, stopAt: Math.min(problem.target, history.seen.value + problem.valueUnit) };
}
