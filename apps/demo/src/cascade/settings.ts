import { whole, type ValuesOf } from '../shell/fields.js';
import { COMMON_FIELDS } from '../showcase/settings.js';

export const LEAST_PASSING = 10;
export const MOST_PASSING = 50;
export const LEAST_AUDIENCE = 30;

export const FIELDS = {
  ...COMMON_FIELDS,
  passing: whole(LEAST_PASSING, MOST_PASSING, 30),
  audience: whole(LEAST_AUDIENCE, 100, 75),
};

export type Settings = ValuesOf<typeof FIELDS>;
