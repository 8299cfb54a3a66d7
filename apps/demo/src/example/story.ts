import { counted } from '@subcover/types/internal';
import type { Frame } from '../playback/frames.js';
import type { Recording } from '../playback/record.js';
import { failures, idleCount, storyOf } from '../playback/story.js';
import type { SensorMap } from './tasks.js';

export function sensorStory(frame: Frame, recording: Recording, map: SensorMap): string {
  return storyOf(frame, recording, {
    item: 'sensor',
    amount: (count) => counted(count, 'place'),
    gained: 'watched',
    ofTry({ item, covered, gain }) {
      const id = map.ids[item];
      if (covered.length === 0)
        return `${id} is a dud. Its $${map.costs[item]} is spent all the same.`;
      return gain > 0
        ? `${id} works, and watches ${counted(gain, 'new place')}.`
        : `${id} works, but sees nothing new. The list was fixed before anyone could know that.`;
    },
    ofRound: failures,
    ofRun: (tries) =>
      idleCount(tries) > 0
        ? `${idleCount(tries)} worked but saw nothing new`
        : 'every one that worked saw something new',
  });
}
