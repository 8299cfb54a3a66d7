import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import { distance } from 'fastest-levenshtein';
import { oncePerSource } from '../readers/reader.js';
import type { ColumnRole, ReadOptions, TableLayout } from '../reading.js';
import { headedOrNot } from './first-row.js';
import { firstWideRow, HeadedTable, headerKey, sameHeader } from './header.js';
import { openTable, type Row, type Table } from './table.js';

const ROLES = [
  'item',
  'element',
  'probability',
  'cost',
  'run',
  'weight',
  'demand',
  'distance',
  'attempts',
  'flag',
] as const;

/** These headers mean different things in different files. */
const ONLY_IF_GIVEN: readonly ColumnRole[] = ['weight', 'demand', 'attempts', 'flag'];

const LABELS = /^(?:|#|index|unnamed: 0|row|no\.?|(?:.*[ _])?id|lat(?:itude)?|lon(?:gitude)?)$/i;

export type Columns = Partial<Record<ColumnRole, number>>;

/** Headers that are not taken on their own word, and what to do if they were meant. */
const ADVICE = new Map([
  ['weight', "If it is each element's worth, give --weight-column."],
  [
    'demand',
    "If it is each element's worth, give --weight-column; if it is how many items each needs, --demand-column.",
  ],
  ['distance', 'To cover only what is near, give --within.'],
  [
    'attempt',
    'If it is how often each item may be tried, give --attempts-column; if it numbers past runs, --run-column.',
  ],
  ['tried', 'If this is a sheet of results, give it as --observed, after the instance.'],
  ['price', "If it is each item's cost, give --cost-column."],
  ['chance', 'If it is a probability, give --probability-column.'],
  ['p', 'If it is a probability, give --probability-column.'],
]);

export function heads(cell: string, role: ColumnRole, options: ReadOptions): boolean {
  const given = options[`${role}Column`];
  if (given === undefined) return headerKey(cell) === role;
  const names = role === 'run' ? [given, ...given.split(',')] : [given];
  return names.some((name) => name !== '' && sameHeader(cell, name));
}

/** The source as rows of cells, parted so as to show the headers that are looked for. */
export const tableIn = oncePerSource((source, options: ReadOptions) =>
  openTable(source, options, {
    isHeader: (cell) => ROLES.some((role) => heads(cell, role, options)),
  }),
);

/** The row that heads both an item column and an element column. */
export function pairHeader(table: Table, options: ReadOptions): Row | undefined {
  const has = ({ cells }: Row, role: ColumnRole): boolean =>
    cells.some((cell) => heads(cell, role, options) && !/^\d+$/.test(cell));
  const rows =
    options.header === undefined
      ? table.head
      : options.header === 'yes'
        ? [firstWideRow(table)]
        : [];
  return rows.find((row) => has(row, 'item') && has(row, 'element'));
}

export function headedPairs(table: Table, options: ReadOptions): HeadedTable {
  const known = pairHeader(table, options);
  if (known) return new HeadedTable(table, known);
  const first = firstWideRow(table);
  const isByNumber = [options.itemColumn, options.elementColumn].every(
    (given) => /^\d+$/.test(given ?? '') && Number(given) <= first.cells.length,
  );
  const isInDoubt =
    isByNumber && !first.cells.some((cell) => ROLES.some((role) => headerKey(cell) === role));
  return isInDoubt || options.header
    ? headedOrNot(table, first, options)
    : new HeadedTable(table, first);
}

/** Which column of a long table is which. `run` is the first of those that `runColumn` names. */
export function findColumns(headed: HeadedTable, options: ReadOptions, run?: number): Columns {
  const columns: Columns = {};
  const headerPlace = headed.place(headed.headerRow.number);
  const taken = (column?: number): ColumnRole | undefined =>
    column === undefined ? undefined : ROLES.find((role) => columns[role] === column);
  for (const role of ROLES) {
    const given = options[`${role}Column`];
    const column =
      role === 'run' ? run : given === undefined ? undefined : headed.column(role, given);
    const other = taken(column);
    if (other) {
      throw new InputError(
        headerPlace,
        `--${other}-column and --${role}-column are the same column. Give each its own.`,
      );
    }
    columns[role] = column;
  }
  for (const role of ROLES) {
    if (options[`${role}Column`] !== undefined || ONLY_IF_GIVEN.includes(role)) continue;
    if (role === 'distance' && options.within === undefined) continue;
    const column = headed.column(role);
    if (!taken(column)) columns[role] = column;
  }
  if (columns.distance !== undefined) guessEnds(headed, columns);
  if (options.header === 'no') {
    const free = [...headed.headers.keys()].filter((at) => !taken(at));
    for (const role of ['item', 'element'] as const) columns[role] ??= free.shift();
  }
  return columns;
}

/** Distance tables go from a site to a place, under any number of names. */
function guessEnds(headed: HeadedTable, columns: Columns): void {
  const free = unusedColumns(headed, columns).filter(
    (at) => !ADVICE.has(headerKey(headed.headers[at])),
  );
  const missing = (['item', 'element'] as const).filter((role) => columns[role] === undefined);
  if (missing.length === 0 || free.length !== missing.length) return;
  missing.forEach((role, at) => (columns[role] = free[at]));
  const guesses = missing.map((role, at) => `${quote(headed.headers[free[at]])} as the ${role}`);
  const flags = missing.map((role) => `--${role}-column`).join(' and ');
  headed.table.remarks.warn(
    headed.table.name,
    `took ${guesses.join(' and ')}. If that is wrong, give ${flags}.`,
  );
}

function unusedColumns({ headers }: HeadedTable, columns: Columns): number[] {
  const used = Object.values(columns);
  return [...headers.keys()].filter((at) => headers[at] !== '' && !used.includes(at));
}

/** Remarks on the columns that are not read, and gives those that had no warning and are no labels. */
export function unreadColumns(
  { headed, columns, unused }: { headed: HeadedTable; columns: Columns; unused: readonly number[] },
  options: ReadOptions,
): number[] {
  const { headers, table } = headed;
  const named = unused.map((at) => headers[at]).filter(Boolean);
  if (named.length > 0)
    table.remarks.note(`${table.name}: columns not used: ${quoteSome(named, 12)}.`);
  const unexplained = unused.filter((at) => {
    const advice = adviceOn(headers[at], columns, options);
    if (advice)
      table.remarks.warn(table.name, `the column ${quote(headers[at])} was not used. ${advice}`);
    return !advice && (!LABELS.test(headers[at]) || !headers.some(Boolean));
  });
  return options.flagColumn === undefined && options.coversWhen === undefined ? unexplained : [];
}

function adviceOn(header: string, columns: Columns, options: ReadOptions): string | undefined {
  const key = headerKey(header);
  const meant = (['probability', 'cost'] as const).find(
    (role) =>
      columns[role] === undefined &&
      options[`${role}Column`] === undefined &&
      (key.includes(role) || (key[0] === role[0] && distance(key, role) <= role.length / 4)),
  );
  return meant ? `If it is the ${meant}, give --${meant}-column.` : ADVICE.get(key);
}

export function layoutOf({ headers }: Pick<HeadedTable, 'headers'>, columns: Columns): TableLayout {
  const named = ROLES.flatMap((role) => {
    const column = columns[role];
    return column === undefined ? [] : [[role, headers[column] || String(column + 1)]];
  });
  return { headers, columns: Object.fromEntries(named) as TableLayout['columns'] };
}
