import { InputError } from '@subcover/types';
import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { checkLimit } from '../model/limits.js';
import { quote, quoteSome } from '../model/printable.js';
import { concat } from '../text/bytes.js';
import type { OpenFile } from '../text/open.js';
import type { Row, Table, TableHints } from './table.js';

const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)\s[^<>]*?\br\s*=\s*["']([A-Z]*)([^"'<>]*)["']/g;

interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** One sheet of an XLSX workbook: the given one, else the first that has known headers or cells. */
export async function readSheet(
  file: OpenFile,
  given: string | undefined,
  { isHeader = () => false }: TableHints,
): Promise<Pick<Table, 'name' | 'delimiter' | 'rows'>> {
  const sheets = await readSheets(file);
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const headerCount = ({ rows }: Sheet): number =>
    Math.max(
      0,
      ...rows.slice(0, 20).map(({ cells }) => Math.min(2, cells.filter(isHeader).length)),
    );
  const sheet =
    given === undefined
      ? (filled.toSorted((a, b) => headerCount(b) - headerCount(a))[0] ?? sheets[0])
      : (sheets.find(({ name }) => name.toLowerCase() === given.toLowerCase()) ??
        sheets[Number(given) - 1]);
  const names = quoteSome(
    sheets.map(({ name }) => name),
    20,
  );
  if (sheet === undefined) {
    const problem = `there is no sheet ${quote(given ?? '1')}. Give --sheet one of ${names}.`;
    throw new InputError(file.name, problem);
  }
  if (given === undefined && filled.length > 1) {
    const read = `of the sheets ${names}, only ${quote(sheet.name)} was read.`;
    file.remarks.warn(file.name, `${read} For another, give --sheet.`);
  }
  const name = sheets.length > 1 ? `${file.name}, sheet ${quote(sheet.name)}` : file.name;
  return { name, delimiter: undefined, rows: () => sheet.rows };
}

async function readSheets(file: OpenFile): Promise<Sheet[]> {
  const bytes = concat([...file.bytes()]);
  try {
    checkSize(file.name, bytes);
    const sheets = await readXlsxFile(bytes.buffer, { parseNumber: numberText });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((row, at) => ({ number: at + 1, cells: row.map(cellText), unfinished: false }))
        .filter(({ cells }) => cells.some((cell) => cell !== '')),
    }));
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const problem = 'this is not an XLSX workbook, or it is damaged or cut short.';
    throw new InputError(file.name, `${problem} Save it again as XLSX or CSV.`, { cause });
  }
}

/** The parser fills in every cell up to the furthest one, so a tiny file could ask for billions. */
function checkSize(name: string, bytes: Uint8Array): void {
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ originalSize }) {
      checkLimit(name, 'workbookBytes', (unpacked += originalSize));
      return false;
    },
  });
  let cells = 0;
  for (const part of Object.values(
    unzipSync(bytes, { filter: (part) => part.name.endsWith('.xml') }),
  )) {
    let rows = 0;
    let columns = 1;
    for (const [, letters, digits] of strFromU8(part).matchAll(ROW_OR_CELL)) {
      rows = Math.max(rows, Number(digits) || 0);
      columns = Math.max(
        columns,
        [...letters].reduce((sum, mark) => 26 * sum + mark.charCodeAt(0) - 64, 0),
      );
    }
    // An empty row takes about as much memory as eight cells.
    checkLimit(name, 'workbookCells', (cells += rows * Math.max(columns, 8)));
  }
}

/** Spreadsheets store 17 digits and show 15, so 0.1 + 0.2 reads as it looks. */
function numberText(stored: string): string {
  return /^\d+$/.test(stored) ? stored : String(Number(Number(stored).toPrecision(15)));
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace(/T00:00:00.000Z$|.000Z$/, '');
  return String(cell ?? '').trim();
}
