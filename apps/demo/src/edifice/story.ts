import type { CanonicalPath, Edifice } from '@subcover/edifice';
import type { Frame } from '../playback/frames.js';
import { counted } from '@subcover/types/internal';
import type { Settings } from './settings.js';

interface Moment {
  readonly frame: Frame;
  readonly edifice: Edifice;
  readonly path: CanonicalPath;
  readonly budget: Settings['budget'];
  idOf(item: number): string;
}

/** What has just happened on the edifice, in a sentence or two. */
export function edificeStory(moment: Moment): string {
  if (moment.frame.isLast) return ending(moment);
  return moment.frame.tried === 0 ? roundStart(moment) : afterTry(moment);
}

function roundStart({ frame: { number, round }, edifice, budget, idOf }: Moment): string {
  if (budget === 'enough') {
    const known =
      number === 1 ? 'The canonical path starts at the root' : 'The last round showed the way';
    return `${known}, so round ${number} needs just one item: ${idOf(round.list[0])}.`;
  }
  return number < edifice.levels
    ? `Round ${number} fixes its list now, without knowing where the path goes next.`
    : 'This is the last round. Its list must finish the job wherever the path leads, so it has to guess.';
}

function afterTry({ frame: { latest, value }, edifice, path, idOf }: Moment): string {
  const [{ item, gain }] = latest;
  const vertex = path.vertices.find(({ index }) => index === item);
  if (vertex === undefined)
    return `The item ${idOf(item)} was a guess. It costs 1, and covers ${gain > 0 ? counted(gain, 'new point') : 'nothing new'}.`;
  const left = `That leaves ${counted(edifice.pointCount - value, 'point')}.`;
  const name = vertex.level === 1 ? 'The root' : `The vertex ${idOf(item)}`;
  return vertex.level < edifice.levels
    ? `${name} covers all of its points except those of one child, which nobody could have named beforehand. ${left}`
    : `${name} covers all of its ${edifice.size} points except a random one. ${left}`;
}

function ending({ frame: { spent }, edifice: { levels }, budget }: Moment): string {
  if (budget === 'enough')
    return `All covered at a cost of ${spent}: one item a round, and no guesses. Now try it with one round fewer.`;
  const luck =
    spent <= levels + 1
      ? 'This time the guesses were lucky: try other luck.'
      : `With one more round it always costs ${levels + 1}.`;
  return `All covered at a cost of ${spent}. ${luck}`;
}
