import type { Distribution, Observation } from './distribution.js';
import type { RandomSource } from './random.js';

/** How every item turns out. Attempts count from 0, and the same question gets the same answer. */
export type World<Outcome> = (item: number, attempt: number) => Outcome;

/** Where worlds come from. */
export interface Worlds<Outcome> {
  /** A source of the worlds that may lie ahead, once these outcomes are known. */
  given(observed: readonly Observation<Outcome>[]): (random: RandomSource) => World<Outcome>;
}

/**
 * - `together`: a run gives every item's outcome at once, and the log is a sample of such runs.
 * - `separate`: items are independent, and each item's runs are a sample of its own.
 * - `exhaustive`: one of these runs is what will happen.
 */
export type RunsKind = 'together' | 'separate' | 'exhaustive';

/** Worlds that are known from a log of past runs, numbered from 0. */
export interface PastRuns<Outcome> extends Worlds<Outcome> {
  readonly kind: RunsKind;
  readonly count: number;
  /** In how many runs the item was measured. */
  measured(item: number): number;
  /** The item's outcomes over those runs. */
  marginal(item: number): Distribution<Outcome>;
  /**
   * One run as a world, in which equal outcomes of an item are the same object. A gap is filled
   * from another run, one of `peers` if possible, and so is every attempt after the first.
   */
  world(run: number, random: RandomSource, peers?: readonly number[]): World<Outcome>;
  /**
   * How much each run counts once these outcomes are known. They sum to 1. A new run matches no old
   * one, so a run's weight falls by e^sharpness for each standard deviation that it lies further off.
   */
  weights(observed: readonly Observation<Outcome>[], sharpness?: number): Float64Array;
  /** Whether some run has exactly these outcomes. */
  fits(observed: readonly Observation<Outcome>[]): boolean;
  /** The log of these runs alone. */
  only(runs: readonly number[]): PastRuns<Outcome>;
}
