import type { Reach } from '@subcover/analysis';
import type { Reason } from '@subcover/core';
import { typable } from '@subcover/types/internal';
import type { Setup } from '../request/setup.js';

/** Below this chance of success, a plan comes with the offer of a way to do better. */
const LIKELY = 0.95;

/** A budget that has run out is raised by this factor, or to what the next useful item takes. */
const MORE_MONEY = 1.5;

/** What holds a run back, and the options that would free it. Each front end words it in its own way. */
export interface Advice {
  readonly cause: 'rounds' | 'budget' | 'max-items' | 'attempts' | 'target';
  readonly options: {
    readonly rounds?: number;
    readonly budget?: number;
    readonly maxItems?: number;
    readonly attempts?: number;
    readonly target?: string;
  };
}

interface Outlook {
  readonly reason: Reason | null;
  readonly round: number;
  readonly rounds: number | null;
  readonly lost?: readonly string[];
  readonly successProbability: number;
  readonly reach: Reach;
}

export function adviceFor<Outcome>(setup: Setup<Outcome>, outlook: Outlook): Advice[] {
  const { problem, goal, history, request } = setup;
  const { reason, round, rounds, lost = [], reach } = outlook;
  if (reason === 'reached') return [];
  // Whatever else changes, there must be a round to do it in.
  const room = rounds !== null && round > rounds ? { rounds: round } : {};
  if (reason === 'budget')
    return [{ cause: 'budget', options: { ...room, budget: moreMoney(setup) } }];

  if (reason === 'max-items')
    return [{ cause: reason, options: { ...room, maxItems: history.rounds.flat().length + 1 } }];

  const isStuck = reason === 'lost' || reason === 'excluded';
  const isDoubtful =
    reason === null &&
    goal.ranksBy === 'cost' &&
    Math.max(outlook.successProbability, reach.probability) < LIKELY;
  const advice: Advice[] = reason === 'rounds' ? [{ cause: 'rounds', options: room }] : [];
  if (
    (reason !== null || lost.length > 0 || isDoubtful) &&
    wouldRetry(setup, reason === 'excluded')
  ) {
    advice.push({ cause: 'attempts', options: { ...room, attempts: (request.attempts ?? 1) + 1 } });
  }
  if (
    goal.isFixed &&
    (isStuck || isDoubtful) &&
    !problem.reaches(history.seen.value, reach.ceiling)
  ) {
    advice.push({ cause: 'target', options: { ...room, target: 'reachable' } });
  }
  return advice;
}

function moreMoney<Outcome>({ problem, history, request }: Setup<Outcome>): number {
  const useful = problem.usefulItems(history.seen, history.tried);
  const cheapest = useful.reduce((least, item) => Math.min(least, problem.charges[item]), Infinity);
  return Number(
    typable(Math.max(MORE_MONEY * (request.goal.budget ?? 0), history.spent + cheapest)),
  );
}

/** Whether one more attempt would go to an item that may still add. One that states its own attempts gets none. */
function wouldRetry<Outcome>(
  { problem, evidence, history, request }: Setup<Outcome>,
  isUntriedToo: boolean,
): boolean {
  if (evidence.isComplete || problem.instance.limits || !problem.reaches(problem.maximum))
    return false;
  const forbidden = new Set(request.forbidden);
  return problem.attempts.some(
    (attempts, item) =>
      attempts === (request.attempts ?? 1) &&
      (history.tried[item] === 1 || isUntriedToo) &&
      !forbidden.has(item) &&
      problem.mayGain(history.seen, item),
  );
}
