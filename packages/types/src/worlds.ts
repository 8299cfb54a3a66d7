import type { Distribution, Observation } from './distribution.js';
import type { RandomSource } from './random.js';
import type { Tracker } from './tracker.js';

/**
 * How every item turns out. Attempts count from 0, and the same question gets the same answer.
 * `seen` holds a run's outcomes so far. Given that, an answer may leave out what it has already.
 */
export type World<Outcome> = ((
  item: number,
  attempt: number,
  seen?: Tracker<Outcome>,
) => Outcome) & {
  /** What the try costs here, if not the item's own cost. Like the outcome, it is known only afterwards. */
  readonly costOf?: (item: number, attempt: number) => number | undefined;
  /** For a past run: whether it did not measure the item, so that the outcome is another run's. */
  readonly isFilled?: (item: number) => boolean;
};

/** Where worlds come from. */
export interface Worlds<Outcome> {
  /** A source of the worlds that may lie ahead, once these outcomes are known. */
  given(observed: readonly Observation<Outcome>[]): (random: RandomSource) => World<Outcome>;
  /** A sentence for each thing in these rounds that no world explains. `given` must take them all the same. */
  doubts?(rounds: readonly (readonly Observation<Outcome>[])[]): string[];
}

/**
 * - `together`: a run gives every item's outcome at once, and the log is a sample of such runs.
 * - `separate`: items are independent, and each item's runs are a sample of its own.
 * - `exhaustive`: one of these runs is what will happen.
 */
export type RunsKind = 'together' | 'separate' | 'exhaustive';

/** What a log shows of time, when its runs follow each other. */
export interface Timeline {
  /** Runs this far apart are no longer much alike. 1 if not even neighbours are. */
  readonly streak: number;
  /** The age, in runs, at which a run counts half as much. Infinity unless the log drifts. */
  readonly halfLife: number;
}

/** A log in two parts that share no measurement. */
export interface SplitRuns<Outcome> {
  readonly known: PastRuns<Outcome>;
  /** A held-out run, by its number in the whole log. */
  world(run: number, random: RandomSource): World<Outcome>;
}

/** Worlds that are known from a log of past runs, numbered from 0. */
export interface PastRuns<Outcome> extends Worlds<Outcome> {
  readonly kind: RunsKind;
  readonly count: number;
  /** Present if the runs follow each other in time, the oldest first. */
  readonly timeline?: Timeline;
  /** Present if some runs seem to be copies: by run, the first that is the same. */
  readonly originals?: ArrayLike<number>;
  /** In how many runs the item was measured. */
  measured(item: number): number;
  /** The item's outcomes over those runs, each by its weight. */
  marginal(item: number): Distribution<Outcome>;
  /**
   * One run as a world, in which equal outcomes of an item are the same object. A gap is filled
   * from the run most like it, one of `peers` if possible. A later attempt is drawn from any run.
   */
  world(run: number, random: RandomSource, peers?: readonly number[]): World<Outcome>;
  /**
   * How much each run counts once these outcomes are known. They sum to 1. A new run matches no old
   * one, so a run's weight falls by e^sharpness for each standard deviation that it lies further off.
   * In a log that drifts, it also falls with age.
   */
  weights(observed: readonly Observation<Outcome>[], sharpness?: number): Float64Array;
  /** Whether some run has exactly these outcomes. */
  fits(observed: readonly Observation<Outcome>[]): boolean;
  /** The log of these runs alone. */
  only(runs: readonly number[]): PastRuns<Outcome>;
  /** The same, less whatever is lent to fill the gaps of the held-out runs. */
  split?(known: readonly number[], heldOut: readonly number[]): SplitRuns<Outcome>;
}
