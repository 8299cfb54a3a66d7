import type { Interval } from '@subcover/analysis';
import type { Trials } from '@subcover/core';
import type { CoverageModel } from '@subcover/io/model';
import type { Status } from '@subcover/types';
import type { Choice } from '../options.js';
import type { Recipe } from '../setting/policies.js';
import type { Situation } from '../setting/situation.js';
import { quoted } from '../wording.js';
import type { Session } from '../work/session.js';
import type { ListedRound } from '../work/workbench.js';
import { trialFigures, type Figures } from './figures.js';
import { trialCount } from './trial-count.js';

/** The next round and what it leads to. Unless the status is `plan`, there are no items. */
export interface NextRound {
  /** The round's whole list. */
  readonly items: readonly string[];
  /** The total value at which the round ends, or null in batch mode. */
  readonly stopAt: number | null;
  /** What is still to be spent over all the remaining rounds, with a 95% interval. */
  readonly expectedCost: Interval;
  readonly successProbability: number;
  /** How many items at the head of the list are tried whatever the value. */
  readonly required: number;
  /** The chance of getting as far as each item, up to the last one that a trial got to. */
  readonly tryProbabilities: readonly number[];
  /** The trials behind the forecast. They played no part in choosing the plan. */
  readonly trials: number;
  /** Whether the expected cost is exact, and not an estimate. */
  readonly exact: boolean;
}

interface Forecast extends Figures {
  readonly trials: number;
  readonly tryProbabilities?: number[];
}

export async function nextRound(
  session: Session,
  { itemIds }: CoverageModel,
  choice: Choice,
  askedTrials: number | undefined,
): Promise<NextRound> {
  const recipe = await session.tune(choice);
  const listing = (): Promise<ListedRound> => session.run('round', recipe);
  const [round, forecast] =
    choice.policy === 'optimal'
      ? [await listing(), await exactForecast(session)]
      : await Promise.all([listing(), simulatedForecast(session, recipe, askedTrials)]);
  await warnOfDepartures(session, recipe, itemIds);
  const { mean, low, high } = forecast.cost;
  return {
    items: Array.from(round.items, (item) => itemIds[item]),
    stopAt: round.stopAt === null ? null : plainStop(round.stopAt, session.situation),
    expectedCost: { mean, low, high },
    successProbability: forecast.successProbability,
    required: round.required,
    tryProbabilities: forecast.tryProbabilities ?? Array.from(round.items, () => 1),
    trials: forecast.trials,
    exact: forecast.exact,
  };
}

async function warnOfDepartures(
  session: Session,
  recipe: Recipe,
  itemIds: readonly string[],
): Promise<void> {
  if (session.situation.history.rounds.length === 0) return;
  const named = (items: readonly number[]): string => quoted(items.map((item) => itemIds[item]));
  for (const { round, unplanned, skipped } of await session.run('departures', recipe)) {
    const instead = skipped.length > 0 ? `, and not ${named(skipped)}` : '';
    session.remarks.warn(
      `Round ${round} went off the plan that these options give: it tried ${named(unplanned)}` +
        `${instead}. What happened still counts.`,
    );
  }
}

async function exactForecast(session: Session): Promise<Forecast> {
  return { ...(await session.run('optimalFigures')), trials: 0 };
}

async function simulatedForecast(
  session: Session,
  recipe: Recipe,
  asked?: number,
): Promise<Forecast> {
  const { trials, played, isCertain } = trialCount(session.situation, asked, session.remarks);
  session.meter.expectTrials(played);
  const results = await session.trials(recipe, 0, played);
  return {
    ...trialFigures(results, isCertain),
    trials,
    tryProbabilities: tryProbabilities(results),
  };
}

export function noRound(status: Status): NextRound {
  return {
    items: [],
    stopAt: null,
    expectedCost: { mean: 0, low: 0, high: 0 },
    successProbability: status === 'done' ? 1 : 0,
    required: 0,
    tryProbabilities: [],
    trials: 0,
    exact: true,
  };
}

/** Where every value is whole, a stop value of 171.3 means 172, and says so. */
function plainStop(stopAt: number, { setting, problem }: Situation): number {
  const isWhole = setting.data.weights.every(Number.isInteger);
  return Math.min(setting.target, isWhole ? Math.ceil(stopAt - problem.tolerance) : stopAt);
}

function tryProbabilities({ firstRoundTries }: Trials): number[] {
  const longest = firstRoundTries.reduce((most, tries) => Math.max(most, tries), 0);
  const ending = new Int32Array(longest + 1);
  for (const tries of firstRoundTries) ending[tries]++;
  let going = firstRoundTries.length;
  return Array.from({ length: longest }, (_, at) => (going -= ending[at]) / firstRoundTries.length);
}
