import { checkLimit } from '@subcover/model/internal';
import type { OpenFile } from './open.js';

/** The part of a file's text that a parser is looking at. */
export class TextWindow {
  text = '';
  private readonly chunks: Iterator<string>;

  constructor(private readonly file: OpenFile) {
    this.chunks = file.text()[Symbol.iterator]();
  }

  /**
   * Drops the text before `from` and reads on; false if nothing was left. What is kept at least
   * doubles, so a parser that starts a long token again each time still takes linear time.
   */
  advance(from: number): boolean {
    const kept = this.text.slice(from);
    checkLimit(this.file.name, 'lineLength', kept.length);
    const parts = [kept];
    let added = 0;
    while (added <= kept.length) {
      const next = this.chunks.next();
      if (next.done) break;
      parts.push(next.value);
      added += next.value.length;
    }
    this.text = parts.join('');
    return added > 0;
  }

  /** Lets go of the file. */
  close(): void {
    this.chunks.return?.();
  }
}

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
  /** No line break follows it, as when a file is cut short. */
  readonly unfinished: boolean;
}

/** The lines that are not blank, trimmed. */
export function* linesOf(file: OpenFile): Iterable<Line> {
  const window = new TextWindow(file);
  let number = 0;
  let from = 0;
  try {
    while (window.advance(from)) {
      const { text } = window;
      from = 0;
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
        number++;
        const line = text.slice(from, end).trim();
        if (line !== '') yield { number, text: line, unfinished: false };
        from = end + 1;
      }
    }
    const last = window.text.trim();
    if (last !== '') yield { number: number + 1, text: last, unfinished: true };
  } finally {
    window.close();
  }
}
