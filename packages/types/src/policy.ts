import type { Observation } from './distribution.js';
import type { Tracker } from './tracker.js';
import type { Instance } from './instance.js';

/** In `sequence` mode a round's items are tried in order; in `batch` mode, all at once. */
export type Mode = 'sequence' | 'batch';

/** What the finished rounds have shown. It does not change while a round is under way. */
export interface History<Outcome> {
  readonly rounds: readonly (readonly Observation<Outcome>[])[];
  /** Holds every outcome so far. Clone it before adding to it. */
  readonly seen: Tracker<Outcome>;
  /** 1 for each item that has been tried as often as it may be, else 0. */
  readonly tried: ArrayLike<number>;
  readonly spent: number;
}

export interface Round {
  /** Items that may be tried, each as often as it has attempts left at most. The list may be lazy, and is read once. */
  readonly items: Iterable<number>;
  /** The total value at which the round ends, or null to try the whole list. */
  readonly stopAt: number | null;
  /** How many items at the head of the list are tried whatever the value. Default 0. */
  readonly required?: number;
  /** If the instance has `limits`: for each entry, the cost at which it is stopped, or null. An item may then come again. */
  readonly limits?: readonly (number | null)[];
}

/** A rule for choosing rounds on one instance. The same history always gives the same round. */
export interface Policy<Outcome> {
  readonly name: string;
  readonly instance: Instance<Outcome>;
  /** The most rounds that it uses, or null if it re-plans after every item. */
  readonly rounds: number | null;
  /** Called only while the target is unmet and a round is left. An empty list gives up. */
  nextRound(history: History<Outcome>): Round;
}

export type Status = 'plan' | 'done' | 'unreachable' | 'out-of-rounds';
