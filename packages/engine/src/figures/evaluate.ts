import type { Interval } from '@subcover/analysis';
import { Stock } from '@subcover/core';
import { moneyLeft, owed } from '@subcover/core/internal';
import { makerOf, type PolicySpec, type TunedSpec } from '../request/policy.js';
import { sizeOf, type Setup } from '../request/setup.js';
import type { Scheduler } from '../work/scheduler.js';
import { drawnTrials, type DrawnTrials } from './drawn-trials.js';
import {
  fromExact,
  fromTrials,
  optionsFor,
  withOverruns,
  type Evaluation,
  type Sample,
} from './figures.js';

/**
 * On an instance up to `size`, every outcome is worked out if that takes about as long as the trials.
 * Above `likelySize` it seldom does, so the attempt is given up sooner.
 */
const EXACT = { size: 20_000, likelySize: 1000, work: 1_500_000 };

/**
 * What following a policy comes to, by the best means that the instance allows. Held-out runs make
 * plans of their own, so they need not wait for the tuning.
 */
export async function evaluate<Outcome>(
  scheduler: Scheduler<Outcome>,
  spec: PolicySpec,
  tuned: Promise<TunedSpec>,
  askedTrials: number | undefined,
  draw: DrawnTrials = drawnTrials(scheduler, [tuned], askedTrials),
): Promise<Evaluation> {
  const { setup } = scheduler;
  const { problem, goal, evidence, history } = setup;
  const knowsItsCost = makerOf(setup, spec).exactCost !== undefined;
  if (problem.isCertain(history.tried) && !knowsItsCost && !evidence.hasOwnCosts) {
    scheduler.expectTrials(1);
    return fromTrials(await scheduler.trials(await tuned, 0, 1), {}, true);
  }
  const isSmall =
    problem.isIndependent && askedTrials === undefined && sizeOf(problem) <= EXACT.size;
  const isListable = isSmall || knowsItsCost || evidence.isComplete;
  if (isListable && evidence.basis !== 'held-out-runs' && !evidence.hasOwnCosts) {
    const work = Math.ceil(EXACT.work * Math.min(1, EXACT.likelySize / sizeOf(problem)));
    const exact = await scheduler.run('exactCost', await tuned, work);
    if (exact !== undefined) return fromExact(exact, goal.ranksBy === 'value');
  }

  const evaluation = await sampled(scheduler, spec, tuned, draw);
  const bounded = isLastBatch(setup, spec) ? evaluation : withinRange(setup, evaluation);
  return evidence.hasOwnCosts ? withOverruns(bounded, problem.budget - history.spent) : bounded;
}

/** Trials in the worlds that the evidence has to judge in, or else in drawn ones. */
async function sampled<Outcome>(
  scheduler: Scheduler<Outcome>,
  spec: PolicySpec,
  tuned: Promise<TunedSpec>,
  draw: DrawnTrials,
): Promise<Evaluation> {
  const { setup } = scheduler;
  const { history, evidence } = setup;
  const folds = evidence.basis === 'model' ? [] : await scheduler.run('heldOutRuns');
  if (folds.length === 0) {
    const trials = await draw(await tuned);
    // Only the success of a last batch is in doubt.
    return fromTrials(isLastBatch(setup, spec) ? { ...trials, tail: undefined } : trials, {});
  }
  const isHeldOut = evidence.basis === 'held-out-runs';
  const [{ trials, runs }, listed] = await Promise.all([
    scheduler.heldOutTrials(isHeldOut ? spec : await tuned, folds),
    tuned.then((tuned) => scheduler.run('listTrials', tuned)),
  ]);
  const options = optionsFor(evidence.sureness(history, trials.tries), runs);
  // A last batch costs what it lists, whatever a fold's batch did.
  const judged = isLastBatch(setup, spec)
    ? { ...trials, costs: listed.costs, tail: undefined }
    : trials;
  return ofTheList(fromTrials(judged, options), fromTrials(listed, options), isLast(setup, spec));
}

/**
 * Each fold follows a list of its own, so the way down the printed one is taken from that one. The
 * runs that made it flatter it, so it can hardly do better than it does on them, but may do as well.
 */
function ofTheList(heldOut: Evaluation, listed: Evaluation, isWholeRun: boolean): Evaluation {
  const { tryProbabilities } = listed;
  if (!isWholeRun) return { ...heldOut, tryProbabilities };
  const { cost, expectedValue, successProbability } = heldOut.figures;
  const own = listed.figures;
  const around = <Each extends Interval>(interval: Each, { mean }: Interval): Each => ({
    ...interval,
    low: Math.min(interval.low, mean),
    high: Math.max(interval.high, mean),
  });
  const figures = {
    ...heldOut.figures,
    cost: around(cost, own.cost),
    successProbability: Math.min(successProbability, own.successProbability),
    ...(expectedValue &&
      own.expectedValue && { expectedValue: around(expectedValue, own.expectedValue) }),
  };
  return { ...heldOut, figures, tryProbabilities };
}

function isLast<Outcome>({ history }: Setup<Outcome>, { rounds }: PolicySpec): boolean {
  return history.rounds.length + 1 === rounds;
}

function isLastBatch<Outcome>(setup: Setup<Outcome>, spec: PolicySpec): boolean {
  return setup.request.mode === 'batch' && isLast(setup, spec);
}

/** No mean lies outside what a run can come to, and of one trial no more than that can be said. */
function withinRange<Outcome>(
  { problem, history, evidence }: Setup<Outcome>,
  evaluation: Evaluation,
): Evaluation {
  const stock = new Stock(problem, history);
  const { figures, sample } = evaluation;
  const { cost, expectedValue: value } = figures;
  const isLone = sample?.trials.costs.length === 1;
  const required = new Set(problem.required);
  // The sum matters only where it is below the interval's end.
  let everything = 0;
  for (let item = 0; item < stock.tried.length && (isLone || everything <= cost.high); item++) {
    if (required.has(item) || problem.mayGain(history.seen, item))
      everything += problem.charges[item] * stock.attemptsLeft(item);
  }
  const byItems = Math.min(everything, moneyLeft(problem, history) + owed(problem, history));
  // A run that pays its own costs may spend more than its items' add up to.
  const most = Math.max(byItems, cost.quantiles[cost.quantiles.length - 1]);
  const within = <Each extends Interval>(interval: Each, least: number, most: number): Each => ({
    ...interval,
    low: isLone ? least : Math.min(interval.mean, Math.max(least, interval.low)),
    high: Math.max(interval.mean, isLone ? most : Math.min(most, interval.high)),
  });
  const range = [history.seen.value, problem.target] as const;
  const expectedValue = value && {
    expectedValue: within(
      evidence.basis === 'model' ? value : allowingForUnseen(value, range, sample),
      ...range,
    ),
  };
  return { ...evaluation, figures: { ...figures, cost: within(cost, 0, most), ...expectedValue } };
}

/** Past runs that all end alike do not rule out another end, which a 95% test would have let them miss. */
function allowingForUnseen(
  { mean, low, high }: Interval,
  [least, most]: readonly [number, number],
  sample: Sample | undefined,
): Interval {
  const values = sample?.trials.values;
  if (!values?.every((value) => value === values[0])) return { mean, low, high };
  const missed = 1 - 0.05 ** (1 / Math.min(values.length, sample?.options.independent ?? Infinity));
  return {
    mean,
    low: Math.min(low, mean - missed * (mean - least)),
    high: Math.max(high, mean + missed * (most - mean)),
  };
}
