import { visitColumns } from '../readers/table/visits.js';
import { oncePerSource } from '../readers/reader.js';
import { endsHeader } from '../readers/edges/layout.js';
import type { Format, ReadOptions } from '../reading.js';
import { SPACES } from './delimiter.js';
import { firstWideRow, HeadedTable, headerKey, isTotal } from './header.js';
import { parseNumberText } from './number-text.js';
import type { Table } from './table.js';
import { heads, pairHeader, tableIn } from './columns.js';
import { fitsCostSets } from '../readers/cost-sets/read.js';
import { isValue } from '../readers/matrix/cells.js';

/** Which format rows of cells are in, where they leave no real doubt. */
export const tableFormat = oncePerSource(async (source, options: ReadOptions) =>
  formatOf(await tableIn(source, options), options),
);

function formatOf(table: Table, options: ReadOptions): Format | undefined {
  if (pairHeader(table, options)) return 'table';
  if (options.transpose) return 'matrix';
  const headed = new HeadedTable(table, firstWideRow(table));
  const { headers, sample } = headed;
  const hasDistances =
    options.distanceColumn || headers.some((cell) => headerKey(cell) === 'distance');
  if (options.undirected || options.directed) return 'edges';
  if (hasDistances || options.elementColumn || options.runColumn) return 'table';
  if (options.coversWhen || options.runBy || visitColumns(headed, options).length > 0)
    return 'table';
  // In a matrix no item has two rows.
  const [item, run] = (['item', 'run'] as const).map((role) =>
    headers.findIndex((cell) => heads(cell, role, options)),
  );
  if (item >= 0 && run >= 0 && new Set(sample.map(({ cells }) => cells[item])).size < sample.length)
    return 'table';
  if (options.atLeast !== undefined || options.cellColumns) return 'matrix';
  if (endsHeader(table)) return 'edges';

  if (table.head.some(({ cells }) => cells.length > 2) && fitsCostSets(table)) return 'cost-sets';

  const hasWords = headers.some((cell) => cell !== '' && !parseNumberText(cell));
  if (table.delimiter === SPACES || !(hasWords || headers[0] === '')) return undefined;
  const marked = [...headers.keys()].filter(
    (at) =>
      headers[at] !== '' &&
      !heads(headers[at], 'probability', options) &&
      !heads(headers[at], 'cost', options) &&
      sample.every(({ cells }) => isValue(cells[at] ?? '', options) || cells.some(isTotal)),
  );
  const named = headers.filter(Boolean).length;
  return sample.length > 0 && marked.length >= Math.max(2, (named - 2) / 2)
    ? 'matrix'
    : hasWords
      ? 'table'
      : undefined;
}
