import { oneOf, whole, type ValuesOf } from '../shell/fields.js';
import { COMMON_FIELDS } from '../showcase/settings.js';

export const POLICIES = ['tuned', 'score', 'reduce', 'greedy'] as const;
export const LEAST_PERCENT = 50;

export const FIELDS = {
  ...COMMON_FIELDS,
  reliability: whole(LEAST_PERCENT, 100, 70),
  target: whole(LEAST_PERCENT, 100, 100),
  policy: oneOf(POLICIES, 'tuned'),
};

export type Settings = ValuesOf<typeof FIELDS>;
