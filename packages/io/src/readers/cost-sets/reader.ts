import { LAYOUT } from '../../options/tables.js';
import type { Reader } from '../reader.js';
import { isLaidOutAs } from '../table/reader.js';

export const costSetsReader: Reader = {
  name: 'cost-sets',
  label: 'A cost and a set on each line',
  options: [LAYOUT.header, LAYOUT.comments],
  detect: (source, options) => isLaidOutAs('cost-sets', source, options),
  async read(source, options) {
    const table = await (await import('../sets/read.js')).openSets(source, options);
    return (await import('./read.js')).readCostSets(table, options);
  },
};
