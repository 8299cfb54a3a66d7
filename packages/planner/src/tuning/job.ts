import { historyOf, problemOf } from '@subcover/core';
import type { Instance } from '@subcover/types';
import { Planner, type TunedOptions } from '../planner.js';
import { firstRoundOf } from '../rules/follow.js';
import type { Tuning } from '../rules/rule.js';
import { racingSamplesOf } from './allowance.js';
import { TuningTrials } from './trials.js';

/** The steps that it takes to hand out a job and set it up. */
const JOB_WORK = 20_000;

/** One piece of tuning. It is plain data, and gives the same result on any thread. */
export interface TuningJob {
  readonly tuning: Tuning;
  /** If given, the first round is planned afresh, with this much work for annealing. */
  readonly searchWork?: number;
  /** The trials to run, in worlds that only tuning sees. */
  readonly from: number;
  readonly to: number;
}

export interface TuningResult {
  readonly tuning: Tuning;
  /** What tuning minimises. It is free of the user's units, and rounded, so that no choice depends on them. */
  readonly costs: Float32Array;
  /** The items tried, over all the trials. */
  readonly tries: number;
  /** The work of the trials alone. */
  readonly trialWork: number;
  /** The work of the first round. */
  readonly openingWork: number;
}

export function runTuningJob<Outcome>(
  instance: Instance<Outcome>,
  options: TunedOptions,
  { tuning, searchWork, from, to }: TuningJob,
): TuningResult {
  const planner = new Planner(instance, options, racingSamplesOf(problemOf(instance)));
  // A first round made from the whole log would have seen the runs that are to judge it.
  if (searchWork !== undefined && !planner.evidence.isTunedHeldOut) {
    const { strategy } = tuning;
    const opener = new Planner(instance, options);
    const opening = firstRoundOf(opener, historyOf(instance), strategy, searchWork);
    tuning = { strategy, opening };
    planner.meter.spent += opener.meter.spent;
  }
  const trials = new TuningTrials(planner, tuning);
  if (to > from) trials.prepare(from);
  const openingWork = trials.work + JOB_WORK;
  const costs = Float32Array.from({ length: to - from }, (_, at) => trials.lossIn(from + at));
  return {
    tuning,
    costs,
    tries: trials.tries,
    openingWork,
    trialWork: trials.work + JOB_WORK - openingWork,
  };
}
