import { InputError, checkAmount } from '@subcover/types';
import type { CoverProblem } from './model/problem.js';

/** A value as an error message shows it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'A function';
  if (Array.isArray(value)) return 'An array';
  return typeof value === 'object' && value !== null ? 'An object' : String(value);
}

/** Refuses all but a finite number, 0 or more. */
export function checkNumber(place: string, value: unknown): asserts value is number {
  if (typeof value === 'number') return checkAmount(place, value);
  throw new InputError(place, `${shown(value)} is not a number. Give a number, 0 or more.`);
}

export function checkOptions(options: unknown, known: readonly string[]): void {
  const choice = known.join(', ');
  if (typeof options !== 'object' || options === null || Symbol.iterator in options) {
    throw new InputError('options', `Give an object. It may have ${choice}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new InputError(unknown, `There is no such option. Choose from ${choice}.`);
}

export function checkProblem(problem: CoverProblem): void {
  const { costs, byItem, needs, weights, deficit } = problem;
  checkAmounts('costs', costs, Float64Array, costs?.length);
  checkAmounts('needs', needs, Int32Array, needs?.length);
  checkAmounts('weights', weights, Float64Array, needs.length);
  checkAmounts('byItem.starts', byItem?.starts, Int32Array, costs.length + 1);
  checkRows(problem);
  if (typeof deficit === 'number' && !Number.isNaN(deficit)) return;
  throw new InputError('deficit', 'Give the weight to cover, or Infinity for all of it.');
}

function checkAmounts(
  place: string,
  values: Float64Array | Int32Array,
  kind: Float64ArrayConstructor | Int32ArrayConstructor,
  length: number,
): void {
  if (!ArrayBuffer.isView(values) || values[Symbol.toStringTag] !== kind.name) {
    throw new InputError(place, `Give a typed array: ${kind.name}.`);
  }
  if (values.length !== length) {
    throw new InputError(place, `It has ${values.length} entries. Give ${length}.`);
  }
  for (let at = 0; at < length; at++) {
    if (!(values[at] >= 0 && values[at] < Infinity)) checkAmount(`${place}[${at}]`, values[at]);
  }
}

function checkRows({ costs, byItem: { starts, columns }, needs }: CoverProblem): void {
  const lastItems = new Int32Array(needs.length).fill(-1);
  for (let item = 0; item < costs.length; item++) {
    if (starts[0] > 0 || starts[item + 1] < starts[item]) {
      throw new InputError('byItem.starts', 'Give offsets that begin at 0 and never fall.');
    }
    for (let at = starts[item]; at < starts[item + 1]; at++) {
      if (!(lastItems[columns[at]] < item)) {
        const fix = `Give each item's elements once, as numbers below ${needs.length}.`;
        throw new InputError(`byItem.columns[${at}]`, `${columns[at]} is not allowed. ${fix}`);
      }
      lastItems[columns[at]] = item;
    }
  }
}
