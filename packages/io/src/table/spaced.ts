import type { OpenFile } from '../text/open.js';
import { linesOf } from '../text/window.js';
import type { Row, TextLayout } from './table.js';

/** Rows whose cells are parted by runs of white space. */
export function* spacedRows(file: OpenFile, { comments, firstRow }: TextLayout): Iterable<Row> {
  for (const { number, text, unfinished } of linesOf(file)) {
    if (number < firstRow || comments.includes(text[0])) continue;
    yield { number, cells: text.split(/\s+/), unfinished };
  }
}
