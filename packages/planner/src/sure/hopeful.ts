import type { History, Instance } from '@subcover/types';
import { Planner } from '../planner.js';
import type { RoundList } from '../rules/rule.js';
import { hopefulInstance } from './hopeful-instance.js';
import { sureList } from './sure-list.js';

/** The shares of a search among sure items. Later rounds are small, and are planned in every trial. */
const EFFORT = { first: 0.3, later: 0.003 };

/**
 * An early round of any family: the cheapest set that would be enough if every item worked. It buys
 * no insurance, as a later round replaces just what has failed.
 */
export function hopefulList<Outcome>(
  planner: Planner<Outcome>,
  history: History<Outcome>,
): RoundList {
  const { problem, options, meter, isBatch } = planner;
  const effort = (options.effort ?? 1) * EFFORT[history.rounds.length === 0 ? 'first' : 'later'];
  const instance = hopefulInstance(problem) as Instance<Outcome>;
  const hopeful = new Planner(instance, { ...options, effort });
  const head = sureList(hopeful, history);
  meter.spent += hopeful.meter.spent;
  // An empty round would give up.
  const hasTail = head.length === 0;
  return { head, stopAt: isBatch && !hasTail ? null : problem.target, hasTail };
}
