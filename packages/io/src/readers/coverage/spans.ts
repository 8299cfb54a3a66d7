import type { Span } from './report-kind.js';

/** The key of a stretch of source, which is its offsets. */
export const SPAN_KEY = /^(\d+)-(\d+)$/;

/** The pieces, in order, that cutting at both ends of every span leaves. */
export function piecesBetween(spans: Iterable<Span>): Span[] {
  const ends = new Set<number>();
  for (const [start, end] of spans) ends.add(start).add(end);
  const cuts = [...ends].sort((a, b) => a - b);
  return cuts.slice(1).map((end, at) => [cuts[at], end]);
}

/** The keys of the pieces that lie wholly in the span. The pieces are in order. */
export function* keysWithin(pieces: readonly Span[], [start, end]: Span): Iterable<string> {
  let [first, past] = [0, pieces.length];
  while (first < past) {
    const middle = (first + past) >>> 1;
    if (pieces[middle][0] < start) first = middle + 1;
    else past = middle;
  }
  for (let at = first; at < pieces.length && pieces[at][1] <= end; at++) yield pieces[at].join('-');
}
