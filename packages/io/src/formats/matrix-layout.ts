import { InputError } from '@subcover/types';
import { quote, quoteSome } from '../model/printable.js';
import type { ColumnRole, ReadOptions } from '../reading.js';
import { firstWideRow, HeadedTable, headerKey, isTotal } from '../table/header.js';
import { isMissing, parseNumberText, parseYesNo } from '../table/number-text.js';
import type { Row, Table } from '../table/table.js';
import type { Columns } from './columns.js';
import { isUnreachable } from './distances.js';

export const ITEM_FACTS = ['cost', 'probability'] as const;
export const ELEMENT_FACTS = ['weight', 'demand'] as const;

export type MatrixFact = (typeof ITEM_FACTS | typeof ELEMENT_FACTS)[number];

export interface MatrixLayout {
  readonly headed: HeadedTable;
  /** The column of row ids, if there is one, and the columns of facts about a row. */
  readonly columns: Columns;
  readonly idColumn: number | undefined;
  /** The columns that stand for elements, or for items if the matrix is transposed. */
  readonly cellColumns: readonly number[];
}

/** Whether a cell could stand in a matrix of marks and probabilities. */
export function isMark(cell: string): boolean {
  if (isMissing(cell) || parseYesNo(cell) !== undefined) return true;
  const number = parseNumberText(cell);
  return number !== undefined && (number.isPercentage || number['.'] <= 1 || number[','] <= 1);
}

function isText(cell: string): boolean {
  return !isMark(cell) && !isUnreachable(cell) && !/^nan$/i.test(cell) && !parseNumberText(cell);
}

export function matrixLayout(table: Table, options: ReadOptions): MatrixLayout {
  const headed = headedMatrix(table);
  const { headers, sample } = headed;
  const valuesOf = (column: number): string[] => sample.map(({ cells }) => cells[column] ?? '');
  const columns: Columns = {};
  for (const fact of options.transpose ? ELEMENT_FACTS : ITEM_FACTS) {
    const given = options[`${fact}Column`];
    if (given !== undefined || !options.transpose) columns[fact] = headed.column(fact, given);
  }
  const free = [...headers.keys()].filter(
    (at) =>
      !Object.values(columns).includes(at) && (headers[at] !== '' || valuesOf(at).some(Boolean)),
  );

  const role: ColumnRole = options.transpose ? 'element' : 'item';
  const hasIndex = free.length > 1 && isIndex(headers[free[0]], valuesOf(free[0]));
  let idColumn = headed.column(role, options[`${role}Column`]);
  if (idColumn === undefined && options[`${role}Column`] === undefined && free.length > 0) {
    const second = valuesOf(free[1]);
    const secondHoldsIds =
      second.every(Boolean) &&
      second.some(options.within === undefined ? (cell) => !isMark(cell) : isText);
    const first = hasIndex && secondHoldsIds ? free[1] : free[0];
    if (!holdsMarks(valuesOf(first))) idColumn = first;
  }
  if (idColumn === undefined) {
    table.remarks.warn(
      table.name,
      `no column holds ids, so each ${role} is its row's number from 1.`,
    );
  }
  columns[role] = idColumn;

  const others = free.filter((at) => at !== idColumn && !(hasIndex && at === free[0]));
  const isAside = (at: number): boolean => {
    const filled = valuesOf(at).filter((cell) => !isMissing(cell));
    return (filled.length > 0 && filled.every(isText)) || isTotal(headers[at]);
  };
  const asides = others.filter(isAside).map((at) => headers[at]);
  if (asides.length > 0) {
    table.remarks.warn(
      table.name,
      `columns that hold text or totals were not used: ${quoteSome(asides)}.`,
    );
  }
  const cellColumns = others.filter((at) => !isAside(at));
  if (cellColumns.length === 0) {
    const fix = 'Check --delimiter, or give --format table if each row is an item and an element.';
    throw new InputError(
      table.name,
      `none of the columns ${headed.listed()} holds marks or probabilities. ${fix}`,
    );
  }
  return { headed, columns, idColumn, cellColumns };
}

function headedMatrix(table: Table): HeadedTable {
  const first = firstWideRow(table);
  const { cells } = first;
  if (holdsMarks(cells) && cells[0] !== '') {
    table.remarks.warn(
      table.name,
      `row ${first.number} holds marks, not headers, so each column's id is its number from 1.`,
    );
    const numbered: Row = {
      ...first,
      number: first.number - 1,
      cells: cells.map((_, at) => String(at + 1)),
    };
    return new HeadedTable(table, numbered);
  }
  // R writes no header above its row names.
  const below = table.head.filter(({ number }) => number > first.number);
  const lacksCorner =
    below.length > 0 &&
    cells[0] !== '' &&
    headerKey(cells[0]) !== 'item' &&
    below.every((row) => row.cells.length === cells.length + 1) &&
    below.some((row) => row.cells.at(-1) !== '');
  if (!lacksCorner) return new HeadedTable(table, first);
  table.remarks.warn(
    table.name,
    `the header is one cell short, so ${quote(cells[0])} was taken to head the second column.`,
  );
  return new HeadedTable(table, { ...first, cells: ['', ...cells] });
}

/** Ids such as 0 and 1 look like marks too, but ids do not repeat. */
function holdsMarks(cells: readonly string[]): boolean {
  return (
    cells.every(isMark) &&
    (new Set(cells).size < cells.length || cells.some((cell) => /^0[.,]\d/.test(cell)))
  );
}

/** The row numbers that data frames write. */
function isIndex(header: string, values: readonly string[]): boolean {
  return (
    /^(?:|#|index|unnamed: 0|\.\.\.1)$/i.test(header) &&
    values.every((value) => /^\d+$/.test(value))
  );
}
