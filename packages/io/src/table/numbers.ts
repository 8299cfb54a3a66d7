import { attemptsFault, LARGEST_DEMAND } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { printable, quote } from '@subcover/types/internal';
import type { HeadedTable } from './header.js';
import {
  currencyOf,
  fromPercent,
  parseNumberText,
  parseYesNo,
  provenMark,
  type DecimalMark,
  type NumberText,
} from './number-text.js';
import type { Row } from './table.js';

/** Digits with perhaps a decimal point that cannot be a thousands separator. */
const SIMPLE = /^(?:\d{1,15}|0\.\d+|\d{1,15}\.(?:\d{1,2}|\d{4,}))$/;

/** Reads the numbers of one table, settling `1,234` by the table's other numbers or by asking. */
export class Numbers {
  private mark: DecimalMark | undefined;
  private currency: string | undefined;
  private readonly inPercent: readonly boolean[];
  private readonly fractional = new Map<number, boolean>();

  constructor(
    private readonly headed: Pick<HeadedTable, 'table' | 'headers' | 'place'>,
    /** The columns that hold numbers. */
    private readonly columns: readonly (number | undefined)[],
  ) {
    this.mark = headed.table.decimal;
    this.inPercent = headed.headers.map((header) => /[%％]|percent/i.test(header));
  }

  /** A cost, a weight or a distance. */
  amount(row: Row, column: number): number {
    const cell = row.cells[column] ?? '';
    if (this.mark !== ',' && SIMPLE.test(cell)) return Number(cell);
    const number = this.parse(row, column, 'a number, 0 or more');
    const value = this.settle(number, row, column);
    this.checkCurrency(row, column);
    return number.isPercentage ? fromPercent(value) : value;
  }

  /** A score or a measurement, which may be negative or infinite. */
  signed(row: Row, column: number): number {
    const cell = row.cells[column] ?? '';
    if (this.mark !== ',' && SIMPLE.test(cell)) return Number(cell);
    if (/^[+-]?(?:inf|infinity|∞)$/i.test(cell)) return cell[0] === '-' ? -Infinity : Infinity;
    const answer = /^(?:true|false)$/i.test(cell) ? parseYesNo(cell) : undefined;
    if (answer !== undefined) return Number(answer);
    const number = this.number(row, column, 'a number');
    const value = this.settle(number, row, column);
    return number.isPercentage ? fromPercent(value) : value;
  }

  demand(row: Row, column: number): number {
    const demand = this.amount(row, column);
    if (Number.isInteger(demand) && demand <= LARGEST_DEMAND) return demand;
    const fix = "Give a whole number of items; for an element's worth, use --weight-column.";
    throw this.error(row, column, `${demand} cannot be a demand. ${fix}`);
  }

  attempts(row: Row, column: number): number {
    const attempts = this.amount(row, column);
    const fault = attemptsFault(attempts);
    if (fault) throw this.error(row, column, fault);
    return attempts;
  }

  /** `advice` is added when the number is too large to be a probability. */
  probability(row: Row, column: number, advice: string = ''): number {
    const cell = row.cells[column] ?? '';
    const inPercent = this.inPercent[column];
    const plain = !inPercent && SIMPLE.test(cell) ? Number(cell) : NaN;
    if (plain <= 1) return plain;
    const number = this.parse(row, column, 'a probability such as 0.85 or 85%');
    // No probability runs to thousands, so its mark is a decimal mark.
    const value = Math.min(...[number['.'], number[',']].filter((each) => !Number.isNaN(each)));
    const isPercentage = number.isPercentage || (inPercent && !this.holdsFractions(column));
    const probability = isPercentage ? fromPercent(value) : value;
    if (isPercentage && !number.isPercentage && value > 0 && value < 1) {
      this.headed.table.remarks.tally(
        'small percentage',
        () =>
          `${this.headed.place(row.number, column)}: ${printable(cell)} was read as ${value}%, as the column holds percentages. If it means ${fromPercent(value * 1e4)}%, write that.`,
      );
    }
    if (probability <= 1) return probability;
    const shown = printable(cell);
    const problem = isPercentage
      ? `${shown} is above 100%. Give at most 100%.`
      : `${shown} is above 1.${value <= 100 ? ` For a percentage, write ${shown}%.` : ' Give a probability.'}`;
    throw this.error(row, column, `${problem}${advice}`);
  }

