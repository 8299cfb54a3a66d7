import type { Distribution, Instance, Item } from '@subcover/types';
import { sure } from '@subcover/distributions';
import { coverage } from '@subcover/functions';

export type Covered = ArrayLike<number>;

/** A set cover problem over numbered elements, whose items are made on demand and cost 1 each. */
export interface HardInstance extends Instance<Covered> {
  /** The number of elements: all must be covered. */
  readonly target: number;
  /** The element's name in an instance file. */
  elementId(element: number): string;
}

interface Parts {
  readonly elements: number;
  readonly randomItems: number;
  randomItem(index: number): Omit<Item<Covered>, 'cost'>;
  elementId(element: number): string;
}

/** The random items, and after them a sure item for each element. */
export function withSingletons({
  elements,
  randomItems,
  randomItem,
  elementId,
}: Parts): HardInstance {
  const length = randomItems + elements;
  const at = (index: number): Item<Covered> | undefined => {
    if (!(index >= 0 && index < length)) return undefined;
    if (index < randomItems) return { ...randomItem(index), cost: 1 };
    const element = index - randomItems;
    return { id: `only-${elementId(element)}`, cost: 1, distribution: sure([element]) };
  };
  // Stating both spares the core a table of every item's elements.
  const promises = { target: elements, alwaysReachable: true };
  return { objective: coverage(elements), items: { length, at }, elementId, ...promises };
}

interface Holes {
  readonly count: number;
  /** The chance that any one element is in the hole. */
  readonly share: number;
  /** In rising order, as the whole is. */
  hole(index: number): readonly number[];
}

/** Covers the whole, less one of some equally likely holes. */
export function allButAHole(
  whole: () => readonly number[],
  { count, share, hole }: Holes,
): Distribution<Covered> {
  return {
    sample: (random) => without(whole(), hole(Math.floor(random() * count))),
    support(limit) {
      if (count > limit) return undefined;
      const elements = whole();
      return Array.from({ length: count }, (_, index) => ({
        outcome: without(elements, hole(index)),
        probability: 1 / count,
      }));
    },
    elementChances() {
      const elements = whole();
      return { elements, probabilities: elements.map(() => 1 - share) };
    },
  };
}

function without(whole: readonly number[], hole: readonly number[]): number[] {
  const rest: number[] = [];
  let next = 0;
  for (const element of whole) {
    if (next < hole.length && element === hole[next]) next++;
    else rest.push(element);
  }
  return rest;
}
