import { ModelBuilder } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { chooseDelimiter } from '../../table/delimiter.js';
import { openTable, rowPlace } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';

/** Enrichr writes a degree of membership after each gene, which is 1 in nearly all its libraries. */
const FULL_MEMBER = /,1(?:\.0+)?$/;

/** GSEA's gene sets: a name, a description, and then the elements. */
export async function readGmt(file: OpenFile, options: ReadOptions): Promise<Parsed> {
  const delimiter = (lines: readonly string[]): string =>
    lines.some((line) => line.includes('\t')) ? '\t' : chooseDelimiter(lines).replace(' ', '\t');
  const table = await openTable(file, options, { comments: '#', delimiter, hasPlainTabs: true });
  let line = 0;
  const place = (): string => rowPlace(table, line);
  const builder = new ModelBuilder({ place });
  for (const { number, cells } of table.rows()) {
    line = number;
    const [id, , ...elements] = cells.map(unquoted);
    if (id === '' || cells.length < 2) {
      throw new InputError(
        place(),
        'this is no set. Give a name, a description and the elements, with tabs between them.',
      );
    }
    const known = builder.itemCount;
    if (builder.item(id) < known)
      throw new InputError(
        place(),
        `the set ${quote(id)} comes twice. Merge the two, or rename one.`,
      );
    const branch = builder.branch(known);
    for (const cell of elements.map((each) => each.replace(FULL_MEMBER, '')).filter(Boolean)) {
      if (/,[\d.]+$/.test(cell)) {
        table.remarks.tally(
          'degree',
          () =>
            `${place()}: ${quote(cell)} was read as one id, with its number. If that is a weight, remove it.`,
        );
      }
      builder.cover(branch, builder.element(cell));
    }
  }
  return { model: builder.build() };
}

/** GMT has no quoting, but a spreadsheet that saves it adds some. */
function unquoted(cell: string): string {
  return cell.length > 1 && cell[0] === '"' && cell.endsWith('"')
    ? cell.slice(1, -1).replaceAll('""', '"').trim()
    : cell;
}
