import type { ReadOptions } from '../../reading.js';
import type { Numbers } from '../../table/numbers.js';
import type { Row } from '../../table/shape.js';
import { isMissing, parseNumberText, parseYesNo } from '../../table/number-text.js';
import { isUnreachable } from '../../table/distances.js';

/** Whether a cell could stand in a matrix of marks and probabilities. */
export function isMark(cell: string): boolean {
  if (isMissing(cell) || parseYesNo(cell) !== undefined) return true;
  const number = parseNumberText(cell);
  return number !== undefined && (number.isPercentage || number['.'] <= 1 || number[','] <= 1);
}

/** Whether a cell could stand in this matrix, which may hold distances or scores in place of marks. */
export function isValue(cell: string, options: ReadOptions): boolean {
  return holdsAmounts(options) || (options.family === 'amounts' && !options.amountColumn)
    ? !isText(cell)
    : isMark(cell) || isFormula(cell);
}

export function holdsAmounts({ within, atLeast }: ReadOptions): boolean {
  return within !== undefined || atLeast !== undefined;
}

/** Whether a count or a score is enough. By default anything above 0 is, and a mark counts as 1. */
export function reaches(row: Row, column: number, numbers: Numbers, least?: number): boolean {
  const cell = row.cells[column] ?? '';
  if (cell === '0') return least === 0;
  if (isMissing(cell) || /^nan$/i.test(cell)) return false;
  const amount = Number(parseYesNo(cell) ?? numbers.signed(row, column));
  return least === undefined ? amount > 0 : amount >= least;
}

/** A formula with no stored value stands for a number, and is refused as one. */
function isFormula(cell: string): boolean {
  return /^=[^"]/.test(cell);
}

export function isText(cell: string): boolean {
  return (
    !isMark(cell) &&
    !isFormula(cell) &&
    !isUnreachable(cell) &&
    !/^nan$/i.test(cell) &&
    !parseNumberText(cell)
  );
}
