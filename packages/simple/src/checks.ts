import { nearestId } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';

export function checkKeys(place: string, given: object, known: readonly string[]): void {
  if (typeof given !== 'object' || given === null) throw new InputError(place, 'give an object.');
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const guess = `Did you mean "${nearestId(unknown, known)}"? Those known are ${known.join(', ')}.`;
  throw new InputError(place, `"${printable(unknown)}" is not known. ${guess}`);
}

/** Text is iterable too, but nobody means its letters. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

export function collection<Member>(place: string, value: Iterable<Member>): Iterable<Member> {
  if (isCollection(value)) return value;
  throw new InputError(place, 'give an array or a Set, even of one.');
}
