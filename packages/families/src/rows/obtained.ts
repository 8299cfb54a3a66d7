import type { Covered } from '@subcover/model';
import { InputError } from '@subcover/types';

/** Throws unless the outcome is a list of rows, so that a bad one changes no tracker. */
export function checkRows(outcome: Covered, count: number): void {
  if (typeof outcome !== 'object' || typeof outcome?.length !== 'number')
    throw new InputError('outcome', 'it is not a list. Give an array of rows, or [].');
  for (let at = 0; at < outcome.length; at++) {
    const row = outcome[at];
    if (row >>> 0 !== row || row >= count)
      throw new InputError(`row ${row}`, `it is not a whole number from 0 to ${count - 1}.`);
  }
}

/** The key of a tracker that depends only on which rows it has. */
export function keyOfRows(rows: readonly number[]): string {
  return Int32Array.from(rows).sort().join();
}
