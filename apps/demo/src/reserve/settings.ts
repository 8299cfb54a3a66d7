import { whole, type ValuesOf } from '../shell/fields.js';
import { COMMON_FIELDS } from '../showcase/settings.js';

export const LEAST_SURVIVAL = 50;
export const LEAST_SHARE = 5;
/** With more, the worst survival would seldom leave enough. */
export const MOST_SHARE = 30;

export const FIELDS = {
  ...COMMON_FIELDS,
  survival: whole(LEAST_SURVIVAL, 100, 60),
  share: whole(LEAST_SHARE, MOST_SHARE, 15),
};

export type Settings = ValuesOf<typeof FIELDS>;
