import type { FamilyReading, SideSource, SideTable } from '@subcover/model';
import { chooseReader } from './readers/choose.js';
import { asTable, readWith } from './readers/read-with.js';
import type { ReadInstanceOptions } from './readers/reader.js';
import type { OpenFile } from './text/open.js';

/** What a family is told of a file, and how it reads the files that its own options name. */
export function familyReading(
  file: OpenFile,
  options: ReadInstanceOptions,
): FamilyReading<ReadInstanceOptions> {
  const { name, remarks } = file;
  const { decimal, family, similarity, skipColumns, readers } = options;
  return {
    name,
    options,
    note: (text) => remarks.note(text),
    warn: (place, problem) => remarks.warn(place, problem),
    async read(source: SideSource) {
      const side = await file.open(source);
      const own = { decimal, family, similarity, skipColumns, readers };
      return (await readWith(await chooseReader(side, own), side, own)).model;
    },
    async table(source: SideSource): Promise<SideTable> {
      const { openTable } = await import('./table/table.js');
      const { firstWideRow, HeadedTable, idIn } = await import('./table/header.js');
      const table = await openTable(await asTable(await file.open(source), {}), { decimal });
      const headed = new HeadedTable(table, firstWideRow(table));
      return {
        name: table.name,
        headers: headed.headers,
        column: (role, given) => headed.column(role, given),
        rows: Array.from(headed.body({ whole: true }), (row) => ({
          cells: row.cells.map((_, column) => idIn(row, column)),
          place: (column) => headed.place(row.number, column),
        })),
      };
    },
  };
}
