import { InputError } from '@subcover/types';
import type { ReadOptions, TextOptions } from '../reading.js';
import type { Remarks } from '../remarks.js';
import { headOf, type OpenFile } from '../text/open.js';
import { withoutComments } from './comments.js';
import { delimitedRows } from './delimited.js';
import { chooseDelimiter, givenDelimiter, SPACES } from './delimiter.js';
import { spacedRows } from './spaced.js';

const HEAD_ROWS = 100;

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

type TableOptions = TextOptions & Pick<ReadOptions, 'comments'>;

export interface TableHints {
  /** Whether a cell is a header that the reader knows. */
  isHeader?(cell: string): boolean;
  /** Lines that begin with one of these characters are comments, unless the user says. */
  readonly comments?: string;
  /** Replaces the usual choice of a delimiter. */
  delimiter?(lines: readonly string[]): string;
}

export async function openTable(
  file: OpenFile,
  options: TableOptions,
  hints: TableHints = {},
): Promise<Table> {
  const { name, delimiter, rows } = file.isWorkbook
    ? (await import('../workbook/sheet.js')).readSheet(file, options.sheet, hints)
    : openText(file, options, hints);
  const head: Row[] = [];
  for (const row of rows()) if (head.push(row) === HEAD_ROWS) break;
  if (head.length === 0) throw new InputError(name, 'there is nothing in it. Check the file.');
  return { name, remarks: file.remarks, delimiter, decimal: options.decimal, head, rows };
}

function openText(
  file: OpenFile,
  options: TableOptions,
  hints: TableHints,
): Pick<Table, 'name' | 'delimiter' | 'rows'> {
  const comments = options.comments ?? hints.comments ?? '';
  const head = headOf(file);
  if (/^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(head)) {
    throw new InputError(
      file.name,
      'this is JSON, but was to be read as a table. Give CSV, TSV or XLSX here, or check --format.',
    );
  }
  if (/^\s*<(?:\?xml|!doctype|html|testsuite)/i.test(head)) {
    throw new InputError(
      file.name,
      'this is XML or HTML of a kind that is not read here. Give CSV, TSV or XLSX. Durations in JUnit XML go in --costs.',
    );
  }
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(head)?.[1];
  const lines = head
    .split('\n')
    .slice(declared ? 1 : 0)
    .filter((line) => line.trim() !== '' && !comments.includes(line.trimStart()[0]))
    .slice(0, HEAD_ROWS);
  const delimiter =
    givenDelimiter(options.delimiter) ??
    declared ??
    hints.delimiter?.(lines) ??
    chooseDelimiter(lines, hints.isHeader);
  const layout = { delimiter, comments, firstRow: declared ? 2 : 1 };
  const split = delimiter === SPACES ? spacedRows : delimitedRows;
  const all = (): Iterable<Row> => split(file, layout);
  const rows =
    comments === ''
      ? all
      : withoutComments({ ...file, rows: all }, comments, {
          isCertain: options.comments !== undefined,
          isHeader: hints.isHeader,
        });
  return { name: file.name, delimiter, rows };
}

export interface TextLayout {
  readonly delimiter: string;
  readonly comments: string;
  readonly firstRow: number;
}

export function rowPlace(table: Table, row: number): string {
  return `${table.name}, ${table.delimiter === SPACES ? 'line' : 'row'} ${row}`;
}
