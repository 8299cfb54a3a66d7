import { ModelBuilder } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { Numbers } from '../../table/numbers.js';
import { rowPlace, type Table } from '../../table/table.js';
import type { Parsed } from '../parsed.js';

/** A cost and then a set on each line, perhaps after the counts of elements and of sets. */
export function readCostSets(table: Table, { header }: ReadOptions): Parsed {
  const counts = header === 'no' ? undefined : statedCounts(table);
  let line = 0;
  const builder = new ModelBuilder({ place: () => rowPlace(table, line) });
  const numbers = new Numbers({ table, headers: [], place: (row) => rowPlace(table, row) }, [0]);
  for (const row of table.rows()) {
    line = row.number;
    if ((counts || header === 'yes') && line === table.head[0].number) continue;
    const item = builder.item(String(builder.itemCount + 1));
    builder.setCost(builder.branch(item), numbers.amount(row, 0));
    for (const cell of row.cells.slice(1))
      if (cell !== '') builder.cover(item, builder.element(cell));
  }
  if (counts && (counts.sets !== builder.itemCount || counts.elements < builder.elementCount)) {
    throw new InputError(
      rowPlace(table, table.head[0].number),
      `this states ${counts.elements} elements and ${counts.sets} sets, but ${builder.elementCount} and ${builder.itemCount} follow. ` +
        'Check that the file is whole. If the line is a cost and a set, give --header no.',
    );
  }
  if (counts && counts.elements > builder.elementCount) {
    table.remarks.warn(
      table.name,
      `it states ${counts.elements} elements, but its sets hold only ${builder.elementCount}.`,
    );
  }
  return { model: builder.build() };
}

function statedCounts({ head }: Table): { elements: number; sets: number } | undefined {
  const cells = head[0].cells.filter(Boolean);
  if (cells.length !== 2 || !cells.every((cell) => /^\d+$/.test(cell))) return undefined;
  return { elements: Number(cells[0]), sets: Number(cells[1]) };
}

/** Whether the first line counts the lines and the elements, if each line begins with a cost. */
export function fitsCostSets(table: Table): boolean {
  const counts = statedCounts(table);
  if (!counts) return false;
  const elements = new Set<string>();
  let sets = -1;
  for (const { cells } of table.rows()) {
    if (++sets === 0) continue;
    const own = cells.slice(1).filter(Boolean);
    if (sets > counts.sets || new Set(own).size < own.length) return false;
    for (const cell of own)
      if (!(Number(cell) <= counts.elements) || elements.add(cell).size > counts.elements)
        return false;
  }
  return sets === counts.sets && elements.size === counts.elements;
}

/** Warns if the first of some sets is more likely their counts. */
export function remarkOnCounts(table: Table, setCount: number): void {
  const { cells, number } = table.head[0];
  const isCounts =
    cells.length <= 2 &&
    cells.every((cell) => /^\d*$/.test(cell)) &&
    cells.includes(String(setCount - 1));
  if (!isCounts) return;
  table.remarks.warn(
    rowPlace(table, number),
    `${quote(cells.join(' '))} was read as a set, but may give counts. If so, give --header yes, or ` +
      '--format cost-sets if each set then begins with its cost; if not, --header no.',
  );
}
