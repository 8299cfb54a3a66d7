import { InputError } from './errors.js';

export function checkProbability(place: string, value: number): void {
  if (typeof value === 'number' && value >= 0 && value <= 1) return;
  throw new InputError(place, `${value} is not a probability. Give a number from 0 to 1.`);
}

export function checkAmount(place: string, value: number): void {
  if (Number.isFinite(value) && value >= 0) return;
  throw new InputError(place, `${value} is not allowed. Give a finite number, 0 or more.`);
}

export function checkCount(place: string, value: number, least: number = 1): void {
  if (Number.isSafeInteger(value) && value >= least) return;
  throw new InputError(place, `${value} is not allowed. Give a whole number, ${least} or more.`);
}
