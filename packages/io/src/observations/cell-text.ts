import { jsonText } from '../write/json-text.js';

/** Would run as a formula, lose its spaces, or be taken for text that was marked already. */
const UNSAFE = /^[=+\-@＝＋－＠'\s]|\s$/;

/** Would come back changed: 007, 1.50, 1e5, 3/4, Mar-1, TRUE, or more digits than are kept. */
const FRAGILE =
  /^(?:0\d+|\d{12,}|[$€£(]?[\d.,]*\d[-/:.,%e )][-\d/:.,%e+ ]*|[.,$€£][\d.,]+|true|false|(?:\d+[- ]?)?(?:jan|feb|mar|apr|may|jun|jul|aug|sept?|oct|nov|dec)[- ]?\d+)$/i;

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

/** An id as a cell that a spreadsheet shows as text and saves unchanged. */
export function toCell(id: string): string {
  // Cells are trimmed when read and lose their line breaks, so such ids go in as JSON strings.
  if (UNPRINTABLE.test(id) || /\s$|^"/.test(id)) return `'${jsonText(id)}`;
  return needsMark(id) ? `'${id}` : id;
}

/** The id that `toCell` wrote. Any other cell is its own id. */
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
  return UNSAFE.test(id) || (id.length <= 64 ? FRAGILE.test(id) : /^[\d.]+$/.test(id));
}
