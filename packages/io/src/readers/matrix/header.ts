import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { firstWideRow, HeadedTable, headerKey } from '../../table/header.js';
import { parseNumberText } from '../../table/number-text.js';
import type { Row, Table } from '../../table/shape.js';
import { holdsAmounts, isText, isValue } from './cells.js';

/** The matrix under its own header, or under numbers if it has none. */
export function headedMatrix(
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
function isData(table: Table, { number, cells }: Row, options: ReadOptions): boolean {
  const [corner, ...rest] = cells;
  const fits = (cell: string): boolean => isValue(cell, options);
  if (corner === '' || !rest.every(fits) || ['item', 'element'].includes(headerKey(corner)))
    return false;
  const own = (fits(corner) ? cells : rest).slice();
  while (own.at(-1) === '') own.pop();
  const countsUp = own.every(
    (cell, at) => /^\d+$/.test(cell) && Number(cell) === Number(own[0]) + at,
  );
  const areIds =
    new Set(own).size === own.length && !own.some((cell) => cell === '' || /^0[.,]\d/.test(cell));
  const areNumbers = own.every(parseNumberText);
  const isValues =
    !areIds ||
    (fits(corner)
      ? areNumbers && !(countsUp && own.length > 2)
      : !holdsAmounts(options) && own.join() === '1,0');
  table.remarks.warn(
    table.name,
    isValues
      ? `row ${number} holds ${!holdsAmounts(options) ? 'marks' : options.within === undefined ? 'numbers' : 'distances'}, not headers, so each column's id is its number from 1. If it is a header, give --header yes.`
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
