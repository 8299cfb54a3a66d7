import type { Random } from './random.js';

export interface Chance<Outcome> {
  readonly outcome: Outcome;
  readonly probability: number;
}

export interface Observation<Outcome> {
  readonly item: number;
  readonly outcome: Outcome;
  /** What was really paid. Default: the item's cost. */
  readonly cost?: number;
  /** With limits: whether it was stopped at that cost, and so may come again. Default: if it added nothing. */
  readonly stopped?: boolean;
}

/** For outcomes that are lists of elements: the probability that each element is in the list. */
export interface ElementChances {
  readonly elements: ArrayLike<unknown>;
  readonly probabilities: ArrayLike<number>;
}

/** What may happen when an item is tried. */
export interface Distribution<Outcome> {
  sample(random: Random): Outcome;
  /** Every outcome of positive probability, or undefined if there are more than `limit`. */
  support?(limit: number): readonly Chance<Outcome>[] | undefined;
  elementChances?(): ElementChances | undefined;
}
