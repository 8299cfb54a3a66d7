import { quote } from '../model/printable.js';
import { headerKey, type HeadedTable } from './header.js';
import { isMissing } from './number-text.js';
import type { Row } from './table.js';

const ROW_EACH = 'Give each element a row of its own.';
const LIST_SEPARATOR = /\s?[;,|]\s?/;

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

/** Warns of ids that were probably meant as no element, or as several. */
export function remarkOnElementIds({ table }: HeadedTable, ids: readonly string[]): void {
  const blank = ids.find((id) => isMissing(id) || saysNothing(id));
  if (blank !== undefined) {
    const fix = 'If it means that there is none, leave the cell empty.';
    table.remarks.warn(table.name, `${quote(blank)} was read as an element's id. ${fix}`);
  }
  const list = likelyList(ids);
  if (list !== undefined) {
    const problem = `${quote(list)} looks like a list, but was read as one element.`;
    table.remarks.warn(table.name, `${problem} ${ROW_EACH}`);
  }
}

/** Names such as "Lee, Ann" and "3,4" have a fixed number of parts. Lists that overlap seldom do. */
function likelyList(ids: readonly string[]): string | undefined {
  const sampled = ids.filter((id) => LIST_SEPARATOR.test(id)).slice(0, 1000);
  const holders = new Map<string, { id: string; length: number }>();
  for (const id of sampled) {
    const parts = id.split(LIST_SEPARATOR, 1000).filter(Boolean);
    if (parts.length < 2) continue;
    for (const part of parts) {
      if ((holders.get(part)?.length ?? parts.length) !== parts.length) return id;
      holders.set(part, { id, length: parts.length });
    }
  }
  if (holders.size === 0) return undefined;
  const alone = ids.find((id) => holders.has(id));
  return alone === undefined ? undefined : holders.get(alone)?.id;
}
