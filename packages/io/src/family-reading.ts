import type { FamilyReading, SideSource, SideTable } from '@subcover/model';
import { chooseReader } from './readers/choose.js';
import { parsedOf } from './readers/result.js';
import type { ReadOptions } from './reading.js';
import type { OpenFile } from './text/open.js';

/** What a family is told of a file, and how it reads the files that its own options name. */
export function familyReading(file: OpenFile, options: ReadOptions): FamilyReading<ReadOptions> {
  const { name, remarks } = file;
  const { decimal, family, similarity, skipColumns } = options;
  return {
    name,
    options,
    note: (text) => remarks.note(text),
    warn: (place, problem) => remarks.warn(place, problem),
    async read(source: SideSource) {
      const side = await file.open(source);
      const own = { decimal, family, similarity, skipColumns };
      const reader = await chooseReader(side, own);
      return (await parsedOf(await reader.read(side, own), reader.name, side)).model;
    },
    async table(source: SideSource): Promise<SideTable> {
      const { openTable } = await import('./table/table.js');
      const { firstWideRow, HeadedTable, idIn } = await import('./table/header.js');
      const table = await openTable(await file.open(source), { decimal });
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
