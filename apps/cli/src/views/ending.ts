import type { PlanReport } from '@subcover/engine';
import { exact, named } from '@subcover/types/internal';
import { facts } from './table.js';

const MOST_NAMED = 8;

/** Why there is no round to plan. */
export function ending(report: PlanReport): string[] {
  const { status, reason, value, target, spent, round, rounds, budget } = report;
  const state = `The value is ${exact(value)} of ${exact(target)}, for ${exact(spent)} spent.`;
  const why = {
    reached: 'Done: the target is reached.',
    exhausted: 'Done: no item that is left can cover anything more.',
    budget: `${status === 'done' ? 'Done' : 'The target is not reached'}: ${spent > (budget ?? 0) ? `the budget of ${exact(budget ?? 0)} is spent` : `what is left of the budget of ${exact(budget ?? 0)} buys nothing that could help`}.`,
    'max-items': `${status === 'done' ? 'Done' : 'The target is not reached'}: no more items may be tried.`,
    lost: 'The target has no chance left: the items that may still be tried cannot cover enough.',
    excluded: 'The target has no chance left: it needs outcomes that exclude each other.',
    rounds: `Out of rounds: ${exact(round - 1)} observed, of ${rounds} allowed.`,
  }[reason ?? 'lost'];
  return [`${why} ${state}`];
}

/** The parts of the goal that are missing, and those that are lost. */
export function stillShort({
  missing = [],
  lost = [],
  noun,
}: Pick<PlanReport, 'missing' | 'lost' | 'noun'>): string[] {
  const gone = new Set(lost);
  const open = missing.filter((id) => !gone.has(id));
  const pairs: [string, string][] = [];
  if (open.length > 0) pairs.push(['Missing', named(open, MOST_NAMED)]);
  const them = lost.length === 1 ? 'it' : 'them';
  const why =
    noun === 'element'
      ? `no item that is left can cover ${them}`
      : `the items that are left cannot make ${them} good`;
  if (lost.length > 0) pairs.push(['Lost', `${named(lost, MOST_NAMED)} (${why})`]);
  return facts(pairs);
}
