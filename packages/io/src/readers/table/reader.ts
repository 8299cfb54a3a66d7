import { describe, READING } from '../../options/describe.js';
import { CELLS, COLUMNS, COLUMN_TOPIC, LAYOUT } from '../../options/tables.js';
import type { ReadOptions } from '../../reading.js';
import type { OpenFile } from '../../text/open.js';
import type { Reader } from '../reader.js';

const OWN = {
  ...describe(COLUMN_TOPIC, {
    amountColumn: [
      'column',
      'Amount column',
      'how much of the element the item brings, towards its demand',
    ],
    itemProbabilityColumn: [
      'column',
      'Item probability column',
      'the chance that the item works at all',
    ],
    runColumn: [
      'column',
      'Run column',
      'the past try that a row comes from: one column, or a comma list',
      ',',
    ],
    runBy: [['day', 'week', 'month', 'year'], 'Group dates by', 'one run for the dates in each'],
    dateOrder: [['dmy', 'mdy', 'ymd'], 'Order in a date', 'how to read a date such as 03/04/2031'],
    visitColumns: [
      'text',
      'Columns of visits',
      'the columns that are each a run: a comma list, or FIRST..LAST',
    ],
    coversWhen: [
      'text',
      'Covers when',
      'a row covers only if this holds, such as "status=fail" or "score>=0.9"',
      ' and ',
    ],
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
  options: [...Object.values({ ...COLUMNS, ...OWN }), ...CELLS, LAYOUT.header, LAYOUT.within],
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
