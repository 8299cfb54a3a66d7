import { LAYOUT } from '../../options/tables.js';
import type { Reader } from '../reader.js';

export const gmtReader: Reader = {
  name: 'gmt',
  label: 'GMT gene sets',
  options: [LAYOUT.comments],
  detect: ({ extension }) => extension === 'gmt',
  read: async (source, options) => (await import('./read.js')).readGmt(source, options),
};
