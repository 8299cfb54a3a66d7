import type { Problem } from '@subcover/core';
import type { Meter } from '@subcover/core/internal';
import type { Tracker, World } from '@subcover/types';

/** Working out a standing takes about as long as playing this many tries. */
const STANDING_STEPS = 200;

/** Where a past run stands once some items have finished in it. */
export interface Progress {
  /** What it lacks of the target. */
  readonly deficit: number;
  after(item: number): Progress;
}

/** A run at its start. Each step from a standing is worked out once, as schedules share most of theirs. */
export function progressIn<Outcome>(
  problem: Problem<Outcome>,
  world: World<Outcome>,
  seen: Tracker<Outcome>,
  meter: Meter,
): Progress {
  return new Standing({ problem, world, meter }, problem.target - seen.value, seen);
}

interface Setting<Outcome> {
  readonly problem: Problem<Outcome>;
  readonly world: World<Outcome>;
  readonly meter: Meter;
}

class Standing<Outcome> implements Progress {
  private next: Progress[] | undefined;

  /** Most standings are only looked at, so the item that led here is added to `seen` only when it is needed. */
  constructor(
    private readonly setting: Setting<Outcome>,
    readonly deficit: number,
    private seen: Tracker<Outcome>,
    private latest?: number,
  ) {}

  after(item: number): Progress {
    return ((this.next ??= [])[item] ??= this.step(item));
  }

  private step(item: number): Progress {
    const { problem, world, meter } = this.setting;
    if (this.latest !== undefined) {
      this.seen = this.seen.clone();
      this.seen.add(world(this.latest, 0), this.latest);
      this.latest = undefined;
      meter.spent += STANDING_STEPS;
    }
    const gain = this.seen.gain(world(item, 0), item);
    if (gain <= 0) return this;
    const deficit = problem.reaches(this.seen.value + gain) ? 0 : this.deficit - gain;
    return new Standing(this.setting, deficit, this.seen, item);
  }
}
