import type { Estimate, EstimateOptions } from './estimate.js';
import type { Forecast } from './forecast.js';
import type { Parts } from './parts.js';
import type { Tracker } from './tracker.js';

/** A forecast from which items can be taken back, which is all that local search needs. */
export interface Draft extends Forecast {
  /** What `drop(item)` would take from the value. */
  loss(item: number): number;
  /** Takes back one attempt at an item that was added. */
  drop(item: number): void;
  /** Whether values are only close to the true ones, although gains and losses add up to them. */
  readonly isEstimate?: boolean;
  /** The steps that one gain or loss takes, if not those of a tracker's gain. */
  readonly steps?: number;
}

/** What a tracker's methods typically take, in steps of about one table entry read. */
export interface TrackerSteps {
  /** One `gain` or `add` of an item's outcome. */
  readonly gain: number;
  readonly clone: number;
  /** One `estimate` at an effort of 1. */
  readonly estimate?: number;
}

/** One way in which a list of items may turn out. */
export interface Scenario<Outcome> {
  readonly seen: Tracker<Outcome>;
  readonly weight: number;
}

/**
 * Exact answers that a family can give faster than sampling does. Each is optional, ignores the
 * target, and starts from `seen`, one of the family's own trackers, which it leaves unchanged.
 */
export interface Shortcuts<Outcome> {
  forecast?(seen: Tracker<Outcome>): Forecast;
  /**
   * Starts with no items. Default: one that is kept in sampled scenarios, and is far slower. `worth`
   * asks for the gains in each of `parts` to be multiplied by a factor, and may be ignored.
   */
  draft?(seen: Tracker<Outcome>, worth?: Float64Array): Draft;
  /**
   * For items that share their chances, so that their own distributions would mislead. Every list is
   * then made from this. It is the one shortcut that is sampled, and that heeds the target.
   */
  estimate?(seen: Tracker<Outcome>, options: EstimateOptions): Estimate;
  expectedGain?(seen: Tracker<Outcome>, item: number): number;
  /** No outcome of the item gains more. Zero only if none gains anything. */
  largestGain?(seen: Tracker<Outcome>, item: number): number;
  /** An item's expected gain in each scenario, all of which extend `seen`, summed by weight. */
  blendedGain?(
    seen: Tracker<Outcome>,
    scenarios: readonly Scenario<Outcome>[],
  ): (item: number) => number;
  /** Trying every untried item ends with at most this value. */
  ceiling?(seen: Tracker<Outcome>, tried: ArrayLike<number>): number;
  /** Trying every untried item ends with at least this value. */
  floor?(seen: Tracker<Outcome>, tried: ArrayLike<number>): number;
  readonly view?: CoverageView<Outcome>;
  readonly parts?: Parts<Outcome>;
  /** How many trials are run depends on these. Default: a guess from the length of an outcome. */
  readonly steps?: TrackerSteps;
}

/** Compressed rows: row r holds the entries from `starts[r]` up to `starts[r + 1]`. */
export interface SparseRows {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly probabilities: Float64Array;
}

/** The positive probabilities that an item covers an element, stored both ways round. */
export interface CoverageTable {
  readonly byItem: SparseRows;
  readonly byElement: SparseRows;
}

/** A coverage function as flat arrays, for local search and linear programs. */
export interface CoverageView<Outcome> extends CoverageTable {
  readonly weights: Float64Array;
  /** How many more times each element is worth covering after `seen`. Do not change it. */
  needs(seen: Tracker<Outcome>): Int32Array;
  /** The indexes of the elements that an outcome covers. */
  elementsOf?(outcome: Outcome): ArrayLike<number>;
}
