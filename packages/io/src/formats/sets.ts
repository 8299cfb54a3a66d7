import { ModelBuilder } from '../model/builder.js';
import type { ReadOptions } from '../reading.js';
import { SPACES } from '../table/delimiter.js';
import { openTable, rowPlace } from '../table/table.js';
import type { OpenFile } from '../text/open.js';
import type { Parsed } from './parsed.js';

/** One set a line. An item's id is its line's number. */
export async function readSets(file: OpenFile, options: ReadOptions): Promise<Parsed> {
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
  let line = 0;
  const builder = new ModelBuilder({ place: () => rowPlace(table, line) });
  for (const { number, cells } of table.rows()) {
    line = number;
    const branch = builder.branch(builder.item(String(number)));
    for (const cell of cells) if (cell !== '') builder.cover(branch, builder.element(cell));
  }
  return { model: builder.build() };
}
