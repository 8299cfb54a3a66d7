import { DEFAULTS } from '../options.js';
import type { TunedSpec } from '../request/policy.js';
import { sizeOf, type Setup } from '../request/setup.js';
import { estimatedTrials } from './estimated-trials.js';
import { sampledTrialWork } from './trial-work.js';

/** By default, all the trials of coverage read this much of the instance. */
const READING = 100_000_000;

/** A trial re-plans over every item and pair, and may list and try an item for each element. */
const ELEMENT_WORK = 29;

/** The steps of all the trials of any other family, which are a few seconds too. */
const STEPS = 1_000_000_000;

const FEWER_TRIALS = [500, 200, 100, 50, 20, 10];

/** `alone` is the one policy to try, if there are no others. Without it, there is room for the slowest of our policies. */
export function defaultTrials<Outcome>(setup: Setup<Outcome>, alone?: TunedSpec): number {
  const affordable = affordableTrials(setup, alone);
  return (
    [DEFAULTS.trials, ...FEWER_TRIALS].find((each) => each <= affordable) ??
    Math.min(...FEWER_TRIALS)
  );
}

function affordableTrials<Outcome>(setup: Setup<Outcome>, alone: TunedSpec | undefined): number {
  const { problem } = setup;
  const { view, steps } = problem.shortcuts;
  if (steps?.estimate) return estimatedTrials(setup, steps.estimate, alone);
  if (view) return READING / (sizeOf(problem) + ELEMENT_WORK * view.weights.length);
  return STEPS / (alone?.trialWork ?? sampledTrialWork(setup));
}
