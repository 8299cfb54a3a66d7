import { FEWEST_RUNS, jointRuns, usualRuns } from '@subcover/core';
import { basisOf } from '../figures/evaluate.js';
import type { Evaluation } from '../figures/figures.js';
import { DEFAULTS } from '../options.js';
import type { Remarks } from '../remarks.js';
import type { TunedSpec } from '../request/policy.js';
import type { Setup } from '../request/setup.js';
import { exact, chance } from '@subcover/types/internal';
import { logOf } from './summary.js';

/** An interval is remarked on if its upper side is this many times its lower one, and this share of the mean more. */
const LOPSIDED = 1.5;
const NOTICEABLE = 0.02;

/** A batch falls short if its success lies this many standard errors under the confidence. */
const SHORT = 2;

/** Says how a log was taken, and how far figures from it can be trusted. */
export function remarkOnLog<Outcome>(setup: Setup<Outcome>, remarks: Remarks): void {
  const log = logOf(setup);
  if (log === null) return;
  const { problem, history } = setup;
  const runs = `${exact(log.runs)} runs`;
  const how = {
    together: `The log's ${runs} are taken together: items in one run share its luck`,
    separate: `The log's ${runs} are taken as separate: items are independent of each other`,
    exhaustive: `The log's ${runs} are taken as exhaustive: one of them is what will happen`,
  }[log.kind];
  remarks.note(
    `${how}${log.isDetected ? ', as far as the log shows. --runs overrides that' : ''}.`,
  );
  if (basisOf(setup) === 'too-few-runs') {
    const say = problem.isCertain(history.tried) ? remarks.note : remarks.warn;
    say.call(
      remarks,
      `Too few runs: with ${exact(usualRuns(problem))} for each item, none can be held out. The figures come from the ` +
        `very runs that made the plan, so new runs may do worse. Log ${FEWEST_RUNS} or more for a real forecast.`,
    );
  }
  if (log.kind === 'exhaustive' && problem.runs?.fits(history.rounds.flat()) === false) {
    remarks.warn(
      'What was observed fits none of the runs, so they are not exhaustive, or a result is wrong. The plan and its ' +
        'figures are for the nearest runs. Check the results, or give --runs together.',
    );
  }
}

/** Says what a reader of one policy's figures should know. */
export function remarkOnFigures<Outcome>(
  setup: Setup<Outcome>,
  spec: TunedSpec,
  { figures, sample }: Evaluation,
  askedTrials: number | undefined,
  remarks: Remarks,
): void {
  const { problem } = setup;
  if (spec.tuning?.isRaced === false)
    remarks.note(
      'The instance is large, so the plan was not raced against score. Give more --effort for that.',
    );
  if (jointRuns(problem) && spec.policy !== 'tuned' && spec.policy !== 'optimal') {
    const blind = spec.policy === 'reduce' ? ' It plans as if they were.' : '';
    remarks.note(
      `The guarantee of ${spec.policy} is for independent items, and does not hold here.${blind}`,
    );
  }
  if (sample === undefined || figures.exact) return;

  const trials = sample.trials.costs.length;
  const isOnRuns = sample.options.weights !== undefined;
  if (isOnRuns && askedTrials !== undefined)
    remarks.note('--trials has no effect: there is a trial for each run of the log.');
  if (!isOnRuns && askedTrials === undefined && trials < DEFAULTS.trials) {
    remarks.note(
      `The instance is large, so there were ${exact(trials)} trials and not ${exact(DEFAULTS.trials)}. Give --trials for more.`,
    );
  }
  const { mean, low, high } = figures.cost;
  if (trials === 1) {
    remarks.warn(
      'One trial gives no interval, so it spans all that a run can cost. Give more --trials.',
    );
  } else if (high - mean > LOPSIDED * (mean - low) + NOTICEABLE * mean) {
    remarks.note(
      `The interval is widened upwards: a dear item may be needed too seldom for ${exact(trials)} runs to show it.`,
    );
  }
  if (basisOf(setup) === 'held-out-runs')
    remarkOnBatches(setup, figures.successProbability, trials, remarks);
  remarkOnFailures(setup, sample.trials, remarks);
}

function remarkOnBatches<Outcome>(
  { request }: Setup<Outcome>,
  success: number,
  runs: number,
  remarks: Remarks,
): void {
  const { mode, confidence, goal } = request;
  if (mode !== 'batch' || goal.budget !== undefined) return;
  const asked = `The log cannot support a confidence of ${chance(confidence)}`;
  const needed = Math.ceil(confidence / (1 - confidence) - 1e-9);
  if (runs < needed) {
    remarks.warn(
      `${asked}: ${exact(runs)} runs can vouch for ${chance(runs / (runs + 1))} at most.`,
    );
  } else if (success < confidence - SHORT * Math.sqrt((confidence * (1 - confidence)) / runs)) {
    remarks.warn(
      `${asked}: batches fell short of it on the runs that were held out. Lower --confidence or --target.`,
    );
  }
}

function remarkOnFailures<Outcome>(
  { request }: Setup<Outcome>,
  { costs, reached }: { costs: Float64Array; reached: Uint8Array },
  remarks: Remarks,
): void {
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  const wasted = costs.reduce((sum, cost, trial) => sum + cost * (1 - reached[trial]), 0);
  if (request.goal.budget !== undefined || request.mode === 'batch' || 2 * wasted <= total) return;
  remarks.warn(
    'Runs that never reach the target make most of the mean cost, as they go through a whole list. --budget caps what they spend.',
  );
}
