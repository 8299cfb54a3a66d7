import { exact } from '@subcover/types/internal';
import type { Try } from '../playback/record.js';
import type { Words } from '../playback/story.js';
import { FEE, nameOf } from './town.js';

const people = (count: number): string => `${exact(count)} ${count === 1 ? 'person' : 'people'}`;
const wasted = (tries: readonly Try[]): string =>
  `${tries.filter(({ gain }) => gain === 0).length || 'none'} had heard already`;

export const WORDS: Words = {
  item: 'seed',
  amount: people,
  gained: 'reached',
  ofTry({ item, gain }) {
    if (gain === 0)
      return `${nameOf(item)} had heard already, and still gets $${FEE}. The list was fixed before anyone could know that.`;
    return gain === 1
      ? `${nameOf(item)} is told, and nobody new hears it from them.`
      : `${nameOf(item)} is told, and the word spreads to ${people(gain - 1)} more.`;
  },
  ofRound: wasted,
  ofRun: wasted,
};
