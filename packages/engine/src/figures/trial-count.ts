import { DEFAULTS } from '../options.js';
import { sizeOf, type Setup } from '../request/setup.js';
import { sampledTrialWork } from './trial-work.js';

/** By default, all the trials of coverage read this much of the instance. */
const READING = 100_000_000;

/** A trial re-plans over every item and pair, and may list and try an item for each element. */
const ELEMENT_WORK = 29;

/** Where each round needs an estimate, costs vary widely, and are worth a few seconds. */
const ESTIMATING_WORK = 700_000_000;

/** The steps of all the trials of any other family, which are a few seconds too. */
const STEPS = 1_000_000_000;

const FEWER_TRIALS = [500, 200, 100, 50, 20, 10];

/** `trialWork` is what one trial was measured to take. Without it, there is room for the slowest of our policies. */
export function defaultTrials<Outcome>(setup: Setup<Outcome>, trialWork?: number): number {
  const affordable = affordableTrials(setup, trialWork);
  return (
    [DEFAULTS.trials, ...FEWER_TRIALS].find((each) => each <= affordable) ??
    Math.min(...FEWER_TRIALS)
  );
}

function affordableTrials<Outcome>(setup: Setup<Outcome>, trialWork: number | undefined): number {
  const { problem } = setup;
  const { view, steps } = problem.shortcuts;
  if (steps?.estimate) return ESTIMATING_WORK / steps.estimate;
  if (view) return READING / (sizeOf(problem) + ELEMENT_WORK * view.weights.length);
  return STEPS / (trialWork ?? sampledTrialWork(setup));
}
