import type { PlanReport } from '@subcover/engine';
import type { PlanFlags } from '../flags/plan.js';

/** What to do about a run that has no plan or has lost elements, and the options that do it. */
export interface WayOn {
  readonly purpose: string;
  readonly changes: Partial<PlanFlags>;
}

/** `attemptsMade` is the most that any item has had, and `cheapest` the least that one costs. */
export function waysOn(report: PlanReport, attemptsMade: number, cheapest: number): WayOn[] {
  const { reason, round, rounds, budget, spent, log, reach, value, lost = [] } = report;
  // Whatever else changes, there must be a round to do it in.
  const room = rounds !== null && round > rounds ? { rounds: round } : {};
  if (reason === 'budget') {
    const more = Number((2 * Math.max(budget ?? 0, spent, cheapest)).toPrecision(3));
    return [{ purpose: 'To go on with more money', changes: { ...room, budget: more } }];
  }
  if (reason === 'reached') return [];

  const mayRetry =
    log?.kind !== 'exhaustive' &&
    (attemptsMade > 0 || reason === 'excluded') &&
    report.target <= report.maximum;
  const retry = {
    purpose: 'To try items again',
    changes: { ...room, attempts: Math.max(1, attemptsMade) + 1 },
  };
  if (reason === null || reason === 'rounds') {
    const again =
      mayRetry && lost.length > 0
        ? [{ ...retry, purpose: 'To win back what is lost, by trying items again' }]
        : [];
    return reason === null
      ? again
      : [{ purpose: 'To go on for one more round', changes: room }, ...again];
  }
  const settle = {
    purpose: 'To cover all that still can be',
    changes: { ...room, target: 'reachable' },
  };
  return [
    ...(mayRetry ? [retry] : []),
    ...(reason !== 'exhausted' && reach.ceiling > value ? [settle] : []),
  ];
}
