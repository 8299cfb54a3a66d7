import type { CompareReport, PlanReport } from '@subcover/engine';
import { chance, counted, exact, rough, roughLike } from '@subcover/types/internal';
import { facts } from './table.js';

export type Interval = NonNullable<PlanReport['expectedValue']>;

/** What the runs behind a report's figures are called. */
export function runsOf({ basis, log, trials }: PlanReport | CompareReport): string {
  if (basis === 'held-out-runs') return counted(trials, 'held-out run');
  return counted(trials, log?.kind === 'together' ? 'past run' : 'simulated run');
}

export function forecast(report: PlanReport, costs: readonly number[]): string[] {
  const { round, rounds, trials, successProbability, confidence, tryProbabilities } = report;
  const { expectedCost, expectedValue, reachable, basis } = report;
  const { mean, low, high, p95 } = expectedCost;
  const now = tryProbabilities.reduce((sum, each, at) => sum + each * costs[at], 0);
  // With limits, no listed cost says what a try will pay.
  const isSplit = report.limits === null && round !== rounds && Math.abs(now - mean) > 1e-9 * mean;
  const isFixed = low === high && report.stopAt === null && round === rounds;
  const certainty = report.exact && basis === 'too-few-runs' ? 'on the runs so far' : 'exact';
  const shown = (interval: Interval, span: string, isExact: boolean): string => {
    if (isExact) return `${plain(interval.mean)}${span} (${certainty})`;
    const figure = roughLike([interval.mean, interval.low, interval.high]);
    return `${figure(interval.mean)}${span} (95% interval ${figure(interval.low)} to ${figure(interval.high)})`;
  };

  const pairs: [string, string][] = [];
  if (expectedValue) {
    const where = basis === 'held-out-runs' ? ` of ${runsOf(report)}` : '';
    pairs.push(['Expected value', shown(expectedValue, ` at the end${where}`, report.exact)]);
  }
  pairs.push([
    'Expected cost',
    shown(expectedCost, isSplit ? ' from here to the end' : '', report.exact || isFixed),
  ]);
  // Fewer runs than 20 cannot tell what one in 20 comes to.
  if (p95 !== mean && (report.exact || trials >= 20))
    pairs.push(['19 runs in 20', `cost at most ${plain(p95)}`]);
  if (report.overBudgetProbability !== undefined && report.limits === null)
    pairs.push(['Over the budget', `in ${chance(report.overBudgetProbability)} of runs`]);
  if (isSplit) {
    pairs.push([
      rounds === null ? 'This step' : 'This round',
      tryProbabilities.at(-1) === 1 ? exact(now) : `about ${rough(now)}`,
    ]);
  }
  const sample = report.exact || trials === 0 ? '' : ` of ${runsOf(report)}`;
  const asked = confidence === null || expectedValue ? '' : ` (${chance(confidence)} asked for)`;
  if (!expectedValue || successProbability > 0) {
    pairs.push([
      reachable ? 'All in reach covered' : 'Target reached',
      `${chance(successProbability)}${sample}${asked}`,
    ]);
  }
  return facts(pairs);
}

function plain(value: number): string {
  return exact(Number.isInteger(value) ? value : Number(value.toPrecision(8)));
}
