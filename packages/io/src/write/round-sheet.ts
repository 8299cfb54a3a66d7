import { InputError } from '@subcover/types';
import type { CoverageModel } from '@subcover/model';
import { toCell } from '../observations/cell-text.js';
import { givenDelimiter } from '../table/delimiter.js';
import { sheetRows, type RoundSheet } from './sheet-rows.js';

/** The next round as CSV for a person to fill in and hand back as observations. `delimiter` is a comma by default. */
export function writeRoundSheet(
  model: CoverageModel,
  sheet: RoundSheet & { readonly delimiter?: string },
): string {
  const delimiter = givenDelimiter(sheet.delimiter, '--sheet-delimiter') ?? ',';
  if (!',;\t'.includes(delimiter))
    throw new InputError('--sheet-delimiter', 'give a comma, ";" or tab.');
  const lines = sheetRows(model, sheet).map((row) => row.map(field).join(delimiter));
  const text = `${lines.join('\n')}\n`;
  // Without the mark, Excel reads anything beyond ASCII in the local code page.
  return /[^\t\n -~]/.test(text) ? `\ufeff${text}` : text;
}

/** A spreadsheet may part cells at semicolons instead, so those are quoted too. */
function field(value: string | number): string {
  // With just three decimals, the point could be read as parting thousands.
  if (typeof value === 'number') return String(value).replace(/\.\d{3}$/, '$&0');
  const cell = toCell(value);
  return /[",;|]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
