import { formatAmount, formatChance, plainBasis, type Interval } from '@subcover/charts';
import type { PlanReport } from '@subcover/engine';
import type { VNode } from 'preact';
import { limitsText } from '@subcover/types/internal';
import { figure } from '../ui/wording.js';

/** What the rest of the run will come to, and what that rests on. */
export function Forecast({ report }: { readonly report: PlanReport }): VNode {
  const { expectedCost, expectedValue, successProbability, target, maximum, budget, spent } =
    report;
  const interval = ({ low, high }: Interval): string =>
    formatAmount(low) === formatAmount(high)
      ? ''
      : ` (95% interval ${formatAmount(low)} to ${formatAmount(high)})`;
  const aim = report.reachable ? 'covering all that can be' : 'reaching the target';
  return (
    <p class="forecast">
      {expectedValue && (
        <>
          {budget === null
            ? `Within ${limitsText(report)}`
            : `With ${figure(budget - spent)} of the budget left`}
          , expect to end with a value of <b>{formatAmount(expectedValue.mean)}</b>
          {interval(expectedValue)}.{' '}
        </>
      )}
      From the start of this round, expect to spend <b>{formatAmount(expectedCost.mean)}</b> more
      {interval(expectedCost)}
      {(report.exact || report.trials >= 20) && (
        <>
          , and in 19 runs of 20 no more than <b>{formatAmount(expectedCost.p95)}</b>
        </>
      )}
      .{' '}
      {(!expectedValue || target < maximum) && (
        <>
          The chance of {aim} is <b>{formatChance(successProbability)}</b>
          {report.basis === 'too-few-runs' && ' on the few runs so far'}.{' '}
        </>
      )}
      {report.overBudgetProbability !== undefined && report.limits === null && (
        <>
          Costs vary, so the chance of going over the budget is{' '}
          <b>{formatChance(report.overBudgetProbability)}</b>.{' '}
        </>
      )}
      {plainBasis(report)}
    </p>
  );
}
