import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { OpenFile } from './open.js';
import { TextWindow } from './window.js';

/** Numbers parted by white space, where line breaks mean nothing. */
export class NumberStream {
  private readonly window: TextWindow;
  private at = 0;
  private line = 1;

  constructor(private readonly file: OpenFile) {
    this.window = new TextWindow(file);
  }

  place(): string {
    return `${this.file.name}, line ${this.line}`;
  }

  /** The next number, which is 0 or more, or undefined at the end. */
  next(): number | undefined {
    for (let ended = false; ;) {
      const { text } = this.window;
      let start = this.at;
      for (; start < text.length && isSpace(text.charCodeAt(start)); start++) {
        if (text.charCodeAt(start) === 10) this.line++;
      }
      let end = start;
      let value = 0;
      for (; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (isSpace(code)) break;
        value = code >= 48 && code <= 57 ? 10 * value + code - 48 : NaN;
      }
      if (end < text.length || ended) {
        this.at = end;
        if (end === start) return undefined;
        return value < 1e15 ? value : this.parse(text.slice(start, end));
      }
      ended = !this.window.advance(start);
      this.at = 0;
    }
  }

  close(): void {
    this.window.close();
  }

  private parse(word: string): number {
    const value = /^\+?[\d.]+(?:e[+-]?\d+)?$/i.test(word) ? Number(word) : NaN;
    if (Number.isFinite(value)) return value;
    const fix = 'This format holds only numbers, 0 or more; check --format.';
    throw new InputError(this.place(), `${quote(word)} is not allowed. ${fix}`);
  }
}

/** With the no-break space, and the end-of-file mark of old systems. */
function isSpace(code: number): boolean {
  return code <= 32 || code === 0xa0;
}
