import type { Distribution } from '@subcover/types';
import { ownList } from './own-list.js';
import { sure } from './sure.js';
import { unreliable } from './unreliable.js';

/** Covers all of the elements with the given probability, and otherwise none. */
export function allOrNothing<Element>(
  elements: ArrayLike<Element>,
  probability: number,
): Distribution<ArrayLike<Element>> {
  return unreliable(sure(ownList('elements', elements)), probability);
}
