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
  /** Undefined for a workbook. */
  readonly delimiter: string | undefined;
  readonly decimal: TextOptions['decimal'];
  /** The first rows, for working out the layout. */
  readonly head: readonly Row[];
  rows(): Iterable<Row>;
}

export interface TableHints {
  /** Whether a cell is a header that the reader knows. */
  isHeader?(cell: string): boolean;
  /** Lines that begin with one of these characters are comments, unless the user says. */
  readonly comments?: string;
  /** Replaces the usual choice of a delimiter. */
  delimiter?(lines: readonly string[]): string;
}

export interface TextLayout {
  readonly delimiter: string;
  readonly comments: string;
  readonly firstRow: number;
}

/** Left over when a table is pasted from a chat or a README. */
export function isCodeFence(cells: readonly string[]): boolean {
  return cells.length === 1 && /^```\w*$/.test(cells[0]);
}
