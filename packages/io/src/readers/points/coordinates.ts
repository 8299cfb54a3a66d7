import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { fromPercent, isMissing, parseNumberText, provenMark } from '../../table/number-text.js';
import type { Row } from '../../table/table.js';
import type { PointLayout } from './layout.js';

/** The square of a larger number could not be added up. */
const LARGEST = 1e150;

/** Reads a cell as a number of either sign, or NaN if it is left empty. Points have no thousands marks to speak of. */
export function coordinateReader({
  headed,
  features,
}: PointLayout): (row: Row, column: number) => number {
  const hasComma = ({ cells }: Row): boolean =>
    features.some(
      (at) => cells[at]?.includes(',') && provenMark(parseNumberText(cells[at])) !== '.',
    );
  const mark = headed.table.decimal ?? (headed.sample.some(hasComma) ? ',' : '.');
  return (row, column) => {
    const cell = row.cells[column] ?? '';
    const isPlain = cell !== '' && (mark === '.' || row.isNumber?.[column] === true);
    const plain = isPlain ? Number(cell) : NaN;
    if (Math.abs(plain) <= LARGEST) return plain;
    if (isMissing(cell)) return NaN;
    const number = parseNumberText(cell);
    const value = number?.[mark] ?? NaN;
    if (Math.abs(value) <= LARGEST) return number?.isPercentage ? fromPercent(value) : value;
    const fix =
      number && Number.isNaN(value)
        ? `Give one with "${mark}" as its decimal mark, or give --decimal.`
        : 'Give one, or leave the column out with --skip-columns.';
    const fault = Number.isNaN(value) ? 'is not a number' : 'is too large a number';
    throw new InputError(headed.place(row.number, column), `${quote(cell)} ${fault}. ${fix}`);
  };
}
