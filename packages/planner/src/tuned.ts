import {
  completeList,
  Forecaster,
  inMode,
  problemOf,
  Simulator,
  type RoundOptions,
} from '@subcover/core';
import { checkCount, type Instance, type Policy } from '@subcover/types';
import type { Tuning, TuningJob, TuningResult } from './tuning.js';

export interface TunedOptions extends RoundOptions {
  /** Scales the work spent on finding a cheap plan. Default 1. */
  readonly effort?: number;
}

/** Lists from the forecast, with stop values chosen by simulation. */
export function tunedPolicy<Outcome>(
  instance: Instance<Outcome>,
  options: TunedOptions & { readonly tuning?: Tuning },
): Policy<Outcome> {
  const { rounds, random, tuning = tune(instance, options) } = options;
  checkCount('rounds', rounds);
  const forecaster = new Forecaster(instance, random);
  const { target } = problemOf(instance);
  const policy: Policy<Outcome> = {
    name: 'tuned',
    instance,
    rounds,
    nextRound(history) {
      const isLast = history.rounds.length + 1 >= rounds;
      const stopAt = isLast ? target : target - (target - history.seen.value) * tuning.leave;
      return { items: completeList(forecaster, history), stopAt };
    },
  };
  return inMode(policy, options);
}

export function tune<Outcome>(instance: Instance<Outcome>, options: TunedOptions): Tuning {
  const jobs = candidates(options);
  return cheapest(
    jobs,
    jobs.map((job) => runTuningJob(instance, options, job)),
  );
}

/** `tune`, with its jobs handed to `runJob`, which may run many at once. The result is the same. */
export async function tuneWith<Outcome>(
  _instance: Instance<Outcome>,
  options: TunedOptions,
  runJob: (job: TuningJob) => Promise<TuningResult>,
): Promise<Tuning> {
  const jobs = candidates(options);
  return cheapest(jobs, await Promise.all(jobs.map(runJob)));
}

export function runTuningJob<Outcome>(
  instance: Instance<Outcome>,
  options: TunedOptions,
  tuning: TuningJob,
): TuningResult {
  const policy = tunedPolicy(instance, { ...options, tuning });
  const simulator = new Simulator(policy, { worlds: options.random.derive('tuning') });
  const { costs } = simulator.run(0, Math.ceil(50 * (options.effort ?? 1)));
  return { total: costs.reduce((sum, cost) => sum + cost, 0) };
}

function candidates({ rounds }: TunedOptions): TuningJob[] {
  return (rounds === 1 ? [0] : [0.03, 0.1, 0.2, 0.35, 0.5]).map((leave) => ({ leave }));
}

function cheapest(jobs: readonly TuningJob[], results: readonly TuningResult[]): Tuning {
  const totals = results.map(({ total }) => total);
  return jobs[totals.indexOf(Math.min(...totals))];
}
