import { oneOf, whole, type ValuesOf } from '../shell/fields.js';

export const ROUNDS = [2, 3, 4];
export const SKIES = ['any', 'clear', 'fog', 'wind', 'storm'] as const;

/** The places to watch, of 24. */
export const TARGET = 20;

/** The address keeps every view's settings, so these are not named as the live example's are. */
export const FIELDS = {
  allowed: oneOf(ROUNDS, 3),
  weather: oneOf(SKIES, 'fog'),
  run: whole(0, 1e4, 0),
};

export type Settings = ValuesOf<typeof FIELDS>;
