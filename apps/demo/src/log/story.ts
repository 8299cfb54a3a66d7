import { WEATHERS } from '@subcover/examples';
import { sensorStory } from '../example/story.js';
import type { Frame } from '../playback/frames.js';
import { counted } from '@subcover/types/internal';
import { percent, sharesOf } from './shares.js';
import type { LogRun } from './tasks.js';

/** What has just happened, and what the plan makes of it. */
export function logStory(frame: Frame, run: LogRun): string {
  const { number, round, tried, endsRound, isLast } = frame;
  const usual = sensorStory(frame, run.recording, run.map);
  if (isLast) return `${usual} The weather was: ${run.weather}.`;
  if (tried === 0 && number === 1)
    return 'A new run begins, in weather that nobody has seen. Every past run counts the same, so the first list is made for all of them.';
  if (!endsRound) return usual;

  const failed = round.tries.filter(({ covered }) => covered.length === 0).length;
  const [before, after] = [number - 1, number].map((seen) => sharesOf(run, seen));
  const rises = after.map((share, at) => share - before[at]);
  const most = rises.indexOf(Math.max(...rises));
  const result = `Round ${number} tried ${counted(tried, 'sensor')}, and ${failed || 'none'} failed.`;
  return `${result} Past runs that went the same way now count for more: those with ${WEATHERS[most].name === 'clear' ? 'clear skies' : WEATHERS[most].name} go from ${percent(before[most])} to ${percent(after[most])} of the weight.`;
}
