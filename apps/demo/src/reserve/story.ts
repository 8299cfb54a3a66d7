import { counted } from '@subcover/types/internal';
import { failures, idleCount, type Words } from '../playback/story.js';
import { holdings } from './land-picture.js';
import type { Land } from './land.js';

export function wordsFor({ parcels }: Land): Words {
  return {
    item: 'parcel',
    amount: (count) => counted(count, 'hectare'),
    gained: 'restored',
    ofTry({ item, covered, gain }) {
      const { id, cost } = parcels[item];
      if (covered.length === 0)
        return `The planting on ${id} dies. Its $${cost} is spent all the same.`;
      const brings = `${id} brings ${holdings(parcels[item])}`;
      return gain > 0
        ? `${brings}, of which ${gain} ha are still needed.`
        : `${brings}, but there is enough already. The list was fixed before anyone could know that.`;
    },
    ofRound: failures,
    ofRun: (tries) =>
      `${failures(tries)} and ${idleCount(tries) || 'none'} brought only what was no longer needed`,
  };
}
