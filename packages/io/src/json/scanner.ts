import { InputError } from '@subcover/types';
import { quote } from '../model/printable.js';
import type { OpenFile } from '../text/open.js';
import { TextWindow } from '../text/window.js';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const QUOTE = 34;
const BACKSLASH = 92;
const NEWLINE = 10;
export const END = -1;

/** The tokens of JSON, from a file that is never in memory whole. */
export class JsonScanner {
  private readonly window: TextWindow;
  private text = '';
  private at = 0;
  private line = 1;

  constructor(protected readonly file: OpenFile) {
    this.window = new TextWindow(file);
  }

  close(): void {
    this.window.close();
  }

  /** The code of the next character that is not white space, or END. */
  protected peek(): number {
    do {
      const { text } = this;
      for (let { at } = this; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === NEWLINE) this.line++;
        else if (code !== 32 && code !== 9) {
          this.at = at;
          return code;
        }
      }
      this.at = text.length;
    } while (this.readOn());
    return END;
  }

  /** Steps over this character if it comes next. */
  protected take(code: number): boolean {
    if (this.peek() !== code) return false;
    this.at++;
    return true;
  }

  protected scanString(): string {
    if (this.peek() !== QUOTE) throw this.unexpected('text in double quotes');
    do {
      const { text, at: start } = this;
      let escaped = false;
      for (let at = start + 1; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === QUOTE) {
          this.at = at + 1;
          return escaped ? this.unescape(text.slice(start, at + 1)) : text.slice(start + 1, at);
        }
        if (code < 32) {
          throw this.invalid('a line break or control character is inside quotes. Is one missing?');
        }
        if (code === BACKSLASH) {
          escaped = true;
          at++;
        }
      }
    } while (this.readOn());
    throw this.cutShort();
  }

  /** A number, true, false or null, as it is written. */
  protected scanLiteral(): string {
    const word = this.word();
    if (NUMBER.test(word) || word === 'true' || word === 'false' || word === 'null') {
      this.at += word.length;
      return word;
    }
    if (this.at + word.length === this.text.length) throw this.cutShort();
    if (word === '') throw this.unexpected('a value');
    throw this.invalid(`${quote(word)} is not a value. Give a number, or text in double quotes.`);
  }

  protected unexpected(wanted: string): InputError {
    if (this.peek() === END) return this.cutShort();
    const found = this.word() || this.text[this.at];
    const hint = '/]}'.includes(found) ? ' JSON allows no comments or trailing commas.' : '';
    return this.invalid(`expected ${wanted}, but found ${quote(found)}.${hint}`);
  }

  protected place(): string {
    return this.file.name;
  }

  private word(): string {
    this.peek();
    do {
      const { text, at: start } = this;
      for (let at = start; at < text.length; at++) {
        const code = text.charCodeAt(at);
        const letter = code | 32;
        const inWord =
          (code >= 48 && code <= 57) ||
          code === 46 ||
          code === 45 ||
          code === 43 ||
          (letter >= 97 && letter <= 122);
        if (!inWord) return text.slice(start, at);
      }
    } while (this.readOn());
    return this.text;
  }

  private readOn(): boolean {
    const more = this.window.advance(this.at);
    this.text = this.window.text;
    this.at = 0;
    return more;
  }

  private unescape(quoted: string): string {
    try {
      return JSON.parse(quoted) as string;
    } catch {
      throw this.invalid(`${quote(quoted.slice(1, -1))} has a bad escape. Write \\ as \\\\.`);
    }
  }

  private invalid(problem: string): InputError {
    return new InputError(`${this.place()}, line ${this.line}`, `not valid JSON: ${problem}`);
  }

  private cutShort(): InputError {
    const problem = 'the file ends in the middle of the JSON. Copy or write the whole file again.';
    return new InputError(`${this.place()}, line ${this.line}`, problem);
  }
}
