import { familyNamed } from '@subcover/families';
import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import type { ColumnRole, ReadOptions } from '../../reading.js';
import { findColumns, type Columns } from '../../table/columns.js';
import { Condition } from '../../table/condition.js';
import { headerKey, type HeadedTable } from '../../table/header.js';
import { isSpeciesHeader, visitColumns } from './visits.js';
import { elementColumns } from './wide.js';

/** Where a table's rows say what was tried, when, and what it covered. */
export interface Layout {
  readonly headed: HeadedTable;
  readonly columns: Columns;
  /** The columns that name a run between them. */
  readonly runs: readonly number[];
  /** In a wide log, the columns that are each a visit, or each an element. */
  readonly visits: readonly number[];
  readonly elements: readonly number[];
  /** The column of amounts. */
  readonly amount?: number;
  /** The column of each item's chance to work. */
  readonly works?: number;
  readonly condition?: Condition;
  readonly unused: readonly number[];
}

export function tableLayout(headed: HeadedTable, options: ReadOptions): Layout {
  const { headers, table } = headed;
  const named = options.runColumn ? headed.columns(options.runColumn, '--run-column') : undefined;
  const columns = findColumns(headed, options, named?.[0]);
  const runs = named ?? (columns.run === undefined ? [] : [columns.run]);
  const condition = options.coversWhen ? new Condition(headed, options.coversWhen) : undefined;
  const visits = visitColumns(headed, options);
  const amount = amountColumn(headed, columns, options);
  const works = worksColumn(headed, columns, options, runs.length + visits.length > 0);
  const free = (): number[] => {
    const used = new Set([
      ...Object.values(columns),
      amount,
      works,
      ...runs,
      ...visits,
      ...(condition?.columns ?? []),
    ]);
    return [...headers.keys()].filter((at) => !used.has(at));
  };
  if (visits.length > 0 && amount !== undefined)
    throw new InputError(
      '--amount-column',
      'here each visit has a column. Give a row to each run, or --visit-columns "".',
    );
  if (visits.length > 0) {
    if (options.elementColumn === undefined)
      columns.element ??= free().find((at) => isSpeciesHeader(headers[at]));
    if (options.itemColumn === undefined)
      columns.item ??=
        free().find((at) => headerKey(headers[at]) === 'site') ??
        free().find((at) => at < visits[0]);
    const read = `each of ${quoteSome(visits.map((at) => headers[at]))} was read as a run, in which an empty cell or NA was not measured.`;
    if (options.visitColumns) table.remarks.note(`${table.name}: ${read}`);
    else
      table.remarks.warn(
        table.name,
        `${read} To choose them, give --visit-columns; for none, --visit-columns "".`,
      );
  }
  const asksForCells = options.atLeast !== undefined || !!options.cellColumns;
  const mayBeWide =
    columns.element === undefined && runs.length > 0 && visits.length === 0 && amount === undefined;
  const elements =
    mayBeWide && (asksForCells || !condition) ? elementColumns(headed, free(), options) : [];

  const needed: ColumnRole[] = [];
  if (options.within !== undefined) needed.push('distance');
  if (visits.length === 0) needed.push('item');
  if (visits.length + elements.length === 0 && !condition) needed.push('element');
  const missing = needed.filter((role) => columns[role] === undefined);
  const usual = missing.length > 0 && familyNamed(options.family).format;
  if (usual) {
    const fix = `Give --format ${usual}, with --header yes if the first row is a header.`;
    throw new InputError(table.name, `--family ${options.family} does not read pairs. ${fix}`);
  }
  checkFound(headed, missing, runs.length > 0);
  if (asksForCells && visits.length + elements.length === 0) {
    const flag = options.cellColumns ? '--cell-columns' : '--at-least';
    throw new InputError(
      table.name,
      `${flag} is for a matrix, or a log with a column for each element. To test a column of this table, give --covers-when, such as "count>=1".`,
    );
  }
  if (runs.length === 0 && (options.runBy || options.dateOrder))
    throw new InputError(
      options.runBy ? '--run-by' : '--date-order',
      'give --run-column too, to say where the dates are.',
    );
  if (columns.element === undefined && elements.length === 0)
    table.remarks.note(
      `${table.name}: no column holds elements, so the one element is "found". If one does, give --element-column.`,
    );
  const isElement = new Set(elements);
  return {
    headed,
    columns,
    runs,
    visits,
    elements,
    amount,
    works,
    condition,
    unused: free().filter((at) => !isElement.has(at)),
  };
}

/** A header alone says nothing, unless the family is given. */
function amountColumn(
  headed: HeadedTable,
  columns: Columns,
  options: ReadOptions,
): number | undefined {
  const { amountColumn: given, family } = options;
  if (!given && family !== 'amounts') return undefined;
  if (family !== undefined && family !== 'amounts')
    throw new InputError(
      '--amount-column',
      `it is for amounts, and not ${family}. Leave out --family.`,
    );
  const column = headed.column('amount', given);
  const other = Object.entries(columns).find(([, at]) => at !== undefined && at === column);
  if (other === undefined) return column;
  const place = headed.place(headed.headerRow.number);
  throw new InputError(
    place,
    `the ${other[0]} and the amount are the same column. Give each its own.`,
  );
}

/** A column that is named for this is no longer taken for each row's chance by its header. */
function worksColumn(
  headed: HeadedTable,
  columns: Columns,
  { itemProbabilityColumn: given, probabilityColumn }: ReadOptions,
  isLog: boolean,
): number | undefined {
  const flag = '--item-probability-column';
  if (!given) return undefined;
  if (isLog) throw new InputError(flag, 'the runs of a log tell the chances. Leave it out.');
  const [column, ...others] = headed.columns(given, flag);
  if (columns.probability === column && probabilityColumn === undefined) delete columns.probability;
  if (others.length > 0 || Object.values(columns).includes(column))
    throw new InputError(flag, 'name one column, which has no other role.');
  return column;
}

function checkFound(headed: HeadedTable, missing: readonly ColumnRole[], hasRuns: boolean): void {
  if (missing.length === 0) return;
  const flags = missing.map((role) => `--${role}-column`).join(' and ');
  const wide = hasRuns
    ? '--at-least 1 if each element has a column of counts'
    : '--format matrix if each element has a column';
  const others = missing.includes('element')
    ? `, or ${wide}, or --covers-when if a column says which tries succeeded`
    : '';
  throw new InputError(
    headed.place(headed.headerRow.number),
    `no column is headed ${missing.map(quote).join(' or ')}. The headers are ${headed.listed()}. ` +
      `Say which to use with ${flags}, or give --header no if that row is data${others}.`,
  );
}
