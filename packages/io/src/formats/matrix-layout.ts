import { InputError } from '@subcover/types';
import { quote, quoteSome } from '../model/printable.js';
import type { ColumnRole, ReadOptions } from '../reading.js';
import { firstWideRow, HeadedTable, headerKey, isTotal } from '../table/header.js';
import { isMissing, parseNumberText, parseYesNo } from '../table/number-text.js';
import type { Row, Table } from '../table/table.js';
import type { Columns } from './columns.js';
import { isUnreachable } from './distances.js';

export const ITEM_FACTS = ['cost', 'probability', 'attempts'] as const;
export const ELEMENT_FACTS = ['weight', 'demand'] as const;

const NOTES = /^$|note|comment|remark|description|extra|name/i;

export type MatrixFact = (typeof ITEM_FACTS | typeof ELEMENT_FACTS)[number];

export interface MatrixLayout {
  readonly headed: HeadedTable;
  /** The column of row ids, if there is one, and the columns of facts about a row. */
  readonly columns: Columns;
  readonly idColumn: number | undefined;
  /** The columns that stand for elements, or for items if the matrix is transposed. */
  readonly cellColumns: readonly number[];
}

/** Whether a header alone is enough to take a row or a column for this fact. */
export function isHeaded(fact: MatrixFact): boolean {
  return fact === 'cost' || fact === 'probability';
}

/**
 * Whether a row or a column that is named like a fact is an id after all, as the gene `proB` is: it
 * has only marks, and its name is not the plain word.
 */
export function onlyLooksLike(
  fact: MatrixFact,
  label: string,
  values: readonly string[],
  { name, remarks }: Table,
): boolean {
  const marks = values.map((cell) => (isMissing(cell) ? false : parseYesNo(cell)));
  const isOddlyCased = /\p{Ll}\p{Lu}/u.test(label);
  if (marks.includes(undefined) || !(marks.includes(false) || isOddlyCased)) return false;
  const isId = label.toLowerCase() !== fact || isOddlyCased;
  const [read, other] = isId
    ? ['an id', `the ${fact}, give --${fact}-column ${quote(label)}`]
    : [`the ${fact}`, `an id, give --${fact}-column ""`];
  remarks.warn(name, `${quote(label)} has only marks, and was read as ${read}. If it is ${other}.`);
  return isId;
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
  const { headed, isNumbered } = headedMatrix(table, options);
  const { headers, sample } = headed;
  const valuesOf = (column: number): string[] => sample.map(({ cells }) => cells[column] ?? '');
  const columns: Columns = {};
  for (const fact of options.transpose ? ELEMENT_FACTS : ITEM_FACTS) {
    const given = options[`${fact}Column`];
    if (given === undefined && !isHeaded(fact)) continue;
    const column = headed.column(fact, given);
    const isId =
      given === undefined &&
      column !== undefined &&
      onlyLooksLike(fact, headers[column], valuesOf(column), table);
    if (!isId) columns[fact] = column;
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
    const values = valuesOf(first);
    const fits = (cell: string): boolean =>
      options.within === undefined ? isMark(cell) : !isText(cell);
    if (isNumbered ? !values.every(fits) : !holdsMarks(values)) idColumn = first;
    if (
      idColumn !== undefined &&
      !hasIndex &&
      values.every(isMark) &&
      headerKey(headers[first]) !== role
    ) {
      table.remarks.warn(
        table.name,
        `the first column was read as ids. If it holds marks, give --${role}-column "".`,
      );
    }
  }
  if (idColumn === undefined && options[`${role}Column`] === undefined) {
    table.remarks.warn(
      table.name,
      `no column holds ids, so each ${role} is its row's number from 1. If the first column does, give --${role}-column 1.`,
    );
  }
  columns[role] = idColumn;
  if (!options.transpose && idColumn !== undefined) checkWayRound(headed, idColumn, options);

  const others = free.filter((at) => at !== idColumn && !(hasIndex && at === free[0]));
  const isAside = (at: number): boolean => {
    const filled = valuesOf(at).filter((cell) => !isMissing(cell));
    // One odd cell in a column of blanks is more likely a slip than a note.
    const fewest = NOTES.test(headers[at]) ? 1 : 2;
    return (filled.length >= fewest && filled.every(isText)) || isTotal(headers[at]);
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

/** Labels that belong to a transposed matrix would make the usual reading plainly wrong. */
function checkWayRound(headed: HeadedTable, idColumn: number, options: ReadOptions): void {
  const { headers, headerRow, sample } = headed;
  const costRow = sample.find(({ cells }) => headerKey(cells[idColumn] ?? '') === 'cost');
  const fix = 'If each row is an element, give --transpose; if not, give';
  if (options.itemColumn === undefined && headerKey(headers[idColumn]) === 'element') {
    throw new InputError(
      headed.place(headerRow.number, idColumn),
      `these look like elements. ${fix} --item-column.`,
    );
  }
  if (costRow && options.costColumn === undefined && headed.column('cost') === undefined) {
    throw new InputError(
      headed.place(costRow.number),
      `this looks like a row of costs. ${fix} --cost-column "".`,
    );
  }
}

function headedMatrix(
  table: Table,
  options: ReadOptions,
): { headed: HeadedTable; isNumbered: boolean } {
  const first = firstWideRow(table);
  const { cells } = first;
  if (options.header === undefined ? !isData(table, first, options) : options.header === 'yes') {
    return { headed: withCorner(table, first), isNumbered: false };
  }
  // Columns of ids are not counted.
  const skipped = Number(
    table.head.some((row) => row.number >= first.number && isText(row.cells[0])) ||
      (options.transpose ? options.elementColumn : options.itemColumn) === '1',
  );
  // A delimiter at the end of every row adds no column.
  const last = cells.length - 1 - Number(table.head.every((row) => !row.cells[cells.length - 1]));
  const numbers = cells.map((_, at) => (at < skipped || at > last ? '' : String(at + 1 - skipped)));
  return {
    headed: new HeadedTable(
      table,
      { ...first, number: first.number - 1, cells: numbers },
      { isMadeUp: true },
    ),
    isNumbered: true,
  };
}

/** Whether the first row holds marks or distances. Ids may be numbers too, so any doubt is said. */
function isData(table: Table, { number, cells }: Row, { within }: ReadOptions): boolean {
  const [corner, ...rest] = cells;
  const fits = (cell: string): boolean => (within === undefined ? isMark(cell) : !isText(cell));
  if (corner === '' || !rest.every(fits) || ['item', 'element'].includes(headerKey(corner)))
    return false;
  const own = (fits(corner) ? cells : rest).slice();
  while (own.at(-1) === '') own.pop();
  const countsUp = own.every(
    (cell, at) => /^\d+$/.test(cell) && Number(cell) === Number(own[0]) + at,
  );
  const areIds =
    new Set(own).size === own.length && !own.some((cell) => cell === '' || /^0[.,]\d/.test(cell));
  const isValues = fits(corner)
    ? !(countsUp && own.length > 2)
    : !areIds || (within === undefined && own.join() === '1,0');
  table.remarks.warn(
    table.name,
    isValues
      ? `row ${number} holds ${within === undefined ? 'marks' : 'distances'}, not headers, so each column's id is its number from 1. If it is a header, give --header yes.`
      : `row ${number} was taken as the header. If it is data, give --header no.`,
  );
  return isValues;
}

function withCorner(table: Table, first: Row): HeadedTable {
  const { cells } = first;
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
