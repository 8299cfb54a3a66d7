import { ModelBuilder } from '@subcover/model';
import type { ReadOptions } from '../../reading.js';
import { SPACES } from '../../table/delimiter.js';
import { openTable, rowPlace, type Table } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import { remarkOnCounts } from '../cost-sets/read.js';
import type { Parsed } from '../parsed.js';

export async function openSets(file: OpenFile, options: ReadOptions): Promise<Table> {
  const delimiter = (lines: readonly string[]): string => {
    if (file.extension === 'tsv') return '\t';
    const parts = (mark: string): boolean =>
      lines.filter((line) => line.includes(mark)).length >
      lines.filter((line) => !line.includes(mark) && /\S\s+\S/.test(line)).length;
    return [';', ','].find(parts) ?? SPACES;
  };
  const table = await openTable(file, options, { comments: '#', delimiter });
  if (table.delimiter === ',' || table.delimiter === ';') {
    table.remarks.note(
      `${table.name}: elements are parted by "${table.delimiter}". For spaces, give --delimiter space.`,
    );
  }
  return table;
}

/** One set a line. An item's id is its line's number. */
export function readSets(table: Table, { header }: ReadOptions): Parsed {
  let line = 0;
  const builder = new ModelBuilder({ place: () => rowPlace(table, line) });
  for (const { number, cells } of table.rows()) {
    line = number;
    if (header === 'yes' && number === table.head[0].number) continue;
    const branch = builder.branch(builder.item(String(number)));
    for (const cell of cells) if (cell !== '') builder.cover(branch, builder.element(cell));
  }
  if (header === undefined) remarkOnCounts(table, builder.itemCount);
  return { model: builder.build() };
}
