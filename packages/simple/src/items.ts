/** Elements that are covered together, or a Map of each element to its own chance. */
export type Covers<Element = unknown> = Iterable<Element> & object;

export interface ItemDetails<Element = unknown> {
  readonly covers: Covers<Element>;
  /** Default 1. */
  readonly cost?: number;
  /** The chance that it works at all. Default 1. */
  readonly probability?: number;
  /** How often it may be tried. Default 1. */
  readonly attempts?: number;
}

/** Items by id, items that carry their ids, or bare sets, whose ids are their positions. */
export type Items =
  | ReadonlyMap<unknown, Covers | ItemDetails>
  | Readonly<Record<string, Covers | ItemDetails>>
  | Iterable<(ItemDetails & { readonly id?: unknown }) | Covers>;

/** A value for each id. An array will do where the ids are positions. */
export type Lookup<Key, Value> =
  ReadonlyMap<Key, Value> | Readonly<Record<string, Value>> | readonly Value[];

export type IdOf<Given> =
  Given extends ReadonlyMap<infer Id, unknown>
    ? Id
    : Given extends Iterable<infer Item>
      ? Item extends { readonly id: infer Id }
        ? Id
        : number
      : string;

type ItemOf<Given> =
  Given extends ReadonlyMap<unknown, infer Item>
    ? Item
    : Given extends Iterable<infer Item>
      ? Item
      : Given[keyof Given];

type ElementIn<Item> = Item extends { readonly covers: infer Some }
  ? ElementIn<Some>
  : Item extends ReadonlyMap<infer Element, number>
    ? Element
    : Item extends Iterable<infer Element>
      ? Element
      : never;

export type ElementOf<Given> = ElementIn<ItemOf<Given>>;

/** What describes the items and the goal. */
export interface ItemsOptions<Given> {
  /** For every item that does not state its own. */
  readonly costs?: Lookup<IdOf<Given>, number>;
  /** What an element is worth. Default 1. */
  readonly weights?: Lookup<ElementOf<Given>, number>;
  /** How many items an element needs. Default 1. */
  readonly demands?: Lookup<ElementOf<Given>, number>;
  /** A total weight, or a share of the most that there is, such as "90%". Default: all. */
  readonly target?: number | string;
  /** Default 1. */
  readonly seed?: string | number;
  /** Scales the search for a cheap answer. Default 1. */
  readonly effort?: number;
}

export const ITEMS_OPTIONS = ['costs', 'weights', 'demands', 'target', 'seed', 'effort'];
