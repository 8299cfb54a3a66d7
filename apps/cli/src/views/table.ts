import { printable } from '@subcover/io/model';
import stringWidth from 'string-width';

/** A longer cell pushes its own row out of line, and not every other row with it. */
const WIDEST_COLUMN = 60;

export interface Column<Row> {
  readonly header: string;
  /** Default `right`. */
  readonly align?: 'left' | 'right';
  cell(row: Row): string;
}

/** Lines of aligned text. A column with nothing in it is left out. */
export function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): string[] {
  const filled = columns.flatMap(({ header, align, cell }) => {
    const cells = rows.map((row) => printable(cell(row)));
    return cells.some((text) => text !== '') ? [padded([header, ...cells], align)] : [];
  });
  return filled[0].map((_, line) => `  ${filled.map((cells) => cells[line]).join('  ')}`.trimEnd());
}

/** Labels with their values lined up beside them. */
export function facts(pairs: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...pairs.map(([label]) => label.length));
  return pairs.map(([label, value]) => `${label.padEnd(width)}  ${value}`);
}

function padded(cells: readonly string[], align: 'left' | 'right' = 'right'): string[] {
  const widths = cells.map((text) => stringWidth(text));
  const widest = widths.reduce((most, width) => Math.max(most, Math.min(width, WIDEST_COLUMN)), 0);
  return cells.map((text, at) => {
    const gap = ' '.repeat(Math.max(0, widest - widths[at]));
    return align === 'left' ? text + gap : gap + text;
  });
}
