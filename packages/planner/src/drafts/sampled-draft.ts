import type { Forecaster } from '@subcover/core';
import type { Meter } from '@subcover/core/internal';
import type { Draft, RandomSource, Scenario, Tracker, TrackerSteps } from '@subcover/types';

/** Each scenario keeps a copy of itself after every so many items, from which to replay the rest. */
const CHECKPOINT = 4;

/** What the sampled drafts of one planner share. */
export interface Sampling<Outcome> {
  readonly gains: Forecaster<Outcome>['gains'];
  readonly random: RandomSource;
  readonly steps: TrackerSteps;
  /** The tracker's gains that one expected gain takes. */
  readonly outcomes: number;
  readonly meter: Meter;
}

interface Member<Outcome> {
  readonly item: number;
  /** Its outcome in each scenario. */
  readonly outcomes: readonly Outcome[];
}

/**
 * A draft for any function, cut off at the target. Members turn out one way in each scenario, but a
 * gain or a loss is the mean over the item's own outcomes, so that no item is chosen for its luck.
 * Trackers cannot forget, so a loss replays the members that came after the item.
 */
export class SampledDraft<Outcome> implements Draft {
  /** It charges the meter itself. */
  readonly steps = 0;
  private readonly members: Member<Outcome>[] = [];
  private readonly checkpoints: Tracker<Outcome>[][];
  private ends: Tracker<Outcome>[];
  private open: Scenario<Outcome>[] | undefined;

  constructor(
    private readonly sampling: Sampling<Outcome>,
    private readonly starts: readonly Scenario<Outcome>[],
  ) {
    this.checkpoints = [starts.map(({ seen }) => seen)];
    this.ends = this.copies(this.checkpoints[0]);
  }

  get isEstimate(): boolean {
    return this.starts.length > 1;
  }

  get value(): number {
    const { target } = this.sampling.gains.problem;
    return this.ends.reduce(
      (sum, { value }, at) => sum + this.starts[at].weight * Math.min(target, value),
      0,
    );
  }

  gain(item: number): number {
    return this.gainIn((this.open ??= this.shortOnes(this.ends)), item);
  }

  loss(item: number): number {
    const place = this.members.findLastIndex((member) => member.item === item);
    const checkpoint = Math.floor(place / CHECKPOINT);
    const without = this.copies(this.checkpoints[checkpoint]);
    for (let at = checkpoint * CHECKPOINT; at < this.members.length; at++) {
      if (at !== place) this.play(without, this.members[at]);
    }
    return this.gainIn(this.shortOnes(without), item);
  }

  add(item: number): void {
    const { gains, random } = this.sampling;
    const attempt = this.members.filter((member) => member.item === item).length;
    const stream = random.derive(attempt).stream(item);
    const distribution = gains.problem.distribution(item);
    this.append({
      item,
      outcomes: this.starts.map(() => distribution.sample(stream)),
    });
  }

  drop(item: number): void {
    const { members, checkpoints } = this;
    const place = members.findLastIndex((member) => member.item === item);
    const checkpoint = Math.floor(place / CHECKPOINT);
    members.splice(place, 1);
    checkpoints.length = checkpoint + 1;
    this.ends = this.copies(checkpoints[checkpoint]);
    this.open = undefined;
    for (const member of members.splice(checkpoint * CHECKPOINT)) this.append(member);
  }

  private append(member: Member<Outcome>): void {
    this.play(this.ends, member);
    this.open = undefined;
    if (this.members.push(member) % CHECKPOINT === 0) this.checkpoints.push(this.copies(this.ends));
  }

  private play(trackers: readonly Tracker<Outcome>[], { item, outcomes }: Member<Outcome>): void {
    const { gains, meter, steps } = this.sampling;
    const source = gains.problem.sourceOf(item);
    trackers.forEach((seen, scenario) => {
      if (gains.problem.reaches(seen.value)) return;
      seen.add(outcomes[scenario], source);
      meter.spent += steps.gain;
    });
  }

  private gainIn(open: readonly Scenario<Outcome>[], item: number): number {
    const { gains, meter, steps, outcomes } = this.sampling;
    // Scenarios share out the draws of an item that has too many outcomes to list.
    const count = gains.support(item) ? open.length * outcomes : open.length && outcomes;
    meter.spent += steps.gain * count;
    return gains.blended(open, item);
  }

  private shortOnes(trackers: readonly Tracker<Outcome>[]): Scenario<Outcome>[] {
    const { problem } = this.sampling.gains;
    return trackers.flatMap((seen, at) =>
      problem.reaches(seen.value) ? [] : [{ seen, weight: this.starts[at].weight }],
    );
  }

  private copies(trackers: readonly Tracker<Outcome>[]): Tracker<Outcome>[] {
    this.sampling.meter.spent += trackers.length * this.sampling.steps.clone;
    return trackers.map((seen) => seen.clone());
  }
}
