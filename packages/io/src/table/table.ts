import { InputError } from '@subcover/types';
import type { ReadOptions, TextOptions } from '../reading.js';
import type { OpenFile } from '../text/open.js';
import { withoutComments } from './comments.js';
import { delimitedRows } from './delimited.js';
import { chooseDelimiter, givenDelimiter, SPACES } from './delimiter.js';
import type { Row, Table, TableHints } from './shape.js';
import { spacedRows } from './spaced.js';

export type { Row, Table, TableHints };

const HEAD_ROWS = 100;

type TableOptions = TextOptions & Pick<ReadOptions, 'comments'>;

export async function openTable(
  file: OpenFile,
  options: TableOptions,
  hints: TableHints = {},
): Promise<Table> {
  const { name, delimiter, rows } = file.stored
    ? { name: file.name, delimiter: undefined, rows: file.stored.rows }
    : file.isWorkbook
      ? (await import('../workbook/sheet.js')).readSheet(file, options.sheet, hints)
      : openText(file, options, hints);
  const head: Row[] = [];
  for (const row of rows()) if (head.push(row) === HEAD_ROWS) break;
  if (head.length === 0) throw new InputError(name, 'there is nothing in it. Check the file.');
  return {
    name,
    remarks: file.remarks,
    unit: file.stored?.unit,
    delimiter,
    decimal: options.decimal,
    head,
    rows,
  };
}

function openText(
  file: OpenFile,
  options: TableOptions,
  hints: TableHints,
): Pick<Table, 'name' | 'delimiter' | 'rows'> {
  const comments = options.comments ?? hints.comments ?? '';
  const { head } = file;
  if (/^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(head)) {
    throw new InputError(
      file.name,
      'this is JSON, but was to be read as a table. Give CSV, TSV, XLSX or a list of records here, or check --format.',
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
  const layout = {
    delimiter,
    comments,
    firstRow: declared ? 2 : 1,
    isPlain: hints.hasPlainTabs && delimiter === '\t',
  };
  const split = delimiter === SPACES ? spacedRows : delimitedRows;
  const all = (): Iterable<Row> => split(file, layout);
  const rows =
    comments === ''
      ? all
      : withoutComments({ name: file.name, remarks: file.remarks, rows: all }, comments, {
          isCertain: options.comments !== undefined,
          isHeader: hints.isHeader,
        });
  return { name: file.name, delimiter, rows };
}

export function rowPlace(table: Table, row: number): string {
  if (table.unit && row === 0) return table.name;
  return `${table.name}, ${table.unit ?? (table.delimiter === SPACES ? 'line' : 'row')} ${row}`;
}
