import type { PlanReport } from '@subcover/engine';
import { exact } from '@subcover/types/internal';
import type { Catalogue } from './catalogue.js';
import type { PlanningChoices, Project } from './project.js';
import { countsOf } from './tries.js';

/** Below this chance of success, a plan comes with the offer of a target that can be had. */
const LIKELY = 0.95;

/** A change of settings that lets a run go on. */
export interface WayOn {
  readonly label: string;
  readonly changes: Partial<Project>;
}

export function waysOn(report: PlanReport, catalogue: Catalogue, project: Project): WayOn[] {
  const { reason, round, rounds, budget, spent, reachable, lost = [] } = report;
  if (reason === 'reached') return [];
  // Whatever else changes, there must be a round to do it in.
  const room = rounds !== null && round > rounds ? { rounds: String(round) } : {};
  const planning = (changes: PlanningChoices = {}): Partial<Project> => ({
    planning: { ...project.planning, ...room, ...changes },
  });
  const entries = project.rounds.flat();
  const useful = catalogue.usefulAfter(entries);
  const made = countsOf(entries);
  const isSpent = (item: string): boolean => (made.get(item) ?? 0) >= catalogue.attemptsOf(item);
  const isStuck = reason === 'lost' || reason === 'excluded';
  const isDoubtful =
    reason === null &&
    budget === null &&
    report.successProbability < LIKELY &&
    report.reach.probability < LIKELY;
  const ways: WayOn[] = [];

  if (reason === 'rounds') ways.push({ label: 'Allow one more round', changes: planning() });
  if (reason === 'budget') {
    const cheapest = useful
      .filter((item) => !isSpent(item))
      .reduce((least, item) => Math.min(least, catalogue.costOf(item)), Infinity);
    const enough = spent + (cheapest < Infinity ? cheapest : 0);
    const more = Number(Math.max(1.5 * (budget ?? 0), enough).toPrecision(12));
    ways.push({
      label: `Raise the budget to ${exact(more)}`,
      changes: planning({ budget: String(more) }),
    });
  }

  // An item whose attempts the file states is not helped by the setting.
  const attempts = Number(project.reading.attempts ?? 1);
  const mayRetry =
    report.log?.kind !== 'exhaustive' &&
    report.target <= report.maximum &&
    useful.some(
      (item) => catalogue.attemptsOf(item) === attempts && (isSpent(item) || reason === 'excluded'),
    );
  if (mayRetry && reason !== 'budget' && (reason !== null || lost.length > 0 || isDoubtful)) {
    const reading = { ...project.reading, attempts: String(attempts + 1) };
    ways.push({ label: 'Allow another attempt', changes: { ...planning(), reading } });
  }
  if (!reachable && (isStuck || isDoubtful))
    ways.push({
      label: 'Aim for the reachable target',
      changes: planning({ target: 'reachable' }),
    });
  return ways;
}
