import type { Chance, ItemList } from '@subcover/types';
import { namingItem } from '../outcome-checks.js';
import { checkVector, type Vector } from './vector.js';

/** A support larger than this is sampled, as if it were unknown. */
const LARGEST_SUPPORT = 1 << 16;

/** What one item may bring to one element, whatever it brings to the others. */
interface Marginal {
  readonly element: number;
  /** The positive amounts, from the largest down. */
  readonly chances: readonly Chance<number>[];
  readonly most: number;
  readonly least: number;
}

/** For each item, the elements that it may bring something to. */
export type Marginals = readonly (readonly Marginal[])[];

/** The marginals of these items, or undefined if one of them can only be sampled. */
export function marginalsOf(items: ItemList<Vector>, count: number): Marginals | undefined {
  const marginals: Marginal[][] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    const support = item?.distribution.support?.(LARGEST_SUPPORT);
    if (item === undefined || support === undefined) return undefined;
    namingItem(item, () => support.forEach(({ outcome }) => checkVector(outcome, count)));
    marginals.push(byElement(support, count));
  }
  return marginals;
}

function byElement(support: readonly Chance<Vector>[], count: number): Marginal[] {
  const marginals: Marginal[] = [];
  for (let element = 0; element < count; element++) {
    const chances = support
      .filter(({ outcome }) => outcome[element] > 0)
      .map(({ outcome, probability }) => ({ outcome: outcome[element], probability }))
      .sort((a, b) => b.outcome - a.outcome);
    if (chances.length === 0) continue;
    const least = chances.length === support.length ? chances[chances.length - 1].outcome : 0;
    marginals.push({ element, chances, most: chances[0].outcome, least });
  }
  return marginals;
}
