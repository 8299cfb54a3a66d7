import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { HeadedTable } from './header.js';
import { isMissing, parseNumberText, parseYesNo } from './number-text.js';
import type { Row } from './table.js';

const COUNTS = /^(?:killed|present|covered|detected|found|seen|hit|success|solved)$/i;
const DOES_NOT =
  /^(?:survived|live|alive|absent|uncovered|undetected|miss(?:ed)?|no ?coverage|unsolved|(?:not|no)[ _-]?(?:killed|present|covered|detected|found|seen))$/i;
/** These may be meant either way: a test that fails kills its mutant. */
const VERDICT = /^(?:pass(?:ed)?|fail(?:ed|ure)?|ok|error|timeout|skipped)$/i;

const LESS_IS_BETTER =
  /time|delay|latency|second|minute|hour|\b(?:t|s|ms|sec|min)\b|duration|distance|impact|rank/i;
const COUNT =
  /^(?:n|no\.?|num\w*|qty)$|count|number|hit|kill|abundance|amount|quantity|individual|read|freq/i;

/** Whether a cell says that its row counts: a yes, or an amount above 0. */
function saysCounts(cell: string): boolean | undefined {
  if (isMissing(cell) || DOES_NOT.test(cell)) return false;
  const answer = COUNTS.test(cell) || parseYesNo(cell);
  if (answer !== undefined) return answer;
  const number = parseNumberText(cell);
  return number && (number['.'] > 0 || number[','] > 0);
}

/** Whether the row counts, by its `--flag-column`: the cell says so, or is one of `--flag-values`. */
export function flagReader(
  headed: HeadedTable,
  column: number,
  values: string | undefined,
): (row: Row) => boolean {
  const wanted = values
    ?.toLowerCase()
    .split(',')
    .map((value) => value.trim());
  const isTime = !wanted && LESS_IS_BETTER.test(headed.headers[column]);
  return (row) => {
    const cell = row.cells[column] ?? '';
    const counts = wanted?.includes(cell.toLowerCase()) ?? saysCounts(cell);
    if (counts === false && isTime && /^0[.,0]*$/.test(cell)) {
      const fix = `If 0 means at once, give --covers-when ${quote(`${headed.headers[column]}<=N`)} with a limit for N instead.`;
      headed.table.remarks.tally(
        'at once',
        () => `${headed.place(row.number, column)}: the row was left out for its 0. ${fix}`,
      );
    }
    if (counts !== undefined) return counts;
    throw new InputError(
      headed.place(row.number, column),
      `${quote(cell)} does not say whether the row counts. Write yes or no, or give --flag-values with the words that count.`,
    );
  };
}

const MOST_WATCHED = 100;

interface Watched {
  readonly column: number;
  last?: string;
  /** The first rows that said that they count, that they do not, and that gave an amount. */
  yes?: Row;
  no?: Row;
  amount?: Row;
  isCounter: boolean;
}

/** Watches the columns that are not read for one that would have changed what the rows mean. */
export class UnreadColumns {
  private watched: Watched[];

  constructor(
    private readonly headed: HeadedTable,
    columns: readonly number[],
  ) {
    this.watched = columns.slice(0, MOST_WATCHED).map((column) => ({ column, isCounter: true }));
  }

  /** Takes a row that gives a pair. A column is let go once it holds other text. */
  see(row: Row): void {
    for (const each of this.watched) {
      const cell = row.cells[each.column] ?? '';
      if (cell === each.last) {
        each.isCounter = false;
        continue;
      }
      each.isCounter &&= isNext(cell, each.last);
      each.last = cell;
      if (each.no && each.amount) continue;
      const counts = VERDICT.test(cell) ? /^(?:pass|ok)/i.test(cell) : saysCounts(cell);
      if (counts === undefined) this.watched = this.watched.filter((other) => other !== each);
      else if (!counts) each.no ??= row;
      else if (parseYesNo(cell) === undefined && /\d/.test(cell)) each.amount ??= row;
      else each.yes ??= row;
    }
  }

  remark(): void {
    const { headers, table } = this.headed;
    for (const { column, yes, no, amount, isCounter } of this.watched) {
      if (isCounter && amount) continue;
      const name = headers[column] ? quote(headers[column]) : column + 1;
      const row = no && (yes ?? amount) ? no : amount;
      if (row === undefined) continue;
      const problem = `the column ${name} was not used, so row ${row.number} counts like any other, though it has ${quote(row.cells[column] ?? '')} there.`;
      table.remarks.warn(
        table.name,
        `${problem} ${adviceOn(headers[column] || String(column + 1), { yes, no, amount }, column)}`,
      );
    }
  }
}

/** A 0 may mean none, or at once, and advice that dropped the rows of the second kind would drop the best. */
function adviceOn(
  header: string,
  { yes, no, amount }: Pick<Watched, 'yes' | 'no' | 'amount'>,
  column: number,
): string {
  const name = /^\d+$/.test(header) ? header : quote(header);
  const when = (test: string): string => `--covers-when ${quote(header + test)}`;
  const word = (yes ?? no)?.cells[column] ?? '';
  if (LESS_IS_BETTER.test(header) && (amount || /\d/.test(word)))
    return `To cover only what is soon or near enough, give ${when('<=N')} with a limit for N; for every row, --covers-when "".`;
  if (!no)
    return 'If these amounts matter, give --amount-column, --covers-when, --cost-column, --weight-column, --probability-column or --run-column; if not, --flag-column "".';
  if (amount && !COUNT.test(header))
    return `If more is better, give ${when('>0')}; if less is, ${when('<=N')} with a limit for N; for every row, --covers-when "".`;
  const flag = VERDICT.test(word)
    ? `--flag-column ${name} with --flag-values and the words that count`
    : `--flag-column ${name}`;
  return `If it says whether a row counts, give ${flag}; if not, --flag-column "".`;
}

/** Whether a cell goes on counting the rows. */
function isNext(cell: string, last: string | undefined): boolean {
  return last === undefined ? cell === '0' || cell === '1' : cell === String(Number(last) + 1);
}
