// Runs when the site is built, so that each showcase opens with nothing left to work out.

import type { CompareReport } from '@subcover/engine';
import { FIELDS as CASCADE } from '../cascade/settings.js';
import { compareCascade, playCascade } from '../cascade/tasks.js';
import { FIELDS as EXAMPLE } from '../example/settings.js';
import { compareExample, playExample } from '../example/tasks.js';
import { FIELDS as RESERVE } from '../reserve/settings.js';
import { compareReserve, playReserve } from '../reserve/tasks.js';
import { readFields, type Fields } from '../shell/fields.js';
import { sceneKey, type Common } from './settings.js';
import type { Played, ShowcaseTasks } from './tasks.js';

/** Results by their task's key. */
export interface Opening<Layout> {
  readonly runs: readonly [string, Played<Layout>][];
  readonly comparisons: readonly [string, CompareReport][];
}

async function openingOf<Settings extends Common, Layout>(
  fields: Fields,
  tasks: ShowcaseTasks<Settings, Layout>,
): Promise<Opening<Layout>> {
  const settings = readFields(fields, new URLSearchParams()) as Settings;
  const ignore = (): void => {};
  return {
    runs: [[JSON.stringify(settings), await tasks.play(settings, ignore)]],
    comparisons: [[sceneKey(settings), await tasks.compare(settings, ignore)]],
  };
}

export default {
  example: await openingOf(EXAMPLE, { play: playExample, compare: compareExample }),
  cascade: await openingOf(CASCADE, { play: playCascade, compare: compareCascade }),
  reserve: await openingOf(RESERVE, { play: playReserve, compare: compareReserve }),
};
