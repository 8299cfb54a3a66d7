/** Each item's elements. In a list, an item's id is its position. */
export type Sets<Element> =
  | Iterable<Iterable<Element>>
  | ReadonlyMap<unknown, Iterable<Element>>
  | Readonly<Record<string, Iterable<Element>>>;

export type ItemOf<Given> =
  Given extends ReadonlyMap<infer Id, unknown>
    ? Id
    : Given extends Iterable<unknown>
      ? number
      : string;

export type ElementOf<Given> =
  Given extends ReadonlyMap<unknown, Iterable<infer Element>>
    ? Element
    : Given extends Iterable<Iterable<infer Element>>
      ? Element
      : Given[keyof Given] extends Iterable<infer Element>
        ? Element
        : never;

/** A number for each id. An array suits ids that are positions. */
export type Amounts<Id> =
  ReadonlyMap<Id, number> | Readonly<Record<string, number>> | ArrayLike<number>;

export interface CoverOptions<Item = unknown, Element = unknown> {
  /** The cost of every item. Default: 1 each. */
  costs?: Amounts<Item>;
  /** An element is worth its weight each time that it is covered, up to its demand. Default: 1. */
  weights?: Amounts<Element>;
  /** How many items an element needs: one number for all, or by element. Default: 1. */
  demands?: number | Amounts<Element>;
  /** The value to reach, or a share of what all the items give, such as `'90%'`. Default: all. */
  target?: number | `${number}%`;
  /** Scales the work, which is counted in steps and never in seconds. Default: 1. */
  effort?: number;
  /** The same seed always gives the same answer. Default: 1. */
  seed?: number;
}

export interface BudgetOptions<Item = unknown, Element = unknown> extends CoverOptions<
  Item,
  Element
> {
  /** The most that the items may cost in all. */
  budget: number;
}

export interface Coverage<Item, Element> {
  /** In the order in which they were given. */
  items: Item[];
  cost: number;
  /** The weight that they cover, which may pass the target. */
  value: number;
  /** The elements whose demand they leave unmet. */
  uncovered: Element[];
}

export interface Cover<Item, Element> extends Coverage<Item, Element> {
  /** No cover costs less. */
  lowerBound: number;
  /** Whether the cover is proved to be a cheapest one. */
  isOptimal: boolean;
}
