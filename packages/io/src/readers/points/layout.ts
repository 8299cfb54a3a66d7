import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import type { Columns } from '../../table/columns.js';
import { headedOrNot } from '../../table/first-row.js';
import { firstWideRow, HeadedTable, headerKey } from '../../table/header.js';
import { isMissing, parseNumberText } from '../../table/number-text.js';
import type { Table } from '../../table/table.js';

export interface PointLayout {
  readonly headed: HeadedTable;
  readonly columns: Columns;
  /** The columns that hold each row's numbers. */
  readonly features: readonly number[];
}

/** Columns that are seldom meant as a point's own numbers, and the option that would take each. */
const ADVICE = new Map([
  ...['label', 'target', 'class', 'clas', 'cluster'].map((key) => [key, '--skip-columns'] as const),
  ['price', '--cost-column'],
  ['weight', '--weight-column'],
  ['attempt', '--attempts-column'],
]);

export function pointLayout(table: Table, options: ReadOptions): PointLayout {
  const headed = headedPoints(table, options);
  const { headers } = headed;
  const given = (role: keyof Columns): string | undefined => options[`${role}Column`];
  const columns: Columns = {};
  for (const role of ['item', 'cost', 'probability', 'run'] as const)
    columns[role] = headed.column(role, given(role));
  for (const role of ['element', 'weight', 'attempts'] as const)
    columns[role] = headed.column(role, given(role) ?? '');
  const skipped = (options.skipColumns?.split(',') ?? []).map((name) => {
    const column = headed.find(name.trim());
    if (column !== undefined) return column;
    const problem = `there is no column ${quote(name)} for --skip-columns. The headers are ${headed.listed()}.`;
    throw new InputError(headed.place(headed.headerRow.number), problem);
  });
  const taken = [...Object.values(columns), ...skipped];
  const free = [...headers.keys()].filter(
    (at) => !taken.includes(at) && (headers[at] !== '' || cellsOf(headed, at).length > 0),
  );
  if (given('item') === undefined) columns.item ??= idColumn(headed, free);

  const others = free.filter((at) => at !== columns.item);
  const isAside = (at: number): boolean => holdsText(headed, at) || isIndex(headed, at);
  const asides = others.filter(isAside).map((at) => headers[at] || String(at + 1));
  if (asides.length > 0)
    table.remarks.warn(table.name, `columns of text or ids were not used: ${quoteSome(asides)}.`);
  const features = others.filter((at) => !isAside(at));
  if (features.length === 0) {
    const fix = 'Give an id and some numbers in each row, or check --delimiter.';
    throw new InputError(
      table.name,
      `none of the columns ${headed.listed()} holds numbers. ${fix}`,
    );
  }
  for (const header of features.map((at) => headers[at])) {
    const flag = ADVICE.get(headerKey(header));
    const taken = `the column ${quote(header)} was read as one of each row's numbers.`;
    if (flag) table.remarks.warn(table.name, `${taken} If it is not, name it in ${flag}.`);
  }
  return { headed, columns, features };
}

/** Data frames head their columns 0, 1, 2 and so on, which looks like data. */
function headedPoints(table: Table, options: ReadOptions): HeadedTable {
  const first = firstWideRow(table);
  const [corner, ...rest] = first.cells;
  const counts = (cells: readonly string[]): boolean =>
    ['0', '1'].includes(cells[0]) && cells.every((cell, at) => cell === String(+cells[0] + at));
  const isNamed = ['', 'id', 'item'].includes(headerKey(corner));
  const isCounted = (rest.length > 2 && counts(first.cells)) || (rest.length > 3 && counts(rest));
  return options.header === undefined && (isNamed || isCounted)
    ? new HeadedTable(table, first)
    : headedOrNot(table, first, options);
}

function idColumn(headed: HeadedTable, free: readonly number[]): number | undefined {
  const { headers, table } = headed;
  const [first, second] = free;
  const named = free.find((at) => /^(?:id|name|.+[ _]id)$/i.test(headers[at]));
  const isFramed = first !== undefined && isIndex(headed, first);
  if (first !== undefined && holdsText(headed, first)) return first;
  const found = named ?? free.slice(0, 2).find((at) => holdsText(headed, at));
  if (found !== undefined || isFramed) return found ?? first;
  const stemOf = (at: number): string => headers[at]?.replace(/\d+/g, '').replace(/^[xyz]$/i, 'x');
  const isOwn =
    second !== undefined &&
    stemOf(first) !== stemOf(second) &&
    cellsOf(headed, first).every((cell) => /^\d+$/.test(cell));
  table.remarks.warn(
    table.name,
    isOwn
      ? `the column ${quote(headers[first])} was read as ids. If it is one of each row's numbers, give --item-column "".`
      : "no column holds ids, so each item is its row's number from 1. If the first column does, give --item-column 1.",
  );
  return isOwn ? first : undefined;
}

function cellsOf({ sample }: HeadedTable, column: number): string[] {
  return sample.map(({ cells }) => cells[column] ?? '').filter((cell) => !isMissing(cell));
}

/** A few odd cells among numbers are slips, which are refused where they stand. */
function holdsText(headed: HeadedTable, column: number): boolean {
  const cells = cellsOf(headed, column);
  const isText = (cell: string): boolean =>
    Number.isNaN(Number(cell)) && (/^[A-Z]{3}\d/.test(cell) || !parseNumberText(cell));
  return cells.length > 0 && cells.every(isText);
}

/** The row numbers that data frames write. */
function isIndex(headed: HeadedTable, column: number): boolean {
  return (
    headed.headers.some(Boolean) &&
    /^(?:|#|index|unnamed: 0|\.\.\.1)$/i.test(headed.headers[column]) &&
    cellsOf(headed, column).every((cell) => /^\d+$/.test(cell))
  );
}
