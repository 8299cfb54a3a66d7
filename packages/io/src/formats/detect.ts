import { InputError } from '@subcover/types';
import { reportKind } from '../coverage/report.js';
import { endsHeader } from '../graph/edge-layout.js';
import { KONECT } from '../graph/stated.js';
import type { Format, ReadOptions } from '../reading.js';
import { SPACES } from '../table/delimiter.js';
import { firstWideRow, HeadedTable, headerKey, isTotal } from '../table/header.js';
import { parseNumberText } from '../table/number-text.js';
import type { Table } from '../table/table.js';
import { headOf, type OpenFile } from '../text/open.js';
import { heads, pairHeader } from './columns.js';
import { fitsCostSets } from './cost-sets.js';
import { isMark } from './matrix-cells.js';
import { checkOrLibrary } from './or-library.js';

export function looksLikeJson(file: OpenFile): boolean {
  if (file.isWorkbook) return false;
  return file.extension === 'json' || /^\s*(?:\{\s*(?:["}]|$)|\[\s*[[{])/.test(headOf(file));
}

export function isMatrixMarket(file: OpenFile): boolean {
  return !file.isWorkbook && /^\s*%%?MatrixMarket/i.test(headOf(file));
}

/** The format, where the file leaves no real doubt. Otherwise the error asks for it. */
export async function detectFormat(
  file: OpenFile,
  options: ReadOptions,
  table: () => Promise<Table>,
): Promise<Format> {
  const format =
    (file.isWorkbook ? undefined : markedFormat(file)) ?? tableFormat(await table(), options);
  if (format) return format;
  throw new InputError(
    file.name,
    'the format is not clear from the file. Give --format edges (two nodes a line), sets (a set a ' +
      'line), cost-sets (a cost before each), matrix, table, gmt, orlib or rail.',
  );
}

function markedFormat(file: OpenFile): Format | undefined {
  const head = headOf(file);
  if (head.trim() === '' && file.extension !== 'json') return undefined;
  const report = reportKind(file);
  if (report !== undefined && report !== 'empty' && report !== 'afl-showmap') return 'coverage';
  if (isMatrixMarket(file)) return 'mtx';
  if (/^[cm]?[jt]s$/.test(file.extension)) {
    const fix = 'If its default export is an instance, give --format module, which runs it.';
    throw new InputError(file.name, `this is a program, not data. ${fix}`);
  }
  if (file.extension === 'gmt') return 'gmt';
  if (looksLikeJson(file)) return 'json';
  if (
    ['edges', 'edgelist'].includes(file.extension) ||
    KONECT.test(head.trimStart()) ||
    /^# ?FromNodeId\s+ToNodeId/m.test(head)
  )
    return 'edges';

  // Every count in these files must come out exactly, which a list of sets does not do by chance.
  const lines = head
    .trim()
    .split('\n', 20)
    .map((line) => line.trim().split(/\s+/));
  if (lines[0].length !== 2 || !lines.some((line) => line.length > 3) || Number(lines[0][1]) < 5)
    return undefined;
  const fitting = (['orlib', 'rail'] as const).filter((layout) => {
    try {
      return checkOrLibrary(file, layout);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

function tableFormat(table: Table, options: ReadOptions): Format | undefined {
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
