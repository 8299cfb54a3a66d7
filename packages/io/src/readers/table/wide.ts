import { quote, quoteSome } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { headerKey, idIn, isTotal, type HeadedTable } from '../../table/header.js';
import { isMissing, parseNumberText } from '../../table/number-text.js';
import { isMark, isText } from '../matrix/cells.js';

/** What field workers keep beside their counts: effort, place, time, weather and sums. */
const COVARIATE =
  /^(?:(?:n|no|num|trap|camera|cam|active|sampling|survey) ?)?(?:effort|day|night|hour|minute|duration|observer|visit|trap|lat(?:itude)?|lon(?:g|gitude)?|[xy]|easting|northing|elev(?:ation)?|altitude|depth|area|year|month|week|date|time|season|period|temp(?:erature)?|wind|rain|richness|sum|index|id|row|unnamed 0|)$|effort|^total /;

/**
 * The columns of a log that are each an element. Without `atLeast` only marks will do, since a
 * long table whose element column was not named has columns of numbers too.
 */
export function elementColumns(
  headed: HeadedTable,
  free: readonly number[],
  options: ReadOptions,
): number[] {
  if (options.cellColumns) return headed.columns(options.cellColumns, '--cell-columns');
  const { headers, sample, table } = headed;
  const filled = (at: number): string[] =>
    sample.map((row) => idIn(row, at)).filter((cell) => !isMissing(cell));
  const isWhole = (cell: string): boolean =>
    /^\d+(?:[.,]0+)?$/.test(cell) || (isMark(cell) && !/\d/.test(cell));
  const numeric = free.filter((at) => {
    const cells = filled(at);
    const key = headerKey(headers[at].replaceAll('.', ' '));
    // One odd cell among numbers is a slip, to be refused in its place.
    return !COVARIATE.test(key) && !isTotal(key) && 2 * cells.filter(isText).length <= cells.length;
  });
  const counts = numeric.filter((at) => filled(at).every((cell) => isWhole(cell) || isText(cell)));
  const own = 2 * counts.length > numeric.length ? counts : numeric;
  const areMarks =
    own.length > 1 && own.every((at) => filled(at).every((cell) => isMark(cell) && isWhole(cell)));
  if (options.atLeast === undefined && !areMarks) return [];

  const fix = 'To choose them, give --cell-columns.';
  const named = (columns: readonly number[]): string =>
    quoteSome(
      columns.map((at) => headers[at]),
      12,
    );
  table.remarks.note(`${table.name}: these columns were read as elements: ${named(own)}.`);
  const left = free.filter(
    (at) => !own.includes(at) && headers[at] !== '' && filled(at).some(parseNumberText),
  );
  if (left.length > 0)
    table.remarks.warn(
      table.name,
      `columns that look like effort or conditions were not read as elements: ${named(left)}. ${fix}`,
    );
  const words = free.find((at) => !own.includes(at) && filled(at).some(isText));
  if (words !== undefined && options.atLeast === undefined)
    table.remarks.warn(
      table.name,
      `each column of marks was read as an element. If the elements are under ${quote(headers[words])}, give --element-column; if not, --at-least 1.`,
    );
  const isAlways = (at: number): boolean => sample.every((row) => Number(idIn(row, at)) > 0);
  const always = own.find(isAlways);
  if (always !== undefined && !own.every(isAlways))
    table.remarks.warn(
      table.name,
      `${quote(headers[always])} was read as an element, though it is above 0 in each of the first ${sample.length} rows. ${fix}`,
    );
  return own;
}
