import type { Distribution } from './distribution.js';

/** Something that can be tried. */
export interface Item<Outcome> {
  readonly id: string;
  /** Paid for each attempt. */
  readonly cost: number;
  readonly distribution: Distribution<Outcome>;
  /** How often it may be tried. Attempts are independent, and 0 forbids it. Default 1. */
  readonly attempts?: number;
}

/** An array of items, or a list that makes them on demand. Elsewhere an item is its index here. */
export interface ItemList<Outcome> {
  readonly length: number;
  at(index: number): Item<Outcome> | undefined;
}
