import { InputError } from '@subcover/types';
import Papa from 'papaparse';
import type { OpenFile } from '../text/open.js';
import { TextWindow } from '../text/window.js';
import type { Row, TextLayout } from './table.js';

/** The rows of CSV and its kin, parsed a window at a time. */
export function* delimitedRows(file: OpenFile, layout: TextLayout): Iterable<Row> {
  const { delimiter, comments, firstRow } = layout;
  // The "fast" mode splits strings, which is the slower way on large files.
  const parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: false });
  const window = new TextWindow(file);
  let number = 0;
  let from = 0;
  let more: boolean;
  try {
    do {
      more = window.advance(from);
      const { data, errors, meta } = parser.parse(window.text, 0, more) as Papa.ParseResult<
        string[]
      >;
      // A fault in the row that the window cuts off may be mended by the rest of that row.
      const fault = errors.find(({ row = 0 }) => row < data.length);
      const spaced = window.text.includes(`${delimiter} `) && window.text.includes(' "');
      for (let at = 0; at < data.length; at++) {
        if (++number < firstRow) continue;
        if (at === fault?.row) throw quoteError(file, number, fault);
        const cells = spaced ? rejoinQuoted(data[at], delimiter) : data[at];
        if (!trimCells(cells) || (cells[0] !== '' && comments.includes(cells[0][0]))) continue;
        yield { number, cells, unfinished: !more };
      }
      from = data.length > 0 ? meta.cursor : 0;
    } while (more);
  } finally {
    window.close();
  }
}

/** False if every cell is empty. */
function trimCells(cells: string[]): boolean {
  let filled = false;
  for (let at = 0; at < cells.length; at++) {
    cells[at] = cells[at].trim();
    filled ||= cells[at] !== '';
  }
  return filled;
}

/** People type `a, "b, c"`, where strict CSV would want no space before the quote. */
function rejoinQuoted(cells: readonly string[], delimiter: string): string[] {
  const joined: string[] = [];
  let opened = -1;
  for (const cell of cells) {
    if (opened < 0 && /^ +"/.test(cell)) opened = joined.length;
    joined.push(cell);
    const trimmed = cell.trim();
    if (opened < 0 || !trimmed.endsWith('"') || (trimmed === '"' && opened === joined.length - 1)) {
      continue;
    }
    joined.push(joined.splice(opened).join(delimiter).trim().slice(1, -1).replaceAll('""', '"'));
    opened = -1;
  }
  return joined;
}

function quoteError(file: OpenFile, row: number, { code }: Papa.ParseError): InputError {
  return new InputError(
    `${file.name}, row ${row}`,
    code === 'MissingQuotes'
      ? 'a quote opens here and never closes. Close it, or check that the file is whole.'
      : 'a quoted cell goes on after its closing quote. Write a quote inside a cell as "".',
  );
}
