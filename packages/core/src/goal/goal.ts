import type { History, Instance, Tracker } from '@subcover/types';

/**
 * Why a run has ended.
 * - `reached`: the target is.
 * - `exhausted`: no item that is left can add anything, which is all that was aimed for.
 * - `budget`: what is left of it buys nothing that could add.
 * - `max-items`: as many items have been tried as may be.
 * - `lost`: the items that are left cannot bring the value to the target.
 * - `excluded`: the target needs outcomes that cannot all come about.
 * - `rounds`: they are used up.
 */
export type Reason =
  'reached' | 'exhausted' | 'budget' | 'max-items' | 'lost' | 'excluded' | 'rounds';

/** When a run is over, and how two runs rank. What it may try is in `limits.ts` and `stock.ts`. */
export interface Goal<Outcome> {
  /** The better run is the cheaper one, or the one with more value and only then the cheaper. */
  readonly ranksBy: 'cost' | 'value';
  /** Whether only the target will do. If not, a run is also done once no item can add. */
  readonly isFixed: boolean;
  /** Whether more value is always wanted, so that a run that ends at a limit is done. */
  readonly isOpenEnded: boolean;
  /** Whether items' chances of 0 and 1 are doubted, so that a run short of the target tries every item. */
  readonly listsAll: boolean;
  /** The options that make it more than a target, for a method that must refuse them by name. */
  readonly options: readonly string[];
  /** The value that a round plans towards. */
  aim(history: History<Outcome>): number;
  /** Whether a run that has seen this, and has these items left, has got what it aims for. */
  isMet(seen: Tracker<Outcome>, tried: ArrayLike<number>): boolean;
  /** Why a run that is short of the target is over, or null if it goes on. */
  ending(history: History<Outcome>): Reason | null;
  /** One number by which ended runs rank, free of the user's units. Less is better. */
  loss(ended: History<Outcome>): number;
  /** An instance that knows less than the goal's own, with the same aim. */
  on(part: Instance<Outcome>): Instance<Outcome>;
}
