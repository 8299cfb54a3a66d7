import { LAYOUT } from '../../options/tables.js';
import type { Reader } from '../reader.js';

export const setsReader: Reader = {
  name: 'sets',
  label: 'A set on each line',
  options: [LAYOUT.header, LAYOUT.comments],
  // Nothing tells a set on each line from an edge on each line.
  detect: () => false,
  async read(source, options) {
    const { openSets, readSets } = await import('./read.js');
    return readSets(await openSets(source, options), options);
  },
};
