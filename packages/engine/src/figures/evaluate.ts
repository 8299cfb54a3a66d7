import { runWeights, type Interval } from '@subcover/analysis';
import { sampledRuns, Stock, usualRuns } from '@subcover/core';
import type { PolicySpec, TunedSpec } from '../request/policy.js';
import { sizeOf, type Setup } from '../request/setup.js';
import type { Scheduler } from '../work/scheduler.js';
import { fromExact, fromTrials, type Basis, type Evaluation, type Sample } from './figures.js';
import { defaultTrials } from './trial-count.js';

/**
 * On an instance up to `size`, every outcome is worked out if that takes about as long as the trials.
 * Above `likelySize` it seldom does, so the attempt is given up sooner.
 */
const EXACT = { size: 20_000, likelySize: 1000, work: 1_500_000 };

/**
 * Folds learn from each other's runs, and none makes quite the plan that is followed, so the plain
 * standard error is too small. On logs of 40 and 120 runs from a known model it
 * held the plan's true cost about 88 times in 100, and this much more held it about 96 times.
 */
const FOLD_WIDENING = 1.3;

export function basisOf<Outcome>({ instance, problem: { runs } }: Setup<Outcome>): Basis {
  if (runs === undefined || runs.kind === 'exhaustive') return 'model';
  return sampledRuns(instance) ? 'held-out-runs' : 'too-few-runs';
}

/**
 * What following a policy comes to, by the best means that the instance allows. Held-out runs make
 * plans of their own, so they need not wait for the tuning.
 */
export async function evaluate<Outcome>(
  scheduler: Scheduler<Outcome>,
  spec: PolicySpec,
  tuned: Promise<TunedSpec>,
  askedTrials: number | undefined,
): Promise<Evaluation> {
  const { setup } = scheduler;
  const { problem, history } = setup;
  if (problem.isCertain(history.tried) && spec.policy !== 'optimal') {
    scheduler.expectTrials(1);
    return fromTrials(await scheduler.trials(await tuned, 0, 1), {}, true);
  }
  const isSmall =
    problem.isIndependent && askedTrials === undefined && sizeOf(problem) <= EXACT.size;
  const isListable = isSmall || spec.policy === 'optimal' || problem.runs?.kind === 'exhaustive';
  if (isListable && basisOf(setup) !== 'held-out-runs') {
    const work = Math.ceil(EXACT.work * Math.min(1, EXACT.likelySize / sizeOf(problem)));
    const exact = await scheduler.run('exactCost', await tuned, work);
    if (exact !== undefined) return fromExact(exact, problem.budget < Infinity);
  }

  const { trials, options } = await sampleOf(scheduler, spec, tuned, askedTrials);
  const isLastBatch = setup.request.mode === 'batch' && history.rounds.length + 1 === spec.rounds;
  if (!isLastBatch) return withinRange(setup, fromTrials(trials, options));
  // Only the success of a last batch is in doubt. It costs what it lists, whatever a fold's batch did.
  const { items } = await scheduler.run('round', await tuned);
  const cost = items.reduce((sum, item) => sum + problem.charges[item], 0);
  return fromTrials({ ...trials, costs: trials.costs.map(() => cost), tail: undefined }, options);
}

/** Runs to judge a policy by: held out of a log, the log's own if those are too few, or drawn from the model. */
async function sampleOf<Outcome>(
  scheduler: Scheduler<Outcome>,
  spec: PolicySpec,
  tuned: Promise<TunedSpec>,
  askedTrials: number | undefined,
): Promise<Sample> {
  const { problem, history, instance } = scheduler.setup;
  const { runs } = problem;
  if (runs && sampledRuns(instance)) {
    const { trials, runs: heldOut } = await scheduler.heldOutTrials(spec);
    const byRun = runWeights(runs, history);
    const weights = Float64Array.from(heldOut, (run) => byRun[run]);
    return {
      trials,
      options: { weights, independent: usualRuns(problem), widening: FOLD_WIDENING },
    };
  }
  if (runs?.kind === 'together') {
    const trials = await scheduler.run('pastTrials', await tuned);
    return { trials, options: { weights: runWeights(runs, history) } };
  }
  const count = askedTrials ?? defaultTrials(problem);
  scheduler.expectTrials(count);
  return { trials: await scheduler.trials(await tuned, 0, count), options: {} };
}

/** No mean lies outside what a run can come to, and of one trial no more than that can be said. */
function withinRange<Outcome>(
  { problem, history }: Setup<Outcome>,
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
  const most = Math.min(everything, problem.budget - history.spent);
  const within = <Each extends Interval>(interval: Each, least: number, most: number): Each => ({
    ...interval,
    low: isLone ? least : Math.min(interval.mean, Math.max(least, interval.low)),
    high: Math.max(interval.mean, isLone ? most : Math.min(most, interval.high)),
  });
  const expectedValue = value && {
    expectedValue: within(value, history.seen.value, problem.target),
  };
  return { ...evaluation, figures: { ...figures, cost: within(cost, 0, most), ...expectedValue } };
}
