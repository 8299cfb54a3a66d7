import { checkLimit, guessAt } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import { CLOSE_LIST, CLOSE_OBJECT, COMMA, END, JsonScanner, OPEN_LIST, QUOTE } from './scanner.js';

const OPEN_OBJECT = 123;
const COLON = 58;
const LETTER_N = 110;

type Kind = 'an object' | 'a list' | 'text' | 'a literal';

/** Walks JSON one value at a time, building no tree, and knows the path to where it is. */
export class JsonCursor extends JsonScanner {
  private readonly path: (string | number)[] = [];

  /** The file and the path, such as `plan.json, items[3].cost`. */
  override place(): string {
    const steps = this.path.map((step) => {
      if (typeof step === 'number') return `[${step}]`;
      return /^[\w$]{1,40}$/.test(step) ? `.${step}` : `[${quote(step)}]`;
    });
    const path = steps.join('').replace(/^\./, '');
    return path === '' ? this.file.name : `${this.file.name}, ${path}`;
  }

  error(problem: string): InputError {
    return new InputError(this.place(), problem);
  }

  kind(): Kind {
    const code = this.peek();
    if (code === QUOTE) return 'text';
    if (code === OPEN_OBJECT) return 'an object';
    return code === OPEN_LIST ? 'a list' : 'a literal';
  }

  /** Visits each key of an object. The visitor reads or skips its value. */
  entries(visit: (key: string) => void, likely: readonly string[] = []): void {
    if (!this.take(OPEN_OBJECT)) throw this.mismatch('an object in { }');
    if (this.take(CLOSE_OBJECT)) return;
    do {
      const key = this.knownKey(likely) ?? this.scanString();
      if (!this.take(COLON)) throw this.unexpected('":"');
      this.path.push(key);
      visit(key);
      this.path.pop();
    } while (this.take(COMMA));
    if (!this.take(CLOSE_OBJECT)) throw this.unexpected('"," or "}"');
  }

  /**
   * Like `entries`, for an object that has only these keys, each at most once.
   * `advice` is for keys that are known to belong elsewhere.
   */
  object<Key extends string>(
    keys: readonly Key[],
    visit: (key: Key) => void,
    advice?: ReadonlyMap<string, string>,
  ): void {
    let met = 0;
    this.entries((key) => {
      const index = keys.indexOf(key as Key);
      if (index < 0) {
        const guess = advice?.has(key) ? ` ${advice.get(key)}` : guessAt(key, keys);
        const known = `The keys here are ${quoteSome(keys, keys.length)}.`;
        throw this.error(`${quote(key)} is not a known key.${guess} ${known}`);
      }
      if (met & (1 << index)) throw this.error('this key is given twice. Keep one.');
      met |= 1 << index;
      visit(keys[index]);
    }, keys);
  }

  /** Reads the values of these keys of an object, and skips the others. */
  pick(readers: Readonly<Record<string, () => unknown>>): void {
    this.entries((key) => (Object.hasOwn(readers, key) ? readers[key]() : this.skip()));
  }

  array<Value>(read: () => Value): Value[] {
    const values: Value[] = [];
    this.list(() => values.push(read()));
    return values;
  }

  /** Steps over a null, for a value that may be one. */
  isNull(): boolean {
    return this.peek() === LETTER_N && this.scanLiteral() === 'null';
  }

  list(visit: () => void): void {
    if (!this.take(OPEN_LIST)) throw this.mismatch('a list in [ ]');
    if (this.take(CLOSE_LIST)) return;
    const depth = this.path.length;
    let index = 0;
    do {
      this.path[depth] = index++;
      visit();
    } while (this.take(COMMA));
    this.path.pop();
    if (!this.take(CLOSE_LIST)) throw this.unexpected('"," or "]"');
  }

  /** Like `list`, for a caller that must be able to pause. */
  *indexes(): Iterable<number> {
    if (!this.take(OPEN_LIST)) throw this.mismatch('a list in [ ]');
    if (this.take(CLOSE_LIST)) return;
    const depth = this.path.length;
    let index = 0;
    do yield (this.path[depth] = index++);
    while (this.take(COMMA));
    this.path.pop();
    if (!this.take(CLOSE_LIST)) throw this.unexpected('"," or "]"');
  }

  /** Goes as far as the value of a key that the object is known to have. */
  enter(key: string): void {
    for (this.take(OPEN_OBJECT); this.scanString() !== key; this.take(COMMA)) {
      this.take(COLON);
      this.skip();
    }
    this.take(COLON);
    this.path.push(key);
  }

  isAtEnd(): boolean {
    return this.peek() === END;
  }

  string(): string {
    if (this.peek() !== QUOTE) throw this.mismatch('text in double quotes');
    return this.scanString();
  }

  /** A number, true, false or null, as it is written. */
  literal(wanted: string): string {
    if (this.kind() !== 'a literal') throw this.mismatch(wanted);
    return this.scanLiteral();
  }

  number(): number {
    const short = this.shortNumber();
    if (short !== undefined) return short;
    const written = this.literal('a number without quotes');
    const value = Number(written);
    if (Number.isFinite(value)) return value;
    throw this.error(`${quote(written)} is not allowed. Give a finite number.`);
  }

  skip(): void {
    checkLimit(this.file.name, 'nesting', this.path.length);
    const kind = this.kind();
    if (kind === 'an object') this.entries(() => this.skip());
    else if (kind === 'a list') this.list(() => this.skip());
    else if (kind === 'text') this.scanString();
    else this.scanLiteral();
  }

  end(): void {
    if (this.peek() !== END) throw this.unexpected('the end of the file');
  }

  private mismatch(wanted: string): InputError {
    const kind = this.kind();
    let found: string = kind;
    if (kind === 'text') found = `the text ${quote(this.scanString())}`;
    if (kind === 'a literal') found = this.scanLiteral().slice(0, 40);
    return this.error(`found ${found}. Give ${wanted}.`);
  }
}
