import { quote } from '@subcover/types/internal';
import { headerKey, type HeadedTable } from './header.js';
import { isMissing } from './number-text.js';
import type { Row } from './table.js';

const ROW_EACH = 'Give each element a row of its own.';

/** What people write where an item covered nothing. */
export function saysNothing(cell: string): boolean {
  return /^(?:none|nothing|nil)$/i.test(cell);
}

/** Gives a check for rows whose elements run on to the right of the element column. */
export function spillCheck(
  headed: HeadedTable,
  columns: { readonly element?: number },
): (row: Row) => void {
  const { element = Infinity } = columns;
  const used = Object.values(columns);
  const spills = (header: string, at: number): boolean =>
    at > element &&
    !used.includes(at) &&
    (header === '' ? at === element + 1 : /^element[ .]?\d+$/.test(headerKey(header)));
  const column = headed.headers.findIndex(spills);
  return ({ number, cells }) => {
    if (column < 0 || !cells[column]) return;
    headed.table.remarks.tally(
      'spill',
      () =>
        `${headed.place(number, column)}: ${quote(cells[column])} was not read, ` +
        `since it is outside the element column. ${ROW_EACH}`,
    );
  };
}

/** Warns of ids that were probably meant as no element. */
export function remarkOnBlankIds({ table }: HeadedTable, ids: readonly string[]): void {
  const blank = ids.find((id) => isMissing(id) || saysNothing(id));
  if (blank !== undefined) {
    const fix = 'If it means that there is none, leave the cell empty.';
    table.remarks.warn(table.name, `${quote(blank)} was read as an element's id. ${fix}`);
  }
}
