import { quote } from '@subcover/types/internal';
import type { Row, Table } from './shape.js';

const HEAD_ROWS = 1000;

/**
 * The rows without comments. Ids such as `#metoo` begin with a comment's mark too, so a marked line
 * that has the shape of the others is read if such ids come elsewhere, and else skipped aloud.
 */
export function withoutComments(
  { name, remarks, rows }: Pick<Table, 'name' | 'remarks' | 'rows'>,
  marks: string,
  { isCertain, isHeader }: { isCertain: boolean; isHeader?: (cell: string) => boolean },
): Table['rows'] {
  const widths = new Set<number>();
  const inIds = new Set<string>();
  let count = 0;
  for (const { cells, isMarked } of rows()) {
    if (isMarked) continue;
    widths.add(cells.length);
    const isId = (cell: string): boolean => cell.length > 1 && marks.includes(cell[0]);
    for (const cell of cells.slice(0, 2).filter(isId)) inIds.add(cell[0]);
    if (++count === HEAD_ROWS) break;
  }
  let warnedUpTo = 0;
  const isRead = ({ number, cells }: Row): boolean => {
    const [first] = cells;
    if (isCertain || !/^.[\p{L}\p{N}_]/u.test(first) || isHeader?.(first.slice(1))) return false;
    if (widths.size === 1 && !widths.has(cells.length)) return false;
    if (inIds.has(first[0])) {
      remarks.note(
        `${name}: ids begin with ${quote(first[0])}, so a line that begins with one was read. To skip such lines, give --comments "${first[0]}".`,
      );
    } else if (number > warnedUpTo) {
      warnedUpTo = number;
      remarks.tally(
        'comment',
        () =>
          `${name}, line ${number}: this was skipped as a comment. If ${quote(first)} is an id, give --comments "".`,
      );
    }
    return inIds.has(first[0]);
  };
  return function* () {
    for (const row of rows()) if (!row.isMarked || isRead(row)) yield row;
  };
}
