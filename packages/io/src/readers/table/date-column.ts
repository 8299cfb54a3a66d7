import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { DATE_ORDERS, periodOf, readDate, type DateOrder, type Period } from '../../table/dates.js';
import type { HeadedTable } from '../../table/header.js';
import type { Row } from '../../table/table.js';

export interface DateColumn {
  /** For messages. */
  readonly column: number;
  textOf(row: Row): string;
}

/** Gives each row's date or period, in the one order of day, month and year that fits every row. */
export function dateReader(
  headed: HeadedTable,
  { column, textOf }: DateColumn,
  { runBy, dateOrder }: { runBy?: Period; dateOrder?: DateOrder },
): (row: Row) => string {
  const asker = runBy ? `--run-by ${runBy}` : dateOrder ? '--date-order' : '--run-order time';
  const refuse = (row: Row, problem: string): InputError =>
    new InputError(headed.place(row.number, column), `${quote(textOf(row))} ${problem}`);
  const cut = (date?: string): string | undefined => (date && runBy ? periodOf(date, runBy) : date);
  const fitting = (row: Row, orders: readonly DateOrder[]): DateOrder[] =>
    orders.filter((order) => readDate(textOf(row), order) !== undefined);

  let orders: readonly DateOrder[] = dateOrder ? [dateOrder] : DATE_ORDERS;
  let isSettled = dateOrder !== undefined;
  let settling: Row | undefined;
  /** Goes through the file only once a date turns out to be in doubt. */
  const settle = (): void => {
    for (const row of headed.body({ whole: false })) {
      const left = fitting(row, orders);
      if (left.length > 0 && left.length < orders.length) [orders, settling] = [left, row];
      if (orders.length === 1) break;
    }
    isSettled = true;
  };

  const read = (row: Row): string => {
    const dates = orders.map((order) => readDate(textOf(row), order));
    const [first, second] = new Set(dates.map(cut).filter(Boolean));
    if (!isSettled && new Set(dates).size > 1) {
      settle();
      return read(row);
    }
    if (second !== undefined)
      throw refuse(
        row,
        `may be ${first} or ${second}. Give --date-order ${fitting(row, orders).join(' or ')}, so that ${asker} can read it.`,
      );
    if (first !== undefined) return first;
    if (dates.some(Boolean))
      throw refuse(row, `is not exact enough for ${asker}. Give whole dates, or a longer period.`);
    if (fitting(row, DATE_ORDERS).length === 0)
      throw refuse(
        row,
        `is not a date, which ${asker} needs. Write it like 2031-04-15, or check --run-column.`,
      );
    const why = settling ? `as row ${settling.number} has it` : 'which --date-order gives';
    throw refuse(
      row,
      `is no date in the order ${orders[0]}, ${why}. Write every date alike, for ${asker}.`,
    );
  };
  let last = { text: '', date: '' };
  return (row) => {
    const text = textOf(row);
    if (text !== last.text) last = { text, date: read(row) };
    return last.date;
  };
}
