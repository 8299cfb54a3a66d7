import { strFromU8, unzipSync } from 'fflate';
import { checkLimit } from '../model/limits.js';
import type { OpenFile } from '../text/open.js';

const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)\s[^<>]*?\br\s*=\s*["']([A-Z]*)([^"'<>]*)["']([^<>]*)/g;

/** An empty row takes about as much memory as this many cells. */
const CELLS_PER_ROW = 8;

/** Refuses a workbook that is too large to parse, and warns of what the parser would pass over. */
export function checkWorkbook({ name, remarks }: OpenFile, bytes: Uint8Array): void {
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      checkLimit(name, 'workbookBytes', (unpacked += originalSize));
      return false;
    },
  });
  let cells = 0;
  const parts = unzipSync(bytes, { filter: (part) => part.name.endsWith('.xml') });
  for (const xml of Object.values(parts).map((part) => strFromU8(part))) {
    let rows = 0;
    let columns = CELLS_PER_ROW;
    for (const [, letters, digits, rest] of xml.matchAll(ROW_OR_CELL)) {
      rows = Math.max(rows, Number(digits) || 0);
      columns = Math.max(columns, columnNumber(letters));
      if (rest.includes(' t="e"')) {
        const problem = 'it holds an error such as #N/A, and was read as empty.';
        remarks.tally('error cell', () => `${name}, cell ${letters}${Number(digits)}: ${problem}`);
      }
    }
    // The parser fills in every cell up to the furthest, so a tiny file could ask for billions.
    checkLimit(name, 'workbookCells', (cells += rows * columns));
    if (/formatCode="00+"/.test(xml)) {
      const problem = 'some numbers are only shown with leading zeros, and are read without them.';
      remarks.warn(
        name,
        `${problem} If they are ids, store them as text, or save the sheet as CSV.`,
      );
    }
  }
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}
