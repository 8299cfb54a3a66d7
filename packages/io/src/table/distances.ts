import type { ReadOptions } from '../reading.js';
import { isMissing } from './number-text.js';
import type { Numbers } from './numbers.js';
import type { Row } from './table.js';

/** A distance that is missing or infinite means that there is no way there. */
export function isUnreachable(cell: string): boolean {
  return isMissing(cell) || /^(?:inf|infinity|∞)$/i.test(cell);
}

export function isWithin(
  row: Row,
  column: number,
  numbers: Numbers,
  { within = 0 }: ReadOptions,
): boolean {
  return !isUnreachable(row.cells[column] ?? '') && numbers.amount(row, column) <= within;
}
