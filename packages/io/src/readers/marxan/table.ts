import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { HeadedTable, sameHeader } from '../../table/header.js';
import { Numbers } from '../../table/numbers.js';
import { openTable, type Row } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';

/** One of Marxan's files: a header with fixed names, in any order, over rows of numbers. */
export class MarxanTable {
  readonly headed: HeadedTable;
  readonly numbers: Numbers;

  private constructor(headed: HeadedTable) {
    this.headed = headed;
    this.numbers = new Numbers(headed, [...headed.headers.keys()]);
  }

  static async open(
    file: OpenFile,
    { delimiter, decimal = '.' }: ReadOptions,
  ): Promise<MarxanTable> {
    const isHeader = (cell: string): boolean => /^(?:id|pu|species|amount|cost)$/i.test(cell);
    const table = await openTable(file, { delimiter, decimal }, { isHeader });
    return new MarxanTable(new HeadedTable(table, table.head[0]));
  }

  rows(): Iterable<Row> {
    return this.headed.body({ whole: true });
  }

  /** The first column with one of these headers. */
  column(...names: readonly string[]): number | undefined {
    const { headers } = this.headed;
    return names
      .map((name) => headers.findIndex((cell) => sameHeader(cell, name)))
      .find((at) => at >= 0);
  }

  required(...names: readonly string[]): number {
    const column = this.column(...names);
    if (column !== undefined) return column;
    const problem = `no column is headed ${quote(names[0])}. The headers are ${this.headed.listed()}.`;
    throw this.error(this.headed.headerRow, undefined, `${problem} Add or rename one.`);
  }

  /** Ids are numbers, which R may write as 1e+05 and a spreadsheet as 12.0. */
  id(row: Row, column: number): string {
    const cell = row.cells[column] ?? '';
    if (cell === '') throw this.error(row, column, 'the cell is empty. Give an id on every row.');
    return /^\d+(?:\.\d*)?(?:e\+?\d+)?$/i.test(cell) && Number.isSafeInteger(Number(cell))
      ? String(Number(cell))
      : cell;
  }

  /** Whether the cell holds a value. Marxan's own mark for none is -1. */
  has(row: Row, column: number | undefined): column is number {
    return column !== undefined && !/^(?:|NA|-1(?:\.0*)?)$/.test(row.cells[column] ?? '');
  }

  /** Warns of each of these columns that asks for anything. */
  remarkOn(row: Row, consequences: Readonly<Record<string, string>>): void {
    const { headers, table } = this.headed;
    headers.forEach((header, column) => {
      const key = header.toLowerCase();
      if (!Object.hasOwn(consequences, key) || !(Number(row.cells[column]) > 0)) return;
      table.remarks.warn(`${table.name}, column ${quote(header)}`, consequences[key]);
    });
  }

  error(row: Row, column: number | undefined, problem: string): InputError {
    return new InputError(this.headed.place(row.number, column), problem);
  }
}
