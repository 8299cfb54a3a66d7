import type { ItemList } from './item.js';
import type { Shortcuts } from './shortcuts.js';
import type { Tracker } from './tracker.js';

/** A monotone submodular function of outcomes, worth 0 on none. */
export interface SubmodularFunction<Outcome> {
  /** No outcomes are worth more than this. Infinity if no bound is known. */
  readonly maximum: number;
  /** The smallest positive gain, in which policies measure a deficit. 0 to have it estimated. */
  readonly smallestGain: number;
  /** Whether an outcome's worth depends on its item, of which trackers are then always told. */
  readonly needsItems?: boolean;
  /** A tracker that has seen nothing. */
  tracker(): Tracker<Outcome>;
  /** Closed forms for these items, where the family has them. */
  shortcuts?(items: ItemList<Outcome>): Shortcuts<Outcome> | undefined;
}
