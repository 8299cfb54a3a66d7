import { isMissing, parseNumberText, parseYesNo } from '../../table/number-text.js';
import { isUnreachable } from '../../table/distances.js';

/** Whether a cell could stand in a matrix of marks and probabilities. */
export function isMark(cell: string): boolean {
  if (isMissing(cell) || parseYesNo(cell) !== undefined) return true;
  const number = parseNumberText(cell);
  return number !== undefined && (number.isPercentage || number['.'] <= 1 || number[','] <= 1);
}

export function isText(cell: string): boolean {
  return !isMark(cell) && !isUnreachable(cell) && !/^nan$/i.test(cell) && !parseNumberText(cell);
}
