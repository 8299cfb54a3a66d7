import { LIMITS } from '@subcover/model';
import { LimitError } from '@subcover/types';
import type { TextOptions } from '../reading.js';
import type { Remarks } from '../remarks.js';

export interface Row {
  /** From 1, as a spreadsheet or an editor counts. */
  readonly number: number;
  /** Trimmed. */
  readonly cells: readonly string[];
  /** Which cells a workbook stores as numbers. Their decimal mark is always a point. */
  readonly isNumber?: readonly boolean[];
  /** No line break follows it, as when a file is cut short. */
  readonly unfinished: boolean;
  /** It begins with a comment's mark, outside quotes. */
  readonly isMarked?: boolean;
}

/** Rows of text, whatever they were stored as. Empty rows are left out. */
export interface Table {
  readonly name: string;
  readonly remarks: Remarks;
  /** What a row's number counts, if not rows. */
  readonly unit?: string;
  /** Undefined for a workbook, and for rows that are stored as such. */
  readonly delimiter: string | undefined;
  readonly decimal: TextOptions['decimal'];
  /** The first rows, for working out the layout. */
  readonly head: readonly Row[];
  rows(): Iterable<Row>;
}

/** A table that a reader made of its file. The first row is the header, and has the number 0. */
export type StoredRows = Pick<Table, 'rows' | 'unit'>;

/** Sparse rows may grow this many times when they are filled out, which keeps the work linear. */
const MOST_SPREAD = 100;

export function checkSpread(name: string, cells: number, stored: number): void {
  if (cells <= Math.max(LIMITS.workbookCells, MOST_SPREAD * stored)) return;
  const fix = 'Give a row for each item and element, with the same few columns in each.';
  throw new LimitError(
    name,
    `as a table this has over ${cells - 1} cells, nearly all empty. ${fix}`,
  );
}

export interface TableHints {
  /** Whether a cell is a header that the reader knows. */
  isHeader?(cell: string): boolean;
  /** Lines that begin with one of these characters are comments, unless the user says. */
  readonly comments?: string;
  /** With tabs between the cells, a quote is only a character. */
  readonly hasPlainTabs?: boolean;
  /** Replaces the usual choice of a delimiter. */
  delimiter?(lines: readonly string[]): string;
}

export interface TextLayout {
  readonly delimiter: string;
  readonly comments: string;
  readonly firstRow: number;
  readonly isPlain?: boolean;
}

/** Left over when a table is pasted from a chat or a README. */
export function isCodeFence(cells: readonly string[]): boolean {
  return cells.length === 1 && /^```\w*$/.test(cells[0]);
}
