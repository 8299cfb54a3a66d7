import type { SubmodularFunction } from './function.js';
import type { ItemList } from './item.js';
import type { PastRuns, Worlds } from './worlds.js';

/** A problem to solve. After changing it, or an item in its array, make new policies for it. */
export interface Instance<Outcome> {
  readonly objective: SubmodularFunction<Outcome>;
  readonly items: ItemList<Outcome>;
  /** The value to reach. Default: the maximum, less what no item can add. */
  readonly target?: number;
  /** A promise that trying everything always reaches the target, which saves checking. */
  readonly alwaysReachable?: boolean;
  /** Aim for all that trying everything would bring: a run is also done once no item can add. */
  readonly reachable?: boolean;
  /** Never spend more than this in all, and get the most value, up to the target. */
  readonly budget?: number;
  /** Try at most this many items in all, each attempt counting, and get the most value, up to the target. */
  readonly maxItems?: number;
  /** Items that head the next round, and are tried whatever happens in it. */
  readonly required?: readonly number[];
  /** The last round goes on through every allowed item, even one that has no chance of adding. */
  readonly listAll?: boolean;
  /** A try can be stopped at a cost that its round chooses. It then pays that, and turns out as `nothing`. */
  readonly limits?: { readonly nothing: Outcome };
  /** How items turn out together. Default: independently, each by its own distribution. */
  readonly worlds?: Worlds<Outcome> | PastRuns<Outcome>;
}
