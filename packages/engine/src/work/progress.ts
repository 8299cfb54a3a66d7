import type { Progress } from '../options.js';

/** Sums the progress of tasks that run side by side. */
export class ProgressMeter {
  private tunings = 0;
  private readonly jobs = { done: 0, total: 0 };
  private readonly trials = { done: 0, total: 0 };

  constructor(private onProgress?: (progress: Progress) => void) {}

  expectTrials(count: number): void {
    this.trials.total += count;
  }

  async whileTuning<Result>(tune: () => Promise<Result>): Promise<Result> {
    this.tunings++;
    const result = await tune();
    this.tunings--;
    return result;
  }

  async countJob<Result>(job: Promise<Result>): Promise<Result> {
    this.jobs.total++;
    this.report();
    const result = await job;
    this.jobs.done++;
    this.report();
    return result;
  }

  async countTrials<Result>(count: number, trials: Promise<Result>): Promise<Result> {
    const result = await trials;
    this.trials.done += count;
    this.report();
    return result;
  }

  stop(): void {
    this.onProgress = undefined;
  }

  report(): void {
    const { jobs, trials } = this;
    if (this.tunings > 0) this.onProgress?.({ stage: 'tuning', ...jobs });
    else
      this.onProgress?.({ stage: trials.done < trials.total ? 'trials' : 'finishing', ...trials });
  }
}
