import type { OpenFile } from '../text/open.js';
import { linesOf } from '../text/window.js';
import { isCodeFence, type Row, type TextLayout } from './shape.js';

/** Rows whose cells are parted by runs of white space. */
export function* spacedRows(file: OpenFile, { comments, firstRow }: TextLayout): Iterable<Row> {
  for (const { number, text, unfinished } of linesOf(file)) {
    if (number < firstRow) continue;
    const cells = text.includes('"') ? quotedWords(text) : words(text);
    if (isCodeFence(cells)) continue;
    yield { number, cells, unfinished, isMarked: comments.includes(text[0]) };
  }
}

/** As R writes a table, with quotes round words that may hold spaces. */
function quotedWords(text: string): string[] {
  return Array.from(
    text.matchAll(/"([^"]*)"(?!\S)|\S+/g),
    ([word, inside]) => inside?.trim() ?? word,
  );
}

/** A regular expression does the same at twice the cost, so it is kept for text beyond ASCII. */
function words(text: string): string[] {
  const found: string[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 32;
    if (code > 127) return text.split(/\s+/);
    if (code !== 32 && code !== 9) continue;
    if (at > start) found.push(text.slice(start, at));
    start = at + 1;
  }
  return found;
}
