import type { Problem } from '@subcover/core';
import type { Tracker, World } from '@subcover/types';

/** Where a past run stands once some items have finished in it. Each step from here is worked out once. */
export interface Progress {
  /** What it lacks of the target. */
  readonly deficit: number;
  after(item: number): Progress;
}

class Standing<Outcome> implements Progress {
  private readonly next: Progress[] = [];
  private known: Tracker<Outcome> | undefined;

  constructor(
    private readonly problem: Problem<Outcome>,
    private readonly world: World<Outcome>,
    readonly deficit: number,
    /** Most standings are only looked at, so their trackers are never made. */
    private readonly track: () => Tracker<Outcome>,
  ) {}

  after(item: number): Progress {
    return (this.next[item] ??= this.step(item));
  }

  private step(item: number): Progress {
    const { problem, world } = this;
    const [seen, outcome] = [(this.known ??= this.track()), world(item, 0)];
    const gain = seen.gain(outcome, item);
    if (gain <= 0) return this;
    const deficit = problem.reaches(seen.value + gain) ? 0 : this.deficit - gain;
    return new Standing(problem, world, deficit, () => {
      const more = seen.clone();
      more.add(outcome, item);
      return more;
    });
  }
}

export function progressIn<Outcome>(
  problem: Problem<Outcome>,
  world: World<Outcome>,
  seen: Tracker<Outcome>,
): Progress {
  return new Standing(problem, world, problem.target - seen.value, () => seen);
}
