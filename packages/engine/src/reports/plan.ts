import { summarize, type Interval } from '@subcover/analysis';
import type { Trials } from '@subcover/core';
import type { CoverageModel } from '@subcover/io/model';
import { InputError, type Mode, type Status } from '@subcover/types';
import { checkTrials, choiceOf, type Choice, type PolicyOptions } from '../options.js';
import type { Reach } from '../reach/reach.js';
import { remarkOnReach } from '../reach/remark-on-reach.js';
import type { Remarked } from '../remarks.js';
import type { Situation } from '../setting/situation.js';
import { quoted } from '../wording.js';
import { inSession, type Session } from '../work/session.js';
import { trialCount } from './trial-count.js';

export interface PlanOptions extends PolicyOptions {
  /** The trials behind the forecast. Default 1,000, or fewer on a large instance. */
  readonly trials?: number;
}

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

export interface PlanReport extends Choice, NextRound, Remarked {
  readonly version: 1;
  readonly status: Status;
  readonly mode: Mode;
  /** The number of the next round, from 1. */
  readonly round: number;
  readonly target: number;
  readonly value: number;
  readonly spent: number;
  readonly maximum: number;
  /** Null in sequence mode. */
  readonly confidence: number | null;
  readonly seed: string;
  readonly reach: Reach;
}

/** What to try next, in what order, when to stop, and what it will cost. */
export async function plan(model: CoverageModel, options: PlanOptions = {}): Promise<PlanReport> {
  const choice = choiceOf(options.policy, options.rounds);
  if (options.trials !== undefined) checkTrials('--trials', options.trials);
  if (choice.rounds === null && options.mode === 'batch') {
    const fix = 'Choose tuned, score or reduce.';
    throw new InputError(
      '--mode',
      `${choice.policy} tries one item at a time, not batches. ${fix}`,
    );
  }
  return inSession(model, options, async (session) => {
    const { situation, remarks } = session;
    const { setting, history } = situation;
    const reach = await session.run('reach');
    const status = statusOf(situation, choice, reach);
    if (status === 'plan' || status === 'unreachable') remarkOnReach(reach, setting, remarks);
    const next =
      status === 'plan' ? await nextRound(session, model, choice, options.trials) : noRound(status);
    const skipped = setting.required.filter((item) => status !== 'plan' && !history.tried[item]);
    if (skipped.length > 0) {
      const ids = quoted(skipped.map((item) => model.itemIds[item]));
      remarks.warn(`There is no round left to hold what --require names: ${ids}.`);
    }
    return {
      version: 1,
      status,
      policy: choice.policy,
      mode: setting.mode,
      round: history.rounds.length + 1,
      rounds: choice.rounds,
      target: setting.target,
      value: history.seen.value,
      spent: history.spent,
      ...next,
      maximum: setting.maximum,
      confidence: setting.mode === 'batch' ? setting.confidence : null,
      seed: setting.seed,
      reach,
      warnings: remarks.warnings,
      notes: remarks.notes,
    };
  });
}

function statusOf({ problem, history }: Situation, { rounds }: Choice, reach: Reach): Status {
  if (problem.reaches(history.seen.value)) return 'done';
  if (reach.verdict === 'impossible') return 'unreachable';
  return history.rounds.length >= (rounds ?? Infinity) ? 'out-of-rounds' : 'plan';
}

async function nextRound(
  session: Session,
  { itemIds }: CoverageModel,
  choice: Choice,
  askedTrials: number | undefined,
): Promise<NextRound> {
  const { situation, remarks } = session;
  const { trials, played, isCertain } = trialCount(situation, askedTrials, remarks);
  session.meter.expectTrials(played);
  const recipe = await session.tune(choice);
  const [round, results] = await Promise.all([
    session.run('round', recipe),
    session.trials(recipe, 0, played),
  ]);
  const { cost, successProbability } = summarize(results);
  return {
    items: Array.from(round.items, (item) => itemIds[item]),
    stopAt: round.stopAt === null ? null : plainStop(round.stopAt, situation),
    expectedCost: { mean: cost.mean, low: cost.low, high: cost.high },
    successProbability,
    required: round.required,
    tryProbabilities: tryProbabilities(results),
    trials,
    exact: isCertain,
  };
}

function noRound(status: Status): NextRound {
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
