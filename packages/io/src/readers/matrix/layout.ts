import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import type { ColumnRole, ReadOptions } from '../../reading.js';
import { headerKey, isTotal, type HeadedTable } from '../../table/header.js';
import { isMissing, parseYesNo } from '../../table/number-text.js';
import type { Table } from '../../table/table.js';
import type { Columns } from '../../table/columns.js';
import { isMark, isText, isValue } from './cells.js';
import { numberedVisits } from '../table/visits.js';
import { headedMatrix } from './header.js';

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
    const secondHoldsIds = second.every(Boolean) && second.some((cell) => !isValue(cell, options));
    // Scores that repeat are no ids, which are then in the column of text.
    const named =
      options.atLeast !== undefined && new Set(valuesOf(free[0])).size < sample.length
        ? free.find((at) => valuesOf(at).every(isText))
        : undefined;
    const first = named ?? (hasIndex && secondHoldsIds ? free[1] : free[0]);
    const values = valuesOf(first);
    if (isNumbered ? !values.every((cell) => isValue(cell, options)) : !holdsMarks(values))
      idColumn = first;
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

  if (options.cellColumns)
    return {
      headed,
      columns,
      idColumn,
      cellColumns: headed.columns(options.cellColumns, '--cell-columns'),
    };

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
  const visits =
    options.format || options.transpose || options.visitColumns === ''
      ? []
      : numberedVisits(headed);
  if (visits.length > 0) {
    const [first, last] = [visits[0], visits.at(-1) as number].map((at) => headers[at]);
    table.remarks.warn(
      table.name,
      `columns such as ${quote(first)} were read as elements. If each is a run, give --visit-columns ${quote(`${first}..${last}`)}; if not, --format matrix.`,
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
