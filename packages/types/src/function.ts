import type { ItemList } from './instance.js';
import type { Shortcuts } from './shortcuts.js';

/** A monotone submodular function of outcomes, worth 0 on none. */
export interface SubmodularFunction<Outcome> {
  /** No outcomes are worth more than this. Infinity if no bound is known. */
  readonly maximum: number;
  /** The smallest positive gain, in which policies measure a deficit. 0 to have it estimated. */
  readonly smallestGain: number;
  /** A tracker that has seen nothing. */
  tracker(): Tracker<Outcome>;
  /** Closed forms for these items, where the family has them. */
  shortcuts?(items: ItemList<Outcome>): Shortcuts<Outcome> | undefined;
}

/** The value of a growing collection of outcomes. */
export interface Tracker<Outcome> {
  readonly value: number;
  /** What `add(outcome)` would add to the value. */
  gain(outcome: Outcome): number;
  add(outcome: Outcome): void;
  clone(): Tracker<Outcome>;
  /** Equal for two trackers only if they have the same value and will always gain the same. */
  key?(): string;
}
