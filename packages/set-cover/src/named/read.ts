// From the caller's collections to flat arrays.
import { InputError } from '@subcover/types';
import { checkNumber, shown } from '../checks.js';
import type { Rows } from '../model/rows.js';

export interface Numbered {
  items: unknown[];
  elements: unknown[];
  byItem: Rows;
}

export function readSets(sets: unknown): Numbered {
  const items: unknown[] = [];
  const numbers = new Map<unknown, number>();
  const starts = [0];
  const columns: number[] = [];
  if (Array.isArray(sets) && sets.length > 0 && sets.every(isEntry))
    throw new InputError('sets', 'They are pairs of an id and its elements. Give new Map(pairs).');
  for (const [item, members] of entriesOf('sets', sets)) {
    if (!isCollection(members) || members instanceof Map) {
      const fix = "Give the item's elements as an array or a Set.";
      throw new InputError(placeOf('sets', item), `${shown(members)} is not a list. ${fix}`);
    }
    for (const element of new Set(members)) {
      if (element === undefined || element === null || Number.isNaN(element)) {
        throw new InputError(placeOf('sets', item), `${element} is not an element. Leave it out.`);
      }
      if (!numbers.has(element)) numbers.set(element, numbers.size);
      columns.push(numbers.get(element) as number);
    }
    items.push(item);
    starts.push(columns.length);
  }
  const byItem = { starts: Int32Array.from(starts), columns: Int32Array.from(columns) };
  return { items, elements: [...numbers.keys()], byItem };
}

/** As `Object.entries` gives them. Taken for a set, it would be one of a name and a list. */
function isEntry(item: unknown): boolean {
  return (
    Array.isArray(item) && item.length === 2 && typeof item[0] !== 'object' && isCollection(item[1])
  );
}

/** Each id's amount, and NaN where none is given. */
export function readAmounts(name: string, amounts: unknown, ids: unknown[]): Float64Array {
  const values = new Float64Array(ids.length).fill(NaN);
  // An object's keys are text, even where the ids are numbers.
  const isByText = !isCollection(amounts);
  const keys = isByText ? ids.map((id) => (typeof id === 'number' ? String(id) : id)) : ids;
  const numbers = new Map(keys.map((key, at) => [key, at]));
  if (numbers.size < ids.length) {
    throw new InputError(name, 'An object cannot tell ids such as 1 and "1" apart. Give a Map.');
  }
  if (amounts instanceof Set) throw new InputError(name, 'A Set has no ids. Give a Map.');
  for (const [key, amount] of entriesOf(name, amounts)) {
    const at = numbers.get(key);
    if (at === undefined) {
      throw new InputError(placeOf(name, key), 'The sets have no such id. Correct or remove it.');
    }
    checkNumber(placeOf(name, key), amount);
    values[at] = amount;
  }
  return values;
}

export function placeOf(name: string, id: unknown): string {
  return `${name}[${shown(id)}]`;
}

function entriesOf(name: string, given: unknown): Iterable<[unknown, unknown]> {
  if (given instanceof Map) return given;
  if (isCollection(given)) return Array.from(given).entries();
  if (Object.prototype.toString.call(given) === '[object Object]')
    return Object.entries(given as object);
  throw new InputError(name, `${shown(given)} is not allowed. Give an array, a Map or an object.`);
}

function isCollection(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}
