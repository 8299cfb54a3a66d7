import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import type { HeadedTable } from './header.js';
import { fromPercent, isMissing, parseNumberText, parseYesNo } from './number-text.js';
import { Numbers } from './numbers.js';
import type { Row } from './table.js';

const FLAG = '--covers-when';
const SIGNS = /[<>!=]=|<>|[<>=≤≥≠]/g;
const ORDERS: Partial<Record<string, (cell: number, bound: number) => boolean>> = {
  '<': (cell, bound) => cell < bound,
  '<=': (cell, bound) => cell <= bound,
  '≤': (cell, bound) => cell <= bound,
  '>': (cell, bound) => cell > bound,
  '>=': (cell, bound) => cell >= bound,
  '≥': (cell, bound) => cell >= bound,
};
/** What CI systems write for a test that they did not run. */
const NOT_TRIED = /^(?:skip(?:ped)?|not[ _-]?(?:run|executed)|ignored|disabled|cancell?ed)$/i;
/** Enough to tell a column's words from a slip, and to show them. */
const MOST_KEPT = 100;

interface Test {
  readonly column: number;
  readonly sign: string;
  readonly value: string;
}

/** What a row must say to cover: tests such as `status=fail,error` or `score>=0.9`, joined by `and`. */
export class Condition {
  readonly columns: readonly number[];
  private readonly tests: readonly ((row: Row) => boolean)[];
  private readonly remarkers: (() => void)[] = [];
  private hasHeld = false;

  constructor(
    private readonly headed: HeadedTable,
    private readonly text: string,
  ) {
    const parts = text.split(/\s+(?:and|&&?)\s+/i).map((part) => testIn(part, headed));
    const tests = parts.every((part) => part !== undefined) ? parts : [testIn(text, headed)];
    if (
      !tests.every((test) => test !== undefined) ||
      /\s(?:and|or|&&?|\|\|?)\s.*[<>=]/i.test(tests[0].value)
    )
      throw notUnderstood(text, headed);
    this.columns = tests.map(({ column }) => column);
    this.tests = tests.map((test) => (ORDERS[test.sign] ? this.order(test) : this.equality(test)));
  }

  holds(row: Row): boolean {
    const holds = this.tests.reduce((all, test) => test(row) && all, true);
    this.hasHeld ||= holds;
    return holds;
  }

  /** A word that no row has is likely a slip. */
  remark(): void {
    const { name, remarks } = this.headed.table;
    for (const remark of this.remarkers) remark();
    if (!this.hasHeld)
      remarks.warn(name, `${FLAG} ${quote(this.text)} holds in no row, so nothing is covered.`);
  }

  private order({ column, sign, value }: Test): (row: Row) => boolean {
    const bound = numberIn(value);
    if (Number.isNaN(bound))
      throw new InputError(
        FLAG,
        `${quote(value)} is not a number. Give one after ${sign}, such as 0.9.`,
      );
    const compare = ORDERS[sign] as (cell: number, bound: number) => boolean;
    const numbers = new Numbers(this.headed, [column]);
    return (row) => !this.isBlank(row, column) && compare(numbers.signed(row, column), bound);
  }

  private equality({ column, sign, value }: Test): (row: Row) => boolean {
    const { table, headers } = this.headed;
    const words = [value, ...value.split(',')].map((word) => unquoted(word.trim()));
    const wanted = new Set(words.map(meaningOf));
    const asksForBlanks = words.some(isMissing);
    const answers = new Map<string, boolean>();
    this.remarkers.push(() => {
      if (answers.size === MOST_KEPT || [...answers.values()].includes(true)) return;
      const found = `no row has ${quote(value)} under ${quote(headers[column])}, which holds ${quoteSome([...answers.keys()])}.`;
      table.remarks.warn(table.name, `${found} Check ${FLAG}.`);
    });
    return (row) => {
      if (!asksForBlanks && this.isBlank(row, column)) return false;
      const cell = row.cells[column] ?? '';
      const isEqual = answers.get(cell) ?? wanted.has(meaningOf(cell));
      if (answers.size < MOST_KEPT) answers.set(cell, isEqual);
      const holds = isEqual === (sign[0] === '=');
      if (!isEqual && NOT_TRIED.test(cell))
        table.remarks.tally(
          'not tried',
          () =>
            `${this.headed.place(row.number, column)}: ${quote(cell)} was read as a try that ${holds ? 'covered' : 'covered nothing'}. If there was no try, remove the row.`,
        );
      return holds;
    };
  }

  private isBlank(row: Row, column: number): boolean {
    if (!/^(?:|n\/?a|#n\/a|null|nan)$/i.test(row.cells[column] ?? '')) return false;
    const fix = 'If there was no try, remove the row.';
    this.headed.table.remarks.tally(
      'no verdict',
      () =>
        `${this.headed.place(row.number, column)}: there is no value, so this was read as a try that covered nothing. ${fix}`,
    );
    return true;
  }
}

/** A header may hold a sign too, so the first sign that follows a header is the one. */
function testIn(text: string, headed: HeadedTable): Test | undefined {
  for (const { 0: sign, index } of text.matchAll(SIGNS)) {
    const column = headed.find(unquoted(text.slice(0, index).trim()));
    if (column !== undefined)
      return { column, sign, value: text.slice(index + sign.length).trim() };
  }
  return undefined;
}

function notUnderstood(text: string, headed: HeadedTable): InputError {
  const headers = text.split(/\s+and\s+/i).map((part) => part.split(SIGNS)[0].trim());
  const header = headers.find((each) => headed.find(each) === undefined);
  if (header === undefined || header === text.trim()) {
    const fix =
      'Give a column, one of = != < <= > >= and a value, in quotes, such as "status=fail,error" or "score>=0.9 and tries<3".';
    return new InputError(FLAG, `${quote(text)} is no condition. ${fix}`);
  }
  return headed.noColumn(header, FLAG);
}

function unquoted(text: string): string {
  return text.replace(/^(["'])(.*)\1$/, '$2');
}

function numberIn(text: string): number {
  const number = parseNumberText(text);
  if (number === undefined) return NaN;
  const value = Number.isNaN(number['.']) ? number[','] : number['.'];
  return number.isPercentage ? fromPercent(value) : value;
}

/** `1`, `1.0`, `TRUE` and `yes` say the same. A lone letter may be a grade, and stays one. */
function meaningOf(cell: string): string | number {
  const answer = cell.length > 1 ? parseYesNo(cell) : undefined;
  if (answer !== undefined) return Number(answer);
  const number = /^[-+\d.,e%]+$/i.test(cell) ? numberIn(cell) : NaN;
  return Number.isNaN(number) ? cell.normalize().toLowerCase() : number;
}
