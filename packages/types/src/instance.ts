import type { Distribution } from './distribution.js';
import type { SubmodularFunction } from './function.js';

/** Something that can be tried once. */
export interface Item<Outcome> {
  readonly id: string;
  readonly cost: number;
  readonly distribution: Distribution<Outcome>;
}

/** An array of items, or a list that makes them on demand. Elsewhere an item is its index here. */
export interface ItemList<Outcome> {
  readonly length: number;
  at(index: number): Item<Outcome> | undefined;
}

/** A problem to solve. Do not change it once a policy has seen it. */
export interface Instance<Outcome> {
  readonly objective: SubmodularFunction<Outcome>;
  readonly items: ItemList<Outcome>;
  /** The value to reach. Default: the maximum, less what no item can add. */
  readonly target?: number;
  /** A promise that trying everything always reaches the target, which saves checking. */
  readonly alwaysReachable?: boolean;
}
