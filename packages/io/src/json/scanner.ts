import type { PackedIds } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { OpenFile } from '../text/open.js';
import { TextWindow } from '../text/window.js';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
export const QUOTE = 34;
const BACKSLASH = 92;
const NEWLINE = 10;
const SPACE = 32;
const POINT = 46;
const ZERO = 48;
export const COMMA = 44;
export const OPEN_LIST = 91;
export const CLOSE_LIST = 93;
export const CLOSE_OBJECT = 125;
export const END = -1;

/** Reading past the end of a string would make the engine drop its fast code. */
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : END);

/** The tokens of JSON, from a file that is never in memory whole. */
export class JsonScanner {
  private readonly window: TextWindow;
  private text = '';
  private at = 0;
  private line = 1;

  constructor(
    protected readonly file: OpenFile,
    /** Python writes NaN and Infinity, which JSON does not have. */
    private readonly dialect: { readonly takesNaN?: boolean } = {},
  ) {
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

  /**
   * Takes a list of ids at once if it is all in view and each is plain ASCII text: fills `ids`,
   * and gives the text that they are in. Otherwise it takes nothing.
   */
  plainIds(ids: PackedIds): string | undefined {
    if (this.peek() !== OPEN_LIST) return undefined;
    const { text } = this;
    let { at, line } = this;
    let code: number;
    ids.count = 0;
    do {
      while ((code = codeAt(text, ++at)) === SPACE || code === NEWLINE)
        if (code === NEWLINE) line++;
      if (code !== QUOTE) return undefined;
      const start = at + 1;
      let low = 0;
      let middle = 0;
      let high = 0;
      while ((code = codeAt(text, ++at)) !== QUOTE) {
        if (code < SPACE || code > 126 || code === BACKSLASH) return undefined;
        high = (high << 8) | (middle >>> 24);
        middle = (middle << 8) | (low >>> 24);
        low = (low << 8) | code;
      }
      if (at === start) return undefined;
      ids.add(start, at, low, middle, high);
      while ((code = codeAt(text, ++at)) === SPACE || code === NEWLINE)
        if (code === NEWLINE) line++;
    } while (code === COMMA);
    if (code !== CLOSE_LIST) return undefined;
    this.at = at + 1;
    this.line = line;
    return text;
  }

  /** Takes one of these keys without making a string of it, or else nothing. */
  protected knownKey(keys: readonly string[]): string | undefined {
    if (this.peek() !== QUOTE) return undefined;
    const { text, at } = this;
    for (const key of keys) {
      if (codeAt(text, at + 1 + key.length) !== QUOTE) continue;
      let same = 0;
      while (same < key.length && text.charCodeAt(at + 1 + same) === key.charCodeAt(same)) same++;
      if (same < key.length) continue;
      this.at += same + 2;
      return key;
    }
    return undefined;
  }

  /** Takes a number such as 12 or 0.85, which one exact division gives, or else nothing. */
  protected shortNumber(): number | undefined {
    this.peek();
    const { text, at: start } = this;
    let digits = 0;
    let scale = 0;
    let at = start;
    let code: number;
    for (
      ;
      (code = codeAt(text, at)) >= ZERO ? code <= ZERO + 9 : code === POINT && scale === 0;
      at++
    ) {
      if (code === POINT) scale = 1;
      else {
        digits = 10 * digits + code - ZERO;
        scale *= 10;
      }
    }
    const first = codeAt(text, start);
    const hasLeadingZero = first === ZERO && at > start + 1 && codeAt(text, start + 1) !== POINT;
    const isEnded = code === COMMA || code === SPACE || code === NEWLINE || code === CLOSE_OBJECT;
    if (
      !isEnded ||
      at === start ||
      at - start > 15 ||
      first === POINT ||
      scale === 1 ||
      hasLeadingZero
    )
      return undefined;
    this.at = at;
    return digits / (scale || 1);
  }

  /** A number, true, false or null, as it is written. */
  protected scanLiteral(): string {
    const word = this.word();
    const isPython = this.dialect.takesNaN && /^(?:NaN|-?Infinity)$/.test(word);
    if (isPython || NUMBER.test(word) || word === 'true' || word === 'false' || word === 'null') {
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
