import type { ReadOptions } from '../../reading.js';
import { pairHeader, tableIn } from '../../table/columns.js';
import { firstWideRow, headerKey } from '../../table/header.js';
import type { OpenFile } from '../../text/open.js';

/** Whether a table of numbers holds points, or their similarities. Undefined for a table of pairs. */
export async function numbersIn(
  source: OpenFile,
  options: ReadOptions,
): Promise<'points' | 'similarities' | undefined> {
  const isMatrix = options.format === 'matrix';
  const table = await tableIn(source, options);
  if (!isMatrix && pairHeader(table, { ...options, elementColumn: undefined })) return undefined;
  if (options.family === 'feature-based') return 'points';
  if (isMatrix || options.transpose) return 'similarities';
  if (options.similarity !== undefined) return 'points';

  const header = firstWideRow(table);
  const rows = table.head.filter(({ number }) => number > header.number);
  const names = new Set(header.cells);
  if (rows.every(({ cells }) => names.has(cells[0]))) return 'similarities';
  const fractions = rows.every(({ cells }) =>
    cells.every((cell, at) => {
      const number = Number(cell.replace(',', '.'));
      return (
        at === 0 || headerKey(header.cells[at] ?? '') === 'cost' || !(number < 0 || number > 1)
      );
    }),
  );
  // Log-det needs a square, of which only the first rows have been seen.
  const isMatrixLike = fractions && (options.family !== 'log-det' || names.size >= rows.length);
  source.remarks.warn(
    source.name,
    isMatrixLike
      ? 'its numbers were read as similarities. If each row is a point, give --similarity.'
      : 'each row was read as a point. Give --similarity to say so, or --format matrix if these are similarities.',
  );
  return isMatrixLike ? 'similarities' : 'points';
}
