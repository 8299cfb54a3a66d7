import { oncePerSource } from '../readers/reader.js';
import { endsHeader } from '../readers/edges/layout.js';
import type { Format, ReadOptions } from '../reading.js';
import { SPACES } from './delimiter.js';
import { firstWideRow, HeadedTable, headerKey, isTotal } from './header.js';
import { parseNumberText } from './number-text.js';
import type { Table } from './table.js';
import { heads, pairHeader, tableIn } from './columns.js';
import { fitsCostSets } from '../readers/cost-sets/read.js';
import { isMark } from '../readers/matrix/cells.js';

/** Which format rows of cells are in, where they leave no real doubt. */
export const tableFormat = oncePerSource(async (source, options: ReadOptions) =>
  formatOf(await tableIn(source, options), options),
);

function formatOf(table: Table, options: ReadOptions): Format | undefined {
  if (pairHeader(table, options)) return 'table';
  if (options.transpose) return 'matrix';
  const { headers, sample } = new HeadedTable(table, firstWideRow(table));
  const hasDistances =
    options.distanceColumn || headers.some((cell) => headerKey(cell) === 'distance');
  if (options.undirected || options.directed) return 'edges';
  if (hasDistances || options.elementColumn || options.runColumn) return 'table';
  if (endsHeader(table)) return 'edges';

  if (table.head.some(({ cells }) => cells.length > 2) && fitsCostSets(table)) return 'cost-sets';

  const hasWords = headers.some((cell) => cell !== '' && !parseNumberText(cell));
  if (table.delimiter === SPACES || !(hasWords || headers[0] === '')) return undefined;
  const fits = (cell: string): boolean =>
    isMark(cell) || (options.within !== undefined && !!parseNumberText(cell));
  const marked = [...headers.keys()].filter(
    (at) =>
      headers[at] !== '' &&
      !heads(headers[at], 'probability', options) &&
      !heads(headers[at], 'cost', options) &&
      sample.every(({ cells }) => fits(cells[at] ?? '') || cells.some(isTotal)),
  );
  const named = headers.filter(Boolean).length;
  return sample.length > 0 && marked.length >= Math.max(2, (named - 2) / 2)
    ? 'matrix'
    : hasWords
      ? 'table'
      : undefined;
}
