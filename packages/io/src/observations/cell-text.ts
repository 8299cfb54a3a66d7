import { jsonText } from '../write/json-text.js';
import { isFragile } from './fragile.js';

/** Would run as a formula, lose its spaces, or be taken for text that was marked already. */
const UNSAFE = /^[=+\-@＝＋－＠'\s]|\s$/;

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/u;

/** An id as a cell that a spreadsheet shows as text and saves unchanged. */
export function toCell(id: string): string {
  const cell = toTextCell(id);
  return cell === id && needsMark(id) ? `'${id}` : cell;
}

/** The same for a cell that is stored as text, which a spreadsheet leaves alone. */
export function toTextCell(id: string): string {
  // Cells are trimmed when read and lose their line breaks, so such ids go in as JSON strings.
  if (UNPRINTABLE.test(id) || /\s$|^"/.test(id))
    return `'${jsonText(id).replace(/[\ufffe\uffff]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`)}`;
  return /^['\s]|^="/.test(id) ? `'${id}` : id;
}

/** The id that `toCell` or `toTextCell` wrote. Any other cell is its own id. */
export function fromCell(cell: string): string {
  if (cell[0] !== "'") return cell;
  const rest = cell.slice(1);
  if (rest[0] !== '"') return needsMark(rest) ? rest : cell;
  try {
    return JSON.parse(rest) as string;
  } catch {
    return cell;
  }
}

function needsMark(id: string): boolean {
  return UNSAFE.test(id) || isFragile(id);
}