  /** A column headed "%" may still hold 0.85 for 85%, as a spreadsheet stores it. */
  private holdsFractions(column: number): boolean {
    const { table, headers } = this.headed;
    let fractional = this.fractional.get(column);
    if (fractional !== undefined) return fractional;
    fractional = true;
    for (const { cells } of table.rows()) {
      const number = parseNumberText(cells[column] ?? '');
      if (number && !number.isPercentage && !(number['.'] <= 1 || number[','] <= 1))
        fractional = false;
      if (!fractional) break;
    }
    const place = `${table.name}, column ${quote(headers[column])}`;
    if (fractional) {
      table.remarks.warn(
        place,
        'nothing is above 1, so 0.5 was read as 50%. For half a percent, write 0.5%.',
      );
    } else table.remarks.note(`${place}: the numbers were read as percentages.`);
    this.fractional.set(column, fractional);
    return fractional;
  }

  private checkCurrency(row: Row, column: number): void {
    const cell = row.cells[column];
    const currency = currencyOf(cell);
    const first = (this.currency ??= currency);
    if (currency === undefined || currency === first) return;
    this.headed.table.remarks.tally(
      'currency',
      () =>
        `${this.headed.place(row.number, column)}: ${quote(cell)} is in ${currency} and an earlier ` +
        `amount is in ${first}. Nothing was converted, so give them all in one currency.`,
    );
  }

  private parse(row: Row, column: number, wanted: string): NumberText {
    const number = this.number(row, column, wanted);
    if (!(number['.'] < 0 || number[','] < 0)) return number;
    throw this.error(row, column, `${printable(row.cells[column])} is negative. Give ${wanted}.`);
  }

  private number(row: Row, column: number, wanted: string): NumberText {
    const cell = row.cells[column] ?? '';
    const number = parseNumberText(cell);
    if (number === undefined || number['.'] === Infinity || number[','] === Infinity) {
      const fault =
        cell[0] === '='
          ? 'is a formula with no stored value, which a spreadsheet would store on saving'
          : 'is not a number';
      throw this.error(row, column, `${quote(cell)} ${fault}. Give ${wanted}.`);
    }
    return number;
  }

  private settle(number: NumberText, row: Row, column: number): number {
    if (number['.'] === number[','] || row.isNumber?.[column]) return number['.'];
    const { table } = this.headed;
    const cell = quote(row.cells[column]);
    const proven = provenMark(number);
    if (proven !== undefined) {
      if (table.decimal === undefined || table.decimal === proven) return number[proven];
      const problem = `${cell} is not a number with --decimal "${table.decimal}".`;
      throw this.error(row, column, `${problem} Correct the one or the other.`);
    }

    this.mark ??= this.inferMark(number, row, column);
    return number[this.mark];
  }

  private inferMark(number: NumberText, row: Row, column: number): DecimalMark {
    const { table } = this.headed;
    const marks = this.provenMarks();
    const cell = row.cells[column];
    const fix = 'Give --decimal "." or --decimal ",".';
    const usual = marks.size === 0 && !cell.includes(',') && table.delimiter !== ';';
    if (marks.size !== 1 && !usual) {
      const problem = `${quote(cell)} may be ${number['.']} or ${number[',']}. ${fix}`;
      throw this.error(row, column, problem);
    }
    const [mark = '.'] = marks;
    const read = `${quote(cell)} was read as ${number[mark]}`;
    const place = this.headed.place(row.number, column);
    if (usual)
      table.remarks.warn(place, `${read}. If it means ${number[',']}, give --decimal ",".`);
    else
      table.remarks.note(
        `${place}: ${read}, since other numbers have "${mark}" as their decimal mark.`,
      );
    return mark;
  }

  private provenMarks(): Set<DecimalMark> {
    const marks = new Set<DecimalMark>();
    const columns = new Set(this.columns);
    for (const { cells, isNumber } of this.headed.table.rows()) {
      cells.forEach((cell, column) => {
        if (!columns.has(column) || isNumber?.[column] || !/[.,]/.test(cell)) return;
        const mark = SIMPLE.test(cell) ? '.' : provenMark(parseNumberText(cell));
        if (mark) marks.add(mark);
      });
    }
    return marks;
  }

  private error(row: Row, column: number, problem: string): InputError {
    return new InputError(this.headed.place(row.number, column), problem);
  }
}
