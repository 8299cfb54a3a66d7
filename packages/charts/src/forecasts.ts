import { rough } from '@subcover/types/internal';
import {
  orderedResults,
  type Comparison,
  type ComparisonResult,
  type Interval,
} from './comparison.js';
import { formatRounds } from './format.js';
import { hasTarget, measureOf } from './goal.js';

/** 95% of a normal distribution lies within this many standard deviations. */
const Z = 1.96;

export interface Pair {
  readonly forecast: Interval;
  readonly outcome: Interval;
}

/** What was forecast for a result, beside what following it on another log came to. */
export interface Check {
  readonly result: ComparisonResult;
  readonly runs: number;
  readonly main: Pair;
  readonly success: Pair;
}

export function checksOf(comparison: Comparison): Check[] {
  const { basis = 'model', log, trials } = comparison;
  const { of } = measureOf(comparison);
  // However often a log's runs are replayed, they are all the evidence that there is.
  const behind = log && basis !== 'model' ? Math.min(log.runs, trials || Infinity) : trials;
  return orderedResults(comparison).flatMap((result) => {
    const { tested, exact, successProbability } = result;
    if (tested === undefined) return [];
    const success = {
      forecast: wilson(successProbability, exact ? Infinity : behind),
      outcome: wilson(tested.successProbability, tested.runs),
    };
    return [
      { result, runs: tested.runs, main: { forecast: of(result), outcome: of(tested) }, success },
    ];
  });
}

/** Wilson's 95% interval for a share of `count` runs. */
export function wilson(share: number, count: number): Interval {
  const pull = Z ** 2 / Math.max(1, count);
  const centre = (share + pull / 2) / (1 + pull);
  const margin = Math.sqrt(pull * share * (1 - share) + pull ** 2 / 4) / (1 + pull);
  return { mean: share, low: Math.max(0, centre - margin), high: Math.min(1, centre + margin) };
}

/** An interval may be lopsided, so the sides that face each other make the joint error. */
function agrees({ forecast, outcome }: Pair): boolean {
  const [lower, upper] = forecast.mean < outcome.mean ? [forecast, outcome] : [outcome, forecast];
  const error = Math.hypot(lower.high - lower.mean, upper.mean - upper.low);
  return upper.mean - lower.mean <= error + 1e-9 * Math.abs(upper.mean);
}

/** Whether the forecasts held on another log, in a plain sentence. Empty if none was tested. */
export function forecastSummary(comparison: Comparison): string {
  const checks = checksOf(comparison);
  if (checks.length === 0) return '';
  const where = `On the ${rough(checks[0].runs)} runs of the other log`;
  const missed = checks.filter(
    ({ main, success }) => !agrees(main) || (hasTarget(comparison) && !agrees(success)),
  );
  if (missed.length === 0) return `${where}, every forecast held within sampling error.`;
  const [{ result, main }] = missed;
  const how = agrees(main)
    ? 'its chance of success'
    : `an average ${measureOf(comparison).name} of ${rough(main.outcome.mean)} against a forecast of ${rough(main.forecast.mean)}`;
  const which = `${result.policy}, ${formatRounds(result.rounds)}, by ${how}`;
  return `${where}, ${missed.length} of ${checks.length} forecasts missed by more than sampling error${missed.length > 1 ? ', the first' : ''}: ${which}.`;
}
