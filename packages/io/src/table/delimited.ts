import { InputError } from '@subcover/types';
import type { OpenFile } from '../text/open.js';
import { TextWindow } from '../text/window.js';
import { isCodeFence, type Row, type TextLayout } from './shape.js';

const [QUOTE, SPACE, NEWLINE] = [34, 32, 10];

/**
 * The rows of CSV and its kin, parsed a window at a time. This is RFC 4180, and also takes the
 * space that people type in `a, "b, c"`. Quotes mean nothing in a line that begins with a mark.
 */
export function* delimitedRows(file: OpenFile, layout: TextLayout): Iterable<Row> {
  const { delimiter, comments, firstRow, isPlain } = layout;
  const window = new TextWindow(file);
  let number = 0;
  let at = 0;
  try {
    for (let more = true; more;) {
      more = window.advance(at);
      const { text } = window;
      let nextQuote = -1;
      for (at = 0; at < text.length;) {
        let end = indexOrEnd(text, '\n', at);
        if (end === text.length && more) break;
        if (nextQuote < at) nextQuote = indexOrEnd(text, '"', at);
        const isMarked = comments !== '' && comments.includes(text.slice(at, end).trimStart()[0]);
        const cells: string[] = [];
        if (nextQuote >= end || isMarked || isPlain || number + 1 < firstRow)
          splitPlain(text, at, end, delimiter, cells);
        else {
          const fault = splitQuoted(text, at, delimiter, cells);
          if (more && (fault === 'unclosed' || fault === text.length)) break;
          if (typeof fault !== 'number') throw quoteError(file, number + 1, fault);
          end = fault;
        }
        at = end + 1;
        if (++number < firstRow || !cells.some(Boolean) || isCodeFence(cells)) continue;
        yield { number, cells, unfinished: end === text.length, isMarked };
      }
    }
  } finally {
    window.close();
  }
}

function indexOrEnd(text: string, mark: string, from: number): number {
  const index = text.indexOf(mark, from);
  return index < 0 ? text.length : index;
}

function splitPlain(
  text: string,
  from: number,
  to: number,
  delimiter: string,
  cells: string[],
): void {
  const code = delimiter.charCodeAt(0);
  let start = from;
  for (let at = from; at <= to; at++) {
    if (at < to && text.charCodeAt(at) !== code) continue;
    cells.push(text.slice(start, at).trim());
    start = at + 1;
  }
}

type Fault = 'unclosed' | 'runs on';

/** Adds the cells of the row that begins at `from`, and gives where it ends. */
export function splitQuoted(
  text: string,
  from: number,
  delimiter: string,
  cells: string[],
): number | Fault {
  const code = delimiter.charCodeAt(0);
  const endsCell = (at: number): boolean =>
    at >= text.length || text.charCodeAt(at) === code || text.charCodeAt(at) === NEWLINE;
  for (let start = from; ;) {
    let open = start;
    while (text.charCodeAt(open) === SPACE) open++;
    let end = start;
    if (text.charCodeAt(open) === QUOTE) {
      let close = indexOrEnd(text, '"', open + 1);
      while (text.charCodeAt(close + 1) === QUOTE) close = indexOrEnd(text, '"', close + 2);
      for (end = close + 1; !endsCell(end) && text.charCodeAt(end) <= SPACE;) end++;
      const inside = text.slice(open + 1, close);
      const fault = close === text.length ? 'unclosed' : endsCell(end) ? undefined : 'runs on';
      // After a space, a quote that makes no sound cell on this line is only a character.
      if (open > start && (fault || inside.includes('\n'))) end = start;
      else if (fault) return fault;
      else cells.push(inside.replaceAll('""', '"').trim());
    }
    if (end === start) {
      while (!endsCell(end)) end++;
      cells.push(text.slice(start, end).trim());
    }
    if (text.charCodeAt(end) !== code) return end;
    start = end + 1;
  }
}

function quoteError(file: OpenFile, row: number, fault: Fault): InputError {
  return new InputError(
    `${file.name}, row ${row}`,
    fault === 'unclosed'
      ? 'a quote opens here and never closes. Close it, or check that the file is whole.'
      : 'a quoted cell goes on after its closing quote. Write a quote inside a cell as "".',
  );
}
