import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../reading.js';
import { HeadedTable } from './header.js';
import { parseNumberText } from './number-text.js';
import type { Row, Table } from './table.js';

/** The table with an empty header above this row. */
export function unheaded(table: Table, first: Row): HeadedTable {
  const width = Math.max(...table.head.map(({ cells }) => cells.length));
  return new HeadedTable(table, {
    ...first,
    number: first.number - 1,
    cells: new Array<string>(width).fill(''),
  });
}

/** For a first row that no known header marks out: it is data if it looks like the rows below. */
export function headedOrNot(table: Table, first: Row, { header }: ReadOptions): HeadedTable {
  const headed = new HeadedTable(table, first);
  if (header !== undefined) return header === 'yes' ? headed : unheaded(table, first);
  const below = headed.sample.filter(({ cells }) => cells.join() !== first.cells.join());
  const votes = first.cells.map((cell, at) =>
    vote(cell, below.map(({ cells }) => cells[at]).filter(Boolean)),
  );
  if (votes.includes('header')) return headed;
  const isData = votes.includes('data');
  const row = `row ${first.number} (${quote(first.cells.join(' '))})`;
  table.remarks.warn(
    table.name,
    isData
      ? `${row} looks like the others, so it was read as data. If it is a header, give --header yes.`
      : `${row} was taken as the header. If it is data, give --header no.`,
  );
  return isData ? unheaded(table, first) : headed;
}

function vote(cell: string, below: readonly string[]): 'header' | 'data' | undefined {
  if (cell === '' || below.length === 0) return undefined;
  if (below.every(parseNumberText)) return parseNumberText(cell) ? 'data' : 'header';
  const shape = (text: string): string => text.replace(/\d+/g, '0');
  return below.some((other) => shape(other) === shape(cell)) ? 'data' : undefined;
}
