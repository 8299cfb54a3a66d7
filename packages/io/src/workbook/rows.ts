import { utils, type CellObject, type Range, type WorkBook } from '@e965/xlsx';
import { checkLimit } from '@subcover/model/internal';
import { quote } from '@subcover/types/internal';
import { parseYesNo } from '../table/number-text.js';
import type { Row } from '../table/shape.js';
import type { OpenFile } from '../text/open.js';
import { hasTimeOfDay, numberText } from './cell.js';

const HEAD_ROWS = 20;

type Origin = Pick<OpenFile, 'name' | 'remarks'>;
/** By row and then by column, with only the cells that hold something. */
type Filled = Map<number, Map<number, CellObject>>;

/** The text of a sheet's first rows, and a way to get them all. Formatted blanks cost nothing. */
export function sheetRows(
  book: WorkBook,
  sheetName: string,
  origin: Origin,
): { head: string[][]; all(): () => Iterable<Row> } {
  const sheet = book.Sheets[sheetName];
  // A chart sheet has the cells that its chart was drawn from.
  const data = sheet['!type'] === 'chart' ? [] : (sheet['!data'] ?? []);
  const head = [...filledCells(data, HEAD_ROWS).values()].map((cells) =>
    Array.from(cells.values(), ({ v }) => String(v ?? '').trim()),
  );
  const all = (): (() => Iterable<Row>) => {
    const filled = filledCells(data, Infinity);
    const rows = textRows(book, filled, origin);
    spread(rows, sheet['!merges'] ?? [], origin);
    return () => rows.values();
  };
  return { head, all };
}

function filledCells(data: CellObject[][], mostRows: number): Filled {
  const filled: Filled = new Map();
  for (const [row, cells] of Object.entries(data)) {
    const own = Object.entries(cells ?? []).filter(
      ([, cell]) =>
        cell.f !== undefined ||
        cell.t === 'e' ||
        (cell.t !== 'z' && String(cell.v ?? '').trim() !== ''),
    );
    if (own.length > 0)
      filled.set(Number(row), new Map(own.map(([at, cell]) => [Number(at), cell])));
    if (filled.size === mostRows) break;
  }
  return filled;
}

type TextRow = Row & { readonly cells: string[]; readonly isNumber: boolean[] };

function textRows(book: WorkBook, filled: Filled, { name, remarks }: Origin): Map<number, TextRow> {
  const timed = new Set<number>();
  let width = 0;
  let hasResults = false;
  for (const cells of filled.values()) {
    for (const [column, cell] of cells) {
      width = Math.max(width, column + 1);
      if (hasTimeOfDay(cell)) timed.add(column);
      hasResults ||= cell.f !== undefined && cell.t !== 'z' && Boolean(cell.v);
    }
  }
  checkLimit(name, 'workbookCells', filled.size * width);
  // Programs that cannot calculate store 0 for each formula, and ask the spreadsheet to start afresh.
  const settings = book.Workbook as { CalcPr?: { fullCalcOnLoad?: string } } | undefined;
  const isUncalculated = !hasResults && /^(?:1|true)$/.test(settings?.CalcPr?.fullCalcOnLoad ?? '');
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);

  const textOf = (cell: CellObject, row: number, column: number): string => {
    const place = (): string => `${name}, cell ${utils.encode_cell({ r: row, c: column })}`;
    if (cell.t === 'e') {
      remarks.tally(
        'error cell',
        () => `${place()}: it holds an error such as #N/A, and was read as empty.`,
      );
      return '';
    }
    if (
      cell.f !== undefined &&
      (cell.t === 'z' || cell.v === undefined || (isUncalculated && cell.v === 0))
    ) {
      const fix = 'Open the workbook in a spreadsheet, recalculate it and save it.';
      remarks.tally(
        'formula',
        () => `${place()}: the formula ${quote(`=${cell.f}`)} has no stored value. ${fix}`,
      );
      return `=${cell.f}`;
    }
    if (typeof cell.v !== 'number') return String(cell.v).trim();
    return numberText(cell, cell.v, { is1904, showsTimes: timed.has(column) });
  };
  const rows = new Map<number, TextRow>();
  for (const [row, own] of filled) {
    const cells = new Array<string>(width).fill('');
    const isNumber: boolean[] = [];
    for (const [column, cell] of own) {
      cells[column] = textOf(cell, row, column);
      isNumber[column] = typeof cell.v === 'number';
    }
    if (cells.some(Boolean)) rows.set(row, { number: row + 1, cells, isNumber, unfinished: false });
  }
  return rows;
}

/** A merged cell holds for each of its rows. Only a mark or a number holds across, as a title would not. */
function spread(
  rows: Map<number, TextRow>,
  merges: readonly Range[],
  { name, remarks }: Origin,
): void {
  const lastRow = [...rows.keys()].at(-1) ?? 0;
  let count = 0;
  for (const { s: start, e: end } of merges) {
    const first = rows.get(start.r);
    const text = first?.cells[start.c];
    if (!first || !text) continue;
    const isValue = first.isNumber[start.c] || parseYesNo(text) !== undefined;
    const right = isValue ? Math.min(end.c, first.cells.length - 1) : start.c;
    const bottom = Math.min(end.r, lastRow);
    if (!(right >= start.c && bottom >= start.r) || (right === start.c && bottom === start.r))
      continue;
    checkLimit(name, 'workbookCells', (count += (bottom - start.r + 1) * (right - start.c + 1)));
    for (let row = start.r; row <= bottom; row++) {
      const { cells = [], isNumber = [] } = rows.get(row) ?? {};
      for (let column = start.c; column <= right; column++) {
        cells[column] = text;
        isNumber[column] = first.isNumber[start.c];
      }
    }
    if (right === start.c)
      remarks.note(`${name}: a merged cell was read as holding for each of its rows.`);
    else {
      const place = `${name}, cells ${utils.encode_range(start, end)}`;
      remarks.tally(
        'merged',
        () =>
          `${place}: these are merged, so ${quote(text)} was read for each. If it is for one, unmerge them.`,
      );
    }
  }
}
