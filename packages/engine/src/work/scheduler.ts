import { mergeTrials, type Trials } from '@subcover/core';
import type { CommonOptions } from '../options.js';
import { contextOf, makerOf, type PolicySpec, type TunedSpec } from '../request/policy.js';
import type { Setup } from '../request/setup.js';
import { inProcess, type Local, type Runner } from './executor.js';
import { ProgressMeter } from './progress.js';
import { Tasks } from './tasks.js';

/** Small ranges keep the threads level at the end of a run, and the progress smooth. */
const RANGES_PER_THREAD = 32;
const LONGEST_RANGE = 1000;

type TaskName = Exclude<keyof Tasks<unknown>, keyof Local>;

/** Runs `job` with a new scheduler, which ends with it or with an abort. */
export async function withScheduler<Outcome, Result>(
  setup: Setup<Outcome>,
  options: CommonOptions,
  job: (scheduler: Scheduler<Outcome>) => Promise<Result>,
): Promise<Result> {
  const { signal } = options;
  signal?.throwIfAborted();
  const scheduler = new Scheduler(setup, options);
  let onAbort = (): void => {};
  const aborted = new Promise<never>((_, reject) => (onAbort = () => reject(signal?.reason)));
  signal?.addEventListener('abort', onAbort);
  try {
    return await Promise.race([aborted, job(scheduler)]);
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await scheduler.close();
  }
}

/** Cuts one call's tuning and trials into tasks, and keeps every thread fed with them. */
export class Scheduler<Outcome> {
  private readonly progress: ProgressMeter;
  private readonly runner: Runner;
  private readonly threads: number;

  constructor(
    readonly setup: Setup<Outcome>,
    { executor = inProcess, onProgress }: CommonOptions,
  ) {
    this.progress = new ProgressMeter(onProgress);
    this.runner = executor.open(new Tasks(setup));
    this.threads = executor.threads;
  }

  run<Name extends TaskName>(
    name: Name,
    ...inputs: Parameters<Tasks<Outcome>[Name]>
  ): Promise<Awaited<ReturnType<Tasks<Outcome>[Name]>>> {
    const isFiller = name === 'trials' || name === 'heldOutTrials';
    const result = this.runner.run({ name, inputs, isFiller });
    return result as Promise<Awaited<ReturnType<Tasks<Outcome>[Name]>>>;
  }

  async tune(spec: PolicySpec): Promise<TunedSpec> {
    const { setup, progress } = this;
    const maker = makerOf(setup, spec);
    const share = (job: unknown): Promise<unknown> =>
      progress.countJob(this.run('tuningJob', spec, job));
    const tuning =
      maker.tune &&
      (await progress.whileTuning(async () =>
        maker.tune?.(setup.instance, contextOf(setup, spec), share),
      ));
    return { ...tuning, ...spec };
  }

  /** Tells the progress of trials that are yet to be asked for. */
  expectTrials(count: number): void {
    this.progress.expectTrials(count);
  }

  async trials(spec: TunedSpec, from: number, to: number): Promise<Trials> {
    const even = Math.ceil((to - from) / (RANGES_PER_THREAD * this.threads));
    const length = Math.min(even, LONGEST_RANGE);
    this.progress.report();
    const parts: Promise<Trials>[] = [];
    for (let start = from; start < to; start += length) {
      const end = Math.min(to, start + length);
      parts.push(this.progress.countTrials(end - start, this.run('trials', spec, start, end)));
    }
    return mergeTrials(await Promise.all(parts));
  }

  /** A trial for each of the evidence's worlds to judge in, with the number of its run. */
  async heldOutTrials(
    spec: TunedSpec,
    folds: readonly number[][],
  ): Promise<{ trials: Trials; runs: number[] }> {
    const runs = folds.flat();
    this.expectTrials(runs.length);
    const parts = folds.map(({ length }, fold) => {
      const trials = this.run('heldOutTrials', spec, fold, folds.slice(0, fold).flat().length);
      return this.progress.countTrials(length, trials);
    });
    return { trials: mergeTrials(await Promise.all(parts)), runs };
  }

  close(): Promise<void> {
    this.progress.stop();
    return this.runner.close();
  }
}
