import type { Reader } from '../reader.js';
import { TABULAR } from '../tabular.js';

export const arffReader: Reader = {
  name: 'arff',
  label: 'ARFF table',
  ...TABULAR,
  detect: ({ extension, head }) =>
    extension === 'arff' || /^@relation\s/i.test(/^[ \t]*([^%\s].*)/m.exec(head)?.[1] ?? ''),
  read: async (source) => (await import('./read.js')).readArff(source),
};
