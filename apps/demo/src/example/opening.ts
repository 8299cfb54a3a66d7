// Runs when the site is built, so that the page opens with nothing left to work out.

import type { CompareReport } from '@subcover/engine';
import { readFields } from '../shell/fields.js';
import { FIELDS, sceneOf } from './settings.js';
import { compareExample, playExample, type ExampleRun } from './tasks.js';

/** Results, each with the JSON of the settings that gave it. */
export interface Opening {
  readonly runs: readonly [string, ExampleRun][];
  readonly comparisons: readonly [string, CompareReport][];
}

const settings = readFields(FIELDS, new URLSearchParams());
const scene = sceneOf(settings);
const ignore = (): void => {};

export default {
  runs: [[JSON.stringify(settings), await playExample(settings, ignore)]],
  comparisons: [[JSON.stringify(scene), await compareExample(scene, ignore)]],
} satisfies Opening;
