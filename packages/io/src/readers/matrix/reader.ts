import { CELLS, COLUMNS, LAYOUT } from '../../options/tables.js';
import type { Reader } from '../reader.js';
import { isLaidOutAs } from '../table/reader.js';

export const matrixReader: Reader = {
  name: 'matrix',
  label: 'Matrix',
  options: [...Object.values(COLUMNS), ...CELLS, LAYOUT.header, LAYOUT.within, LAYOUT.transpose],
  detect: (source, options) => isLaidOutAs('matrix', source, options),
  read: async (source, options) => (await import('./read.js')).readMatrix(source, options),
};
