import { checkPolicyCall } from '@subcover/core/internal';
import {
  checkAmount,
  checkCount,
  checkProbability,
  checkRandomSource,
  InputError,
  type Instance,
  type Policy,
} from '@subcover/types';
import { firstFindTuning } from './first-find/list.js';
import { follow } from './rules/follow.js';
import type { Tuning } from './rules/rule.js';
import { Planner, type TunedOptions } from './planner.js';
import type { Jobs } from './tuning/candidate.js';
import { runTuningJob, type TuningJob, type TuningResult } from './tuning/job.js';
import { searchTuning } from './tuning/search.js';

export interface TunedPolicyOptions extends TunedOptions {
  /** What `tune` gave for the same instance and options. Default: tune now. */
  readonly tuning?: Tuning;
}

/** The default policy: lists found by local search, with their rules chosen by simulation. */
export function tunedPolicy<Outcome>(
  instance: Instance<Outcome>,
  options: TunedPolicyOptions,
): Policy<Outcome> {
  const planner = plannerFor(instance, options);
  const { tuning = tune(instance, options) } = options;
  if (tuning.strategy.rounds > options.rounds) {
    throw new InputError('tuning', 'it was made for more rounds. Tune with these options.');
  }
  return follow(planner, tuning);
}

/** Chooses the first round and the rules of the later ones. */
export function tune<Outcome>(instance: Instance<Outcome>, options: TunedOptions): Tuning {
  const search = start(instance, options);
  let step = search.next();
  while (!step.done)
    step = search.next(step.value.map((job) => runTuningJob(instance, options, job)));
  return step.value;
}

/** `tune`, with its jobs handed to `runJob`, which may run many at once. The result is the same. */
export async function tuneWith<Outcome>(
  instance: Instance<Outcome>,
  options: TunedOptions,
  runJob: (job: TuningJob) => Promise<TuningResult>,
): Promise<Tuning> {
  const search = start(instance, options);
  let step = search.next();
  while (!step.done) step = search.next(await Promise.all(step.value.map((job) => runJob(job))));
  return step.value;
}

function* start<Outcome>(instance: Instance<Outcome>, options: TunedOptions): Jobs<Tuning> {
  const planner = plannerFor(instance, options);
  return firstFindTuning(planner) ?? (yield* searchTuning(planner));
}

function plannerFor<Outcome>(instance: Instance<Outcome>, options: TunedOptions): Planner<Outcome> {
  checkPolicyCall(instance, options);
  checkRandomSource('random', options.random);
  checkCount('rounds', options.rounds);
  checkAmount('effort', options.effort ?? 1);
  if (options.confidence !== undefined) checkProbability('confidence', options.confidence);
  return new Planner(instance, options);
}
