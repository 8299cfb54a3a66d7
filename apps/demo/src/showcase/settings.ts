import type { PolicyName } from '@subcover/engine';
import { anyText, oneOf, whole, type ValuesOf } from '../shell/fields.js';
import { MODES } from '../ui/wording.js';

export const ROUNDS = [1, 2, 3, 4, 5, 6];

/** The settings that every showcase has. They stay as they are from one to the next. */
export const COMMON_FIELDS = {
  rounds: oneOf(ROUNDS, 3),
  mode: oneOf(MODES, 'sequence'),
  seed: anyText('1'),
  trial: whole(0, 1e9, 0),
};

export type Common = ValuesOf<typeof COMMON_FIELDS> & { readonly policy?: PolicyName };

/** Trials are recorded this many at a time, since finding the plan is the slow part. */
export const RECORDED = 10;

/** The same settings, at the first of the trials that are recorded together with theirs. */
export function firstRecorded<Settings extends Common>(settings: Settings): Settings {
  return { ...settings, trial: settings.trial - (settings.trial % RECORDED) };
}

/** What a comparison depends on, as a key. */
export function sceneKey(settings: Common): string {
  return JSON.stringify({ ...settings, rounds: undefined, policy: undefined, trial: undefined });
}
