import { COLUMNS, LAYOUT } from '../../options/tables.js';
import { DIRECTIONS } from '../edges/reader.js';
import type { Reader } from '../reader.js';

export const mtxReader: Reader = {
  name: 'mtx',
  label: 'Matrix Market',
  options: [COLUMNS.probabilityColumn, LAYOUT.transpose, ...DIRECTIONS],
  holds: ['edges', 'matrix'],
  detect: ({ head }) => /^\s*%%?MatrixMarket/i.test(head),
  read: async (source, options) => (await import('./read.js')).readMatrixMarket(source, options),
};
