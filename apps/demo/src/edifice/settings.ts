import { oneOf, whole, type ValuesOf } from '../shell/fields.js';

export const SIZES = [3, 4, 5, 7];
export const LEVELS = [1, 2, 3];
/** With k levels, `enough` is k + 1 rounds and `short` is k. */
export const BUDGETS = ['enough', 'short'] as const;

export const FIELDS = {
  size: oneOf(SIZES, 5),
  levels: oneOf(LEVELS, 2),
  budget: oneOf(BUDGETS, 'enough'),
  world: whole(0, 1e9, 1),
};

export type Settings = ValuesOf<typeof FIELDS>;
