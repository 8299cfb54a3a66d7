import { LimitError } from '@subcover/types';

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
  /** Levels of JSON. */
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
