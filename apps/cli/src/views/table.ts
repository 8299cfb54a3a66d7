import { printable } from '@subcover/types/internal';

/** A longer cell pushes its own row out of line, and not every other row with it. */
const WIDEST_COLUMN = 60;

/** Text in which each character takes one column. */
const NARROW = /^[ -~±×]*$/;

export interface Column<Row> {
  readonly header: string;
  /** Default `right`. */
  readonly align?: 'left' | 'right';
  cell(row: Row): string;
}

/** Lines of aligned text. A column with nothing in it is left out. */
export async function table<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Promise<string[]> {
  const texts = columns.map(({ cell }) => rows.map((row) => printable(cell(row))));
  const widthOf = await widthFor(texts.flat());
  const filled = columns.flatMap(({ header, align }, at) =>
    texts[at].some((text) => text !== '') ? [padded([header, ...texts[at]], widthOf, align)] : [],
  );
  return filled[0].map((_, line) => `  ${filled.map((cells) => cells[line]).join('  ')}`.trimEnd());
}

/** Labels with their values lined up beside them. */
export function facts(pairs: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...pairs.map(([label]) => label.length));
  return pairs.map(([label, value]) => `${label.padEnd(width)}  ${value}`);
}

/** Unicode's tables take a tenth of a small plan's time to load, so plain text does without them. */
async function widthFor(texts: readonly string[]): Promise<(text: string) => number> {
  if (texts.every((text) => NARROW.test(text))) return (text) => text.length;
  return (await import('string-width')).default;
}

function padded(
  cells: readonly string[],
  widthOf: (text: string) => number,
  align: 'left' | 'right' = 'right',
): string[] {
  const widths = cells.map((text) => widthOf(text));
  const widest = widths.reduce((most, width) => Math.max(most, Math.min(width, WIDEST_COLUMN)), 0);
  return cells.map((text, at) => {
    const gap = ' '.repeat(Math.max(0, widest - widths[at]));
    return align === 'left' ? text + gap : gap + text;
  });
}
