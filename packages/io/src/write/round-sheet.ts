import type { CoverageModel } from '../model/model.js';
import { sheetRows, type RoundSheet } from './sheet-rows.js';
import { toCell } from '../observations/cell-text.js';

/** The next round as CSV for a person to fill in and hand back as observations. */
export function writeRoundSheet(model: CoverageModel, sheet: RoundSheet): string {
  const lines = sheetRows(model, sheet).map((row) => row.map(field).join(','));
  const text = `${lines.join('\n')}\n`;
  // Without the mark, Excel reads anything beyond ASCII in the local code page.
  return /[^\n -~]/.test(text) ? `\ufeff${text}` : text;
}

/** A spreadsheet may part cells at semicolons instead, so those are quoted too. */
function field(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const cell = toCell(value);
  return /[",;|]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
