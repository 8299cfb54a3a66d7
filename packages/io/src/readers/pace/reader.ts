import type { Reader } from '../reader.js';

export const paceReader: Reader = {
  name: 'pace',
  label: 'PACE hitting set or dominating set',
  options: [],
  detect: ({ head }) =>
    /^p\s+[a-z]+\s+\d+\s+\d+\s*$/.test(/^[ \t]*([^c\s].*)/m.exec(head)?.[1] ?? ''),
  read: async (source, options) => (await import('./read.js')).readPace(source, options),
};
