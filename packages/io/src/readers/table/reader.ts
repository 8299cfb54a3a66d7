import { describe, READING } from '../../options/describe.js';
import { COLUMNS, COLUMN_TOPIC, LAYOUT } from '../../options/tables.js';
import type { ReadOptions } from '../../reading.js';
import type { OpenFile } from '../../text/open.js';
import type { Reader } from '../reader.js';

const OWN = {
  ...describe(COLUMN_TOPIC, {
    runColumn: ['column', 'Run column', 'the past try that a row comes from'],
    flagColumn: ['column', 'Flag column', 'whether the row counts: yes, or an amount above 0'],
    flagValues: ['text', 'Flags that count', 'the cells of that column that count: a comma list'],
    distanceColumn: ['column', 'Distance column', 'how far the element is from the item'],
  }),
  ...describe(READING, {
    split: [
      'text',
      'Between elements in a cell',
      'parts the elements in one cell: a character, space or newline',
    ],
    splitItems: ['text', 'Between items in a cell', 'parts the items in one cell, likewise'],
  }),
};

export const tableReader: Reader = {
  name: 'table',
  label: 'Table of pairs',
  options: [...Object.values({ ...COLUMNS, ...OWN }), LAYOUT.header, LAYOUT.within],
  detect: (source, options) => isLaidOutAs('table', source, options),
  read: async (source, options) => (await import('./read.js')).readLongTable(source, options),
};

/** Several formats are rows of cells, and are told apart by weighing one against another. */
export async function isLaidOutAs(
  format: string,
  source: OpenFile,
  options: ReadOptions,
): Promise<boolean> {
  return (await (await import('../../table/layout.js')).tableFormat(source, options)) === format;
}
