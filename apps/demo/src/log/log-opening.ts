// Runs during the build, so that the view opens with no wait.

import { readFields } from '../shell/fields.js';
import { FIELDS } from './settings.js';
import { checkForecasts, playLog, type Forecasts, type LogRun } from './tasks.js';

/** Results, each with the key of the task that gave it. */
export interface Opening {
  readonly runs: readonly [string, LogRun][];
  readonly forecasts: readonly [string, Forecasts][];
}

const settings = readFields(FIELDS, new URLSearchParams());
const ignore = (): void => undefined;

export default {
  runs: [[JSON.stringify(settings), await playLog(settings, ignore)]],
  forecasts: [[String(settings.allowed), await checkForecasts(settings.allowed, ignore)]],
} satisfies Opening;
