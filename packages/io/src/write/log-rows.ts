// Adds a run to a log as that log is written: in its columns, its delimiter and its words for a verdict.

import { InputError } from '@subcover/types';
import { tableLayout, type Layout } from '../readers/table/layout.js';
import type { ColumnRole, ReadOptions } from '../reading.js';
import { Remarks } from '../remarks.js';
import { headedPairs, tableIn } from '../table/columns.js';
import type { Row } from '../table/table.js';
import { openFile } from '../text/open.js';

export interface LoggedTry {
  readonly item: string;
  readonly covered: readonly string[];
  readonly seconds: number;
}

export interface LogRows {
  /** Whether the log has a column for the seconds. */
  readonly hasCosts: boolean;
  /** The rows of one try of the new run. */
  of(tried: LoggedTry): string;
}

/** The options that say how the log is written. */
export type LogOptions = Pick<
  ReadOptions,
  `${ColumnRole}Column` | 'coversWhen' | 'delimiter' | 'decimal'
>;

const WRITTEN = ['run', 'item', 'element', 'cost'];

/** The header of a new log that these options read. */
export function logHeader(options: LogOptions): string {
  const { runColumn = 'run', itemColumn = 'item', costColumn = 'cost', coversWhen } = options;
  const verdict = coversWhen?.split(/[<>!=≤≥≠]/)[0].trim();
  const element = options.elementColumn ?? (verdict ? undefined : 'element');
  const headers = [runColumn, itemColumn, element, verdict, costColumn].flatMap(
    (each) => each || [],
  );
  return line(headers, options.delimiter === 'tab' ? '\t' : (options.delimiter ?? ','), '\n');
}

/** `now` names the run, unless the log's runs are numbered. */
export async function logRows(
  name: string,
  text: string,
  options: LogOptions,
  now: Date,
): Promise<LogRows> {
  const file = await openFile({ name, bytes: new TextEncoder().encode(text) }, {}, new Remarks());
  const layout = tableLayout(headedPairs(await tableIn(file, options), options), options);
  const { headed, columns, runs, visits, elements } = layout;
  const { delimiter, decimal } = headed.table;
  const hasOthers = Object.entries(columns).some(
    ([role, at]) => at !== undefined && !WRITTEN.includes(role),
  );
  if (
    delimiter === undefined ||
    runs.length !== 1 ||
    visits.length + elements.length > 0 ||
    hasOthers
  ) {
    const fix =
      'Give a CSV file with one column each for the run, the item, and its element or verdict.';
    throw new InputError(name, `--append-log cannot add to a table of this layout. ${fix}`);
  }
  const rows = [...headed.body({ whole: true })];
  const cellsOf = (column: number = -1): string[] => rows.map(({ cells }) => cells[column] ?? '');
  const numbers = cellsOf(runs[0]).map(Number);
  const run = numbers.every(Number.isSafeInteger)
    ? String(numbers.reduce((most, each) => Math.max(most, each), 0) + 1)
    : now.toISOString();
  const mark =
    decimal ?? (cellsOf(columns.cost).some((cell) => /^\d+,(?!\d{3}$)\d+$/.test(cell)) ? ',' : '.');
  const blanks = [false, true].map((covers) => verdictRow(layout, rows, covers, options));
  const newline = text.includes('\r\n') ? '\r\n' : '\n';

  const rowOf = ({ item, seconds }: LoggedTry, element: string): string => {
    const cells = [...blanks[Number(element !== '')]];
    cells[runs[0]] = run;
    if (columns.item !== undefined) cells[columns.item] = item;
    if (columns.element !== undefined) cells[columns.element] = element;
    // Three decimals could be taken for thousands.
    if (columns.cost !== undefined) cells[columns.cost] = seconds.toFixed(4).replace('.', mark);
    return line(cells, delimiter, newline);
  };
  return {
    hasCosts: columns.cost !== undefined,
    of: (tried) =>
      (tried.covered.length > 0 ? tried.covered : ['']).map((id) => rowOf(tried, id)).join(''),
  };
}

/** A row that is empty but for its verdict: the log's commonest of that kind, or else a word that says so. */
function verdictRow(
  { headed, condition }: Layout,
  rows: readonly Row[],
  covers: boolean,
  { coversWhen = '' }: LogOptions,
): string[] {
  const rowWith = (cellOf: (column: number) => string): string[] =>
    headed.headers.map((_, column) => (condition?.columns.includes(column) ? cellOf(column) : ''));
  if (condition === undefined) return rowWith(() => '');

  const counts = new Map<string, number>();
  for (const row of rows.filter((each) => condition.holds(each) === covers)) {
    const key = JSON.stringify(rowWith((column) => row.cells[column] ?? ''));
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1]);
  if (commonest !== undefined) return JSON.parse(commonest[0]) as string[];

  const named = /[<>=≤≥≠]\s*([^<>=,]+)/.exec(coversWhen)?.[1].trim() ?? '';
  const words = [
    named,
    ...(/^[\d.]+$/.test(named) ? ['0', '1'] : covers ? ['failed'] : ['passed']),
  ];
  const word = words.find(
    (each) =>
      condition.holds({ number: 0, cells: rowWith(() => each), unfinished: false }) === covers,
  );
  if (word !== undefined) return rowWith(() => word);
  const kind = covers ? 'meets' : 'fails';
  throw new InputError(
    headed.table.name,
    `no row ${kind} --covers-when, so --append-log has no verdict to copy. Add one.`,
  );
}

function line(cells: readonly string[], delimiter: string, newline: string): string {
  const field = (cell: string): string =>
    /["\r\n]|^[#%]/.test(cell) || cell.includes(delimiter)
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  return cells.map(field).join(delimiter) + newline;
}
