import type { Frame } from '../playback/frames.js';
import type { Recording } from '../playback/record.js';
import { counted } from '@subcover/types/internal';
import type { SensorMap } from './tasks.js';

/** What has just happened on the map, in a sentence or two. */
export function sensorStory(frame: Frame, recording: Recording, map: SensorMap): string {
  if (frame.isLast) return ending(frame, recording);
  if (frame.tried === 0) return roundStart(frame, recording);
  if (frame.endsRound && recording.allowed !== null) return roundEnd(frame, recording);
  const [{ item, covered, gain }] = frame.latest;
  const id = map.ids[item];
  if (covered.length === 0) return `${id} is a dud. Its $${map.costs[item]} is spent all the same.`;
  return gain > 0
    ? `${id} works, and watches ${counted(gain, 'new place')}.`
    : `${id} works, but sees nothing new. The list was fixed before anyone could know that.`;
}

function roundStart({ number, round, value }: Frame, { allowed, target }: Recording): string {
  if (allowed === null)
    return 'Greedy looks at the gaps again, and picks the one sensor that promises most for its price.';
  const aim =
    number === 1
      ? 'Round 1 starts with a list'
      : `Round ${number} has a new list, for the ${counted(target - value, 'place')} still needed`;
  return round.stopAt === null
    ? `${aim}. In a batch, everything on it is bought at once.`
    : `${aim}. It is tried in order, until it runs out or ${round.stopAt} places are watched.`;
}

function roundEnd({ number, round, value }: Frame, { target }: Recording): string {
  const duds = round.tries.filter(({ covered }) => covered.length === 0).length;
  const tried = `Round ${number} tried ${counted(round.tries.length, 'sensor')}, and ${duds || 'none'} failed.`;
  return `${tried} With ${counted(target - value, 'place')} to go, it is time to look at the gaps and make a new list.`;
}

function ending({ number, value, spent, past }: Frame, { target }: Recording): string {
  const bill = `$${spent} and ${counted(number, 'round')}`;
  if (past.length === 0)
    return 'No list can reach this target. Lower it, or make the sensors more reliable.';
  if (value < target)
    return `This run ends ${counted(target - value, 'place')} short, after ${bill}: too many sensors failed.`;
  const idle = past.filter(({ covered, gain }) => covered.length > 0 && gain === 0).length;
  const waste =
    idle > 0 ? `${idle} worked but saw nothing new` : 'every one that worked saw something new';
  return `Target reached, with ${bill}. Of ${counted(past.length, 'sensor')} bought, ${waste}.`;
}
