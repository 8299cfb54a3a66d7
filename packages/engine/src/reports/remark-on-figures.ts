import { summarize } from '@subcover/analysis';
import { chance, counted, exact } from '@subcover/types/internal';
import type { Evaluation } from '../figures/figures.js';
import { DEFAULTS } from '../options.js';
import type { Remarks } from '../remarks.js';
import { makerOf, type TunedSpec } from '../request/policy.js';
import type { Setup } from '../request/setup.js';
import { remarkOnThinItems } from './remark-on-gaps.js';

/** An interval is remarked on if its upper side is this many times Student's, and this share of the mean more. */
const LOPSIDED = 1.5;
const NOTICEABLE = 0.02;

/** A batch falls short if its success lies this many standard errors under the confidence. */
const SHORT = 2;

/** Says what a reader of one policy's figures should know. */
export function remarkOnFigures<Outcome>(
  setup: Setup<Outcome>,
  spec: TunedSpec,
  { figures, sample }: Evaluation,
  askedTrials: number | undefined,
  remarks: Remarks,
): void {
  remarks.note(spec.note);
  remarks.note(makerOf(setup, spec).caveat?.(setup.instance));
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
  const { mean, high } = figures.cost;
  const plain = summarize({ ...sample.trials, tail: undefined }, sample.options).cost;
  if (trials === 1) {
    remarks.warn(
      'One trial gives no interval, so it spans all that a run can cost. Give more --trials.',
    );
  } else if (high - mean > LOPSIDED * (plain.high - mean) + NOTICEABLE * mean) {
    remarks.note(
      `The interval is widened upwards: a dear item may be needed too seldom for ${exact(trials)} runs to show it.`,
    );
  }
  remarkOnThinItems(setup, sample.trials, remarks);
  if (figures.overBudgetProbability) {
    remarks.warn(
      'Costs vary from run to run, and lists fit the budget by their mean costs. If it must never be passed, give a lower --budget.',
    );
  }
  if (setup.evidence.basis === 'held-out-runs')
    remarkOnBatches(
      setup,
      figures.successProbability,
      Math.min(trials, Math.round(sample.options.independent ?? trials)),
      remarks,
    );
  remarkOnFailures(setup, sample.trials, remarks);
}

function remarkOnBatches<Outcome>(
  { request, goal }: Setup<Outcome>,
  success: number,
  runs: number,
  remarks: Remarks,
): void {
  const { mode, confidence } = request;
  if (mode !== 'batch' || goal.ranksBy === 'value') return;
  const asked = `The log cannot support a confidence of ${chance(confidence)}`;
  const needed = Math.ceil(confidence / (1 - confidence) - 1e-9);
  if (runs < needed) {
    remarks.warn(
      `${asked}: ${counted(runs, 'run')} in effect can vouch for ${chance(runs / (runs + 1))} at most.`,
    );
  } else if (success < confidence - SHORT * Math.sqrt((confidence * (1 - confidence)) / runs)) {
    remarks.warn(
      `${asked}: batches fell short of it on the runs that were held out. Lower --confidence or --target.`,
    );
  }
}

function remarkOnFailures<Outcome>(
  { request, goal }: Setup<Outcome>,
  { costs, reached }: { costs: Float64Array; reached: Uint8Array },
  remarks: Remarks,
): void {
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  const wasted = costs.reduce((sum, cost, trial) => sum + cost * (1 - reached[trial]), 0);
  if (goal.ranksBy === 'value' || request.mode === 'batch' || 2 * wasted <= total) return;
  remarks.warn(
    'Runs that never reach the target make most of the mean cost, as they go through a whole list. --budget caps what they spend.',
  );
}
