import { historyOf } from '@subcover/core';
import type { Instance } from '@subcover/types';
import { follow, open, type Tuning } from '../rules/follow.js';
import { Workshop, type TunedOptions } from '../rules/workshop.js';
import { Rehearsal } from './rehearsal.js';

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
  /** In smallest costs, and rounded, so that no choice depends on the user's units. */
  readonly costs: Float32Array;
  /** The items tried, over all the trials. */
  readonly tries: number;
  /** The work of the trials alone. */
  readonly trialWork: number;
  readonly openingWork: number;
}

export function runTuningJob<Outcome>(
  instance: Instance<Outcome>,
  options: TunedOptions,
  { tuning, searchWork, from, to }: TuningJob,
): TuningResult {
  const workshop = new Workshop(instance, options);
  const { meter, problem } = workshop;
  if (searchWork !== undefined) {
    const { strategy } = tuning;
    tuning = { strategy, opening: open(workshop, historyOf(instance), strategy, searchWork) };
  }
  const openingWork = meter.spent + JOB_WORK;
  meter.spent = openingWork;
  const costs = new Float32Array(to - from);
  if (to === from) return { tuning, costs, tries: 0, openingWork, trialWork: 0 };

  const rehearsal = new Rehearsal(workshop, follow(workshop, tuning), tuning.strategy.rounds);
  for (let trial = from; trial < to; trial++) {
    costs[trial - from] = rehearsal.costOf(trial) / problem.costUnit;
  }
  return {
    tuning,
    costs,
    tries: rehearsal.tries,
    openingWork,
    trialWork: meter.spent - openingWork,
  };
}
