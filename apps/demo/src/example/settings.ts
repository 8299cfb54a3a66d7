import { anyText, oneOf, whole, type ValuesOf } from '../shell/fields.js';
import { MODES } from '../ui/wording.js';

export const ROUNDS = [1, 2, 3, 4, 5, 6];
export const POLICIES = ['tuned', 'score', 'reduce', 'greedy'] as const;
export const LEAST_PERCENT = 50;

export const FIELDS = {
  rounds: oneOf(ROUNDS, 3),
  reliability: whole(LEAST_PERCENT, 100, 70),
  target: whole(LEAST_PERCENT, 100, 100),
  mode: oneOf(MODES, 'sequence'),
  policy: oneOf(POLICIES, 'tuned'),
  seed: anyText('1'),
  trial: whole(0, 1e9, 0),
};

export type Settings = ValuesOf<typeof FIELDS>;

/** The settings that the comparison depends on. */
export type Scene = Pick<Settings, 'reliability' | 'target' | 'mode' | 'seed'>;

export function sceneOf({ reliability, target, mode, seed }: Settings): Scene {
  return { reliability, target, mode, seed };
}

/** Trials are recorded this many at a time, since finding the plan is the slow part. */
export const RECORDED = 10;

/** The same settings, at the first of the trials that are recorded together with theirs. */
export function firstRecorded(settings: Settings): Settings {
  return { ...settings, trial: settings.trial - (settings.trial % RECORDED) };
}
