import type { Problem } from '@subcover/core';
import { DEFAULTS } from '../options.js';
import { sizeOf } from '../request/setup.js';

/** By default, the work of all the trials stays within this. */
const TRIAL_WORK = 100_000_000;

/** A trial re-plans over every item and pair, and may list and try an item for each element. */
const ELEMENT_WORK = 29;

/** Where each round needs an estimate, costs vary widely, and are worth a few seconds. */
const ESTIMATING_WORK = 700_000_000;

const FEWER_TRIALS = [500, 200, 100, 50, 20, 10];

export function defaultTrials<Outcome>(problem: Problem<Outcome>): number {
  const elements = problem.shortcuts.view?.weights.length ?? 0;
  const { estimate } = problem.shortcuts.steps ?? {};
  const affordable = estimate
    ? ESTIMATING_WORK / estimate
    : TRIAL_WORK / (sizeOf(problem) + ELEMENT_WORK * elements);
  return (
    [DEFAULTS.trials, ...FEWER_TRIALS].find((each) => each <= affordable) ??
    Math.min(...FEWER_TRIALS)
  );
}
