import { InputError, LimitError } from '@subcover/types';

/** The most that is read. Anything larger is refused before memory is set aside for it. */
export const LIMITS = {
  items: 15_000_000,
  elements: 15_000_000,
  /** Pairs of an item, or one of its outcomes, and an element. */
  pairs: 250_000_000,
  outcomes: 16_000_000,
  /** Of one file, after unpacking. */
  bytes: 2_000_000_000,
  /** Of an XLSX workbook after unpacking, which is held in memory whole. */
  workbookBytes: 400_000_000,
  /** Rows times columns of the used part of a sheet. */
  workbookCells: 50_000_000,
  /** Characters in one line of text, one row of a table or one JSON string. */
  lineLength: 64_000_000,
  /** Characters in one id. */
  idLength: 10_000,
  /** Levels of JSON or XML. */
  nesting: 64,
} as const;

const UNITS: Record<keyof typeof LIMITS, string> = {
  items: 'items',
  elements: 'elements',
  pairs: 'pairs of an item and an element',
  outcomes: 'outcomes',
  bytes: 'bytes in a file, unpacked',
  workbookBytes: 'bytes in a workbook, unpacked',
  workbookCells: 'cells in a sheet',
  lineLength: 'characters in a line',
  idLength: 'characters in an id',
  nesting: 'levels of nesting',
};

/** A header may state this many more items or elements than the file has pairs. */
const SPARE = 100_000;

/** Refuses a size that the file's pairs do not bear out, so that no memory goes on a header's word. */
export function checkStatedSize(
  name: string,
  limit: 'items' | 'elements',
  size: number,
  pairs: number,
): void {
  checkLimit(name, limit, size);
  checkLimit(name, 'pairs', pairs);
  if (size <= 2 * pairs + SPARE) return;
  const problem = `it states ${size} ${limit}, but lists only ${pairs} pairs.`;
  throw new InputError(name, `${problem} Correct that number, or check --format.`);
}

export function checkLimit(
  place: string | (() => string),
  limit: keyof typeof LIMITS,
  size: number,
): void {
  if (size <= LIMITS[limit]) return;
  const most = `${LIMITS[limit].toLocaleString('en-US')} ${UNITS[limit]}`;
  const fix = limit.startsWith('workbook')
    ? 'Save the sheet as CSV.'
    : 'Check that the file and its format are right, or make it smaller.';
  throw new LimitError(
    typeof place === 'string' ? place : place(),
    `this is past the limit of ${most}. ${fix}`,
  );
}
