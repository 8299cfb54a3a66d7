import { InputError } from '@subcover/types';
import readXlsxFile from 'read-excel-file/universal';
import { quote, quoteSome } from '../model/printable.js';
import { concat } from '../text/bytes.js';
import type { OpenFile } from '../text/open.js';
import type { Row, Table, TableHints } from './table.js';
import { checkWorkbook } from './workbook-check.js';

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
    checkWorkbook(file, bytes);
    const sheets = await readXlsxFile(bytes.buffer, {
      parseNumber: (stored) => new StoredNumber(stored),
    });
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data
        .map((row, at) => ({
          number: at + 1,
          cells: row.map(cellText),
          isNumber: row.map((cell) => cell instanceof StoredNumber),
          unfinished: false,
        }))
        .filter(({ cells }) => cells.some((cell) => cell !== '')),
    }));
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    const problem = 'this is not an XLSX workbook, or it is damaged or cut short.';
    throw new InputError(file.name, `${problem} Save it again as XLSX or CSV.`, { cause });
  }
}

class StoredNumber {
  constructor(private readonly stored: string) {}

  /** Spreadsheets store 17 digits and show 15, so 0.1 + 0.2 reads as it looks. */
  toString(): string {
    return /^\d+$/.test(this.stored)
      ? this.stored
      : String(Number(Number(this.stored).toPrecision(15)));
  }
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace(/T00:00:00.000Z$|.000Z$/, '');
  return String(cell ?? '').trim();
}
