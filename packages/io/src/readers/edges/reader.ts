import { describe, READING } from '../../options/describe.js';
import { COLUMNS, LAYOUT } from '../../options/tables.js';
import type { Reader } from '../reader.js';
import { isLaidOutAs } from '../table/reader.js';
import { KONECT } from './marks.js';

export const DIRECTIONS = Object.values(
  describe(READING, {
    undirected: ['switch', 'Edges go both ways', 'each edge goes both ways'],
    directed: ['switch', 'Edges go one way', 'each edge goes one way, whatever the file says'],
  }),
);

export const edgesReader: Reader = {
  name: 'edges',
  label: 'Edge list',
  options: [
    ...[COLUMNS.itemColumn, COLUMNS.elementColumn, COLUMNS.probabilityColumn],
    ...[LAYOUT.header, LAYOUT.comments, ...DIRECTIONS],
  ],
  detect: (source, options) =>
    ['edges', 'edgelist'].includes(source.extension) ||
    KONECT.test(source.head.trimStart()) ||
    /^# ?FromNodeId\s+ToNodeId/m.test(source.head) ||
    isLaidOutAs('edges', source, options),
  read: async (source, options) => (await import('./read.js')).readEdges(source, options),
};
