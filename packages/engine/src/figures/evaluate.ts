import type { Interval } from '@subcover/analysis';
import { Stock } from '@subcover/core';
import { moneyLeft, owed } from '@subcover/core/internal';
import { makerOf, type PolicySpec, type TunedSpec } from '../request/policy.js';
import { sizeOf, type Setup } from '../request/setup.js';
import type { Scheduler } from '../work/scheduler.js';
import { fromExact, fromTrials, type Evaluation, type Sample } from './figures.js';
import { defaultTrials } from './trial-count.js';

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
): Promise<Evaluation> {
  const { setup } = scheduler;
  const { problem, goal, evidence, history } = setup;
  const knowsItsCost = makerOf(setup, spec).exactCost !== undefined;
  if (problem.isCertain(history.tried) && !knowsItsCost) {
    scheduler.expectTrials(1);
    return fromTrials(await scheduler.trials(await tuned, 0, 1), {}, true);
  }
  const isSmall =
    problem.isIndependent && askedTrials === undefined && sizeOf(problem) <= EXACT.size;
  const isListable = isSmall || knowsItsCost || evidence.isComplete;
  if (isListable && evidence.basis !== 'held-out-runs') {
    const work = Math.ceil(EXACT.work * Math.min(1, EXACT.likelySize / sizeOf(problem)));
    const exact = await scheduler.run('exactCost', await tuned, work);
    if (exact !== undefined) return fromExact(exact, goal.ranksBy === 'value');
  }

  const { trials, options } = await sampleOf(scheduler, spec, tuned, askedTrials);
  const isLastBatch = setup.request.mode === 'batch' && history.rounds.length + 1 === spec.rounds;
  if (!isLastBatch) return withinRange(setup, fromTrials(trials, options));
  // Only the success of a last batch is in doubt. It costs what it lists, whatever a fold's batch did.
  const { items } = await scheduler.run('round', await tuned);
  const cost = items.reduce((sum, item) => sum + problem.charges[item], 0);
  return fromTrials({ ...trials, costs: trials.costs.map(() => cost), tail: undefined }, options);
}

/** Trials in the worlds that the evidence has to judge in, or else in drawn ones. */
async function sampleOf<Outcome>(
  scheduler: Scheduler<Outcome>,
  spec: PolicySpec,
  tuned: Promise<TunedSpec>,
  askedTrials: number | undefined,
): Promise<Sample> {
  const { problem, history, evidence } = scheduler.setup;
  const folds = evidence.basis === 'model' ? [] : await scheduler.run('heldOutRuns');
  if (folds.length > 0) {
    const { trials, runs } = await scheduler.heldOutTrials(
      evidence.basis === 'held-out-runs' ? spec : await tuned,
      folds,
    );
    const { weights, ...sureness } = evidence.sureness(history);
    return {
      trials,
      options: { ...sureness, weights: Float64Array.from(runs, (run) => weights?.[run] ?? 1) },
    };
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
  const most = Math.min(everything, moneyLeft(problem, history) + owed(problem, history));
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
