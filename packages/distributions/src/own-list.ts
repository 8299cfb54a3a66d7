import { checkArray } from '@subcover/types';

/** Copies an array, which its owner may fill again for the next item. A typed array is shared, to save memory. */
export function ownList<Entry>(place: string, list: ArrayLike<Entry>): ArrayLike<Entry> {
  checkArray(place, list);
  return Array.isArray(list) ? list.slice() : list;
}
