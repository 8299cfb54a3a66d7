import type { Tracker } from './tracker.js';

/**
 * The parts of a goal, such as elements, requirements or rows, numbered from 0. Reports use them to
 * say what is missing, and what an item is there for. The planner prices them.
 */
export interface Parts<Outcome> {
  readonly count: number;
  /** What one of them is called, such as `element`. */
  readonly noun: string;
  /** Whether the value is the sum of the parts, and in each the items' gains simply add up until it is met. */
  readonly isAdditive?: boolean;
  /** Default: the id of the model's element with that number, or else the number. */
  nameOf?(part: number): string;
  /** The value that each part could still earn after `seen`: 0 once it is met. */
  lacking(seen: Tracker<Outcome>): Float64Array;
  /** Visits once each part that the item may add to after `seen`: its mean gain if it does, and that chance. */
  offers(seen: Tracker<Outcome>, item: number, visit: OfferVisitor): void;
  /**
   * For parts that must be met in full: the most that the untried items can add to each. A part is
   * lost once that is too little. Without this, it is lost once no item offers it anything.
   */
  ceiling?(seen: Tracker<Outcome>, tried: ArrayLike<number>): Float64Array;
  /** Takes items in turn, and visits each one's offers after those before it. Default: from scenarios. */
  listing?(seen: Tracker<Outcome>): (item: number, visit: OfferVisitor) => void;
}

export type OfferVisitor = (part: number, gain: number, chance: number) => void;
