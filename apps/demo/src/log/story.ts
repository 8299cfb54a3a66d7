import { WEATHERS } from '@subcover/examples';
import { sensorStory } from '../example/story.js';
import type { Frame } from '../playback/frames.js';
import { counted } from '@subcover/types/internal';
import { percent, sharesOf } from './shares.js';
import type { LogRun } from './tasks.js';

/** A smaller rise in a weather's share of the weight cannot be seen in the bars. */
const CLEAR_RISE = 0.02;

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
  const result = `Round ${number} tried ${counted(tried, 'sensor')}, and ${failed || 'none'} failed.`;
  const rises = WEATHERS.map(({ name }, at) => ({ name, from: before[at], to: after[at] }))
    .filter(({ from, to }) => to - from >= CLEAR_RISE)
    .sort((a, b) => b.to - b.from - (a.to - a.from))
    .map(
      ({ name, from, to }) =>
        `${name === 'clear' ? 'clear skies' : name} from ${percent(from)} to ${percent(to)}`,
    );
  return rises.length > 0
    ? `${result} Past runs that went the same way now count for more: ${rises.join(', and ')}.`
    : `${result} That says little new about the weather, so no kind gains much weight.`;
}
