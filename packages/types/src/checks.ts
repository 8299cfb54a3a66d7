import { InputError } from './errors.js';
import type { RandomSource } from './random.js';

export function checkProbability(place: string, value: number): void {
  if (typeof value === 'number' && value >= 0 && value <= 1) return;
  throw new InputError(
    place,
    `${fault(value, 'is not a probability')}. Give a number from 0 to 1.`,
  );
}

export function checkAmount(place: string, value: number): void {
  if (Number.isFinite(value) && value >= 0) return;
  throw new InputError(place, `${fault(value)}. Give a finite number, 0 or more.`);
}

export function checkCount(place: string, value: number, least: number = 1): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new InputError(place, `${fault(value)}. Give a whole number, ${least} or more.`);
}

/** A Set has no length, and would pass for a list of nothing. */
export function checkArray(place: string, value: ArrayLike<unknown>): void {
  if (typeof value?.length === 'number') return;
  throw new InputError(place, 'this is not a list. Give an array: for a Set, [...set].');
}

export function checkRandomSource(place: string, value: RandomSource): void {
  if (typeof value?.derive === 'function' && typeof value.stream === 'function') return;
  const why =
    typeof value === 'function'
      ? 'a function such as Math.random cannot be replayed'
      : value === undefined
        ? 'it is missing'
        : 'this is no source of streams';
  throw new InputError(place, `${why}. Give randomSource(seed), from @subcover/distributions.`);
}

function fault(value: unknown, otherwise: string = 'is not allowed'): string {
  if (typeof value === 'string') return `${JSON.stringify(value)} is text, not a number`;
  return typeof value === 'bigint'
    ? `${value}n is a BigInt, not a number`
    : `${String(value)} ${otherwise}`;
}

export function checkFunction(place: string, value: unknown): void {
  if (typeof value !== 'function')
    throw new InputError(place, 'this is not a function. Check the order of the arguments.');
}
