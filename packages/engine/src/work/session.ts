import { mergeTrials, type Trials } from '@subcover/core';
import type { CoverageModel } from '@subcover/io/model';
import { tuneWith } from '@subcover/planner';
import PQueue from 'p-queue';
import type { Choice, PolicyOptions } from '../options.js';
import { Remarks } from '../remarks.js';
import { roundOptions, type Recipe } from '../setting/policies.js';
import { settingOf } from '../setting/setting.js';
import { situationOf, type Situation } from '../setting/situation.js';
import { inProcess, type Runner } from './executor.js';
import { Meter } from './meter.js';
import { Workbench, type Task, type TaskName, type TaskResult } from './workbench.js';

/** Small ranges keep the threads level at the end of a run, and the progress smooth. */
const RANGES_PER_THREAD = 32;
const LONGEST_RANGE = 1000;

/** Runs `job` in a new session, which ends with it or with an abort. */
export async function inSession<Result>(
  model: CoverageModel,
  options: PolicyOptions,
  job: (session: Session) => Promise<Result>,
): Promise<Result> {
  const { signal } = options;
  signal?.throwIfAborted();
  const session = new Session(model, options);
  let onAbort = (): void => {};
  const aborted = new Promise<never>((_, reject) => (onAbort = () => reject(signal?.reason)));
  signal?.addEventListener('abort', onAbort);
  try {
    return await Promise.race([aborted, job(session)]);
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await session.close();
  }
}

/** One call's work: it cuts tuning and trials into tasks, and keeps every thread fed with them. */
export class Session {
  readonly situation: Situation;
  readonly remarks: Remarks;
  readonly meter: Meter;
  private readonly runner: Runner;
  private readonly queue: PQueue;

  constructor(model: CoverageModel, options: PolicyOptions) {
    const { executor = inProcess } = options;
    this.remarks = new Remarks(options.onWarning);
    this.meter = new Meter(options.onProgress);
    const setting = executor.share(settingOf(model, options, this.remarks));
    this.situation = situationOf(setting, model.itemIds);
    this.runner = executor.open(new Workbench(this.situation));
    this.queue = new PQueue({ concurrency: executor.threads });
  }

  run<Name extends TaskName>(
    name: Name,
    ...inputs: Task<Name>['inputs']
  ): Promise<TaskResult<Name>> {
    // Trials go last: nothing waits on them, so they fill the gaps that the other tasks leave.
    const priority = name === 'trials' ? 0 : 1;
    const result = this.queue.add(() => this.runner.run({ name, inputs }), { priority });
    return result as Promise<TaskResult<Name>>;
  }

  async tune(choice: Choice): Promise<Recipe> {
    const { policy, rounds } = choice;
    if (policy !== 'tuned' || rounds === null) return choice;
    const options = roundOptions(this.situation, rounds);
    const tuning = await this.meter.whileTuning(() =>
      tuneWith(this.situation.prepaid, options, (job) =>
        this.meter.countJob(this.run('tuningJob', rounds, job)),
      ),
    );
    return { ...choice, tuning };
  }

  async trials(recipe: Recipe, from: number, to: number): Promise<Trials> {
    const even = Math.ceil((to - from) / (RANGES_PER_THREAD * this.queue.concurrency));
    const length = Math.min(even, LONGEST_RANGE);
    this.meter.report();
    const parts: Promise<Trials>[] = [];
    for (let start = from; start < to; start += length) {
      const end = Math.min(to, start + length);
      parts.push(this.meter.countTrials(end - start, this.run('trials', recipe, start, end)));
    }
    return mergeTrials(await Promise.all(parts));
  }

  close(): Promise<void> {
    this.meter.stop();
    this.queue.pause();
    this.queue.clear();
    return this.runner.close();
  }
}
