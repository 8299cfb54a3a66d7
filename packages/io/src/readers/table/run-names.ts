import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { DATE_ORDERS, isTimeOfDay, readDate } from '../../table/dates.js';
import { headerKey, idIn, type HeadedTable } from '../../table/header.js';
import type { Row } from '../../table/table.js';
import { dateReader, type DateColumn } from './date-column.js';

/** Gives the id of each row's run, from one column or several. Dates that matter become ISO 8601. */
export function runNamer(
  headed: HeadedTable,
  columns: readonly number[],
  options: ReadOptions,
): (row: Row) => string {
  const cellIn = (row: Row, column: number): string => {
    const cell = idIn(row, column);
    if (cell.length < 5 && isUnknown(cell)) {
      const problem = `${quote(cell)} was read as the name of a run. If the run is not known, remove the row.`;
      headed.table.remarks.tally('no run', () => `${headed.place(row.number, column)}: ${problem}`);
    }
    if (cell !== '') return cell;
    throw new InputError(
      headed.place(row.number, column),
      'the cell is empty. Give the run on every row.',
    );
  };
  const dated = datedPart(headed, columns, options, cellIn);
  const parts = columns
    .filter((column) => !dated?.columns.includes(column))
    .map((column) => (row: Row) => cellIn(row, column));
  if (dated) parts.unshift(dateReader(headed, dated, options));
  if (parts.length === 1) return parts[0];
  // Without quotes, "a b" and "c" would name the same run as "a" and "b c".
  const apart = (part: string): string => (/[ "]/.test(part) ? JSON.stringify(part) : part);
  return (row) => parts.map((part) => apart(part(row))).join(' ');
}

/** The columns that make up a date: a year and a month, or a date and perhaps a time. */
function datedPart(
  { headers, sample }: HeadedTable,
  columns: readonly number[],
  options: ReadOptions,
  cellIn: (row: Row, column: number) => string,
): (DateColumn & { columns: number[] }) | undefined {
  const joined = (
    own: number[],
    mark: string,
    tidy = (cell: string): string => cell,
  ): DateColumn & { columns: number[] } => ({
    column: own[0],
    columns: own,
    textOf: (row) => own.map((column) => tidy(cellIn(row, column))).join(mark),
  });
  const mostly = (column: number, fits: (cell: string) => boolean): boolean =>
    2 * sample.filter((row) => fits(idIn(row, column))).length > sample.length;
  const isDate = (text: string): boolean => DATE_ORDERS.some((order) => readDate(text, order));
  const isAsked = options.runBy !== undefined || options.dateOrder !== undefined;
  const [year, month, day] = [/^(?:year|yr|yyyy)$/, /^(?:month|mo|mon|mm)$/, /^(?:day|dy|dd)$/].map(
    (pattern) => columns.find((column) => pattern.test(headerKey(headers[column]))),
  );
  if (year !== undefined && month !== undefined) {
    const own = day === undefined ? [year, month] : [year, month, day];
    const isDated =
      mostly(year, (cell) => /^\d{4}$/.test(plain(cell))) &&
      mostly(month, (cell) => isDate(`2000-${plain(cell)}`));
    if (isAsked || isDated) return joined(own, '-', plain);
  }
  // A plain number is a date only if dates were asked for.
  const date = columns.find((column) =>
    mostly(column, (cell) => /\d[^\d.]|\..*\./.test(cell) && isDate(cell)),
  );
  if (!isAsked && (date === undefined || options.runOrder !== 'time')) return undefined;
  const first = date ?? columns.find((column) => mostly(column, isDate)) ?? columns[0];
  const time = columns.find((column) => column !== first && mostly(column, isTimeOfDay));
  return joined(time === undefined ? [first] : [first, time], ' ');
}

/** A data frame writes the month 2 as 2.0 once the column has a gap. */
function plain(cell: string): string {
  const number = Number(cell.normalize('NFKC').replace(/,0+$/, ''));
  return Number.isInteger(number) && cell !== '' ? String(number) : cell;
}

function isUnknown(cell: string): boolean {
  return cell === 'NA' || cell === 'NaN' || cell === '#N/A' || cell === 'null';
}

/** `Mon` and `mon` are the same run. */
export function runKey(id: string): string {
  return /^[ -@[-~]*$/.test(id) ? id : id.normalize('NFKC').toLowerCase();
}
