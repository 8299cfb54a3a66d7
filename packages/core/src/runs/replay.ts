import type { PastRuns, RandomSource, Tracker, World } from '@subcover/types';
import type { Problem } from '../state/problem.js';

/** Past runs replayed side by side, each from what has really been seen, as a list grows. */
export interface Replay {
  /** By run. Only those of the runs that are passed to `add` are kept up to date. */
  readonly values: Float64Array;
  /** The sum over the runs of the item's gain, cut off at the target, times the run's share. */
  gain(item: number, attempt: number, runs: readonly number[], shares: Float64Array): number;
  /** The work of that gain in one run, if it is known. */
  steps?(item: number, attempt: number): number;
  add(item: number, attempt: number, runs: readonly number[]): void;
}

/** Each run's world, with its gaps filled the same way every time. */
export function worldsOf<Outcome>(runs: PastRuns<Outcome>, random: RandomSource): World<Outcome>[] {
  return Array.from({ length: runs.count }, (_, run) => runs.world(run, random.derive(run)));
}

/** For any family: a tracker for each run. */
export class TrackerReplay<Outcome> implements Replay {
  readonly values: Float64Array;
  private readonly trackers: Tracker<Outcome>[] = [];

  constructor(
    private readonly problem: Problem<Outcome>,
    private readonly worlds: readonly World<Outcome>[],
    private readonly seen: Tracker<Outcome>,
  ) {
    this.values = new Float64Array(worlds.length).fill(seen.value);
  }

  gain(item: number, attempt: number, runs: readonly number[], shares: Float64Array): number {
    const { problem, worlds, values } = this;
    let sum = 0;
    for (const run of runs) {
      const seen = this.trackers[run] ?? this.seen;
      const gain = seen.gain(worlds[run](item, attempt), problem.sourceOf(item));
      sum += shares[run] * Math.min(gain, problem.target - values[run]);
    }
    return sum;
  }

  add(item: number, attempt: number, runs: readonly number[]): void {
    for (const run of runs) {
      const seen = (this.trackers[run] ??= this.seen.clone());
      seen.add(this.worlds[run](item, attempt), this.problem.sourceOf(item));
      this.values[run] = seen.value;
    }
  }
}
