import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import { Remarks } from '../remarks.js';
import type { Table, TableHints } from '../table/shape.js';
import type { OpenFile } from '../text/open.js';
import { parseWorkbook } from './parse.js';
import { sheetRows } from './rows.js';

/** One sheet of an XLSX workbook: the given one, else the first in view with known headers or cells. */
export function readSheet(
  file: OpenFile,
  given: string | undefined,
  { isHeader = () => false }: TableHints,
): Pick<Table, 'name' | 'delimiter' | 'rows'> {
  const book = parseWorkbook(file);
  const sheets = book.SheetNames.map((name, at) => {
    const { head } = sheetRows(book, name, { name: file.name, remarks: new Remarks() });
    const headers = head.map((cells) => Math.min(2, cells.filter(isHeader).length));
    const isHidden = Boolean(book.Workbook?.Sheets?.[at]?.Hidden);
    return { name, isHidden, isFilled: head.length > 0, headerCount: Math.max(0, ...headers) };
  });
  const filled = sheets.filter(({ isFilled }) => isFilled);
  const [likeliest = sheets[0]] = filled.toSorted(
    (a, b) => Number(a.isHidden) - Number(b.isHidden) || b.headerCount - a.headerCount,
  );
  const sheet =
    given === undefined
      ? likeliest
      : (sheets.find(({ name }) => name.toLowerCase() === given.toLowerCase()) ??
        sheets[Number(given) - 1]);
  const names = quoteSome(
    (given === undefined ? filled : sheets).map(({ name }) => name),
    20,
  );
  if (sheet === undefined) {
    const problem = `there is no sheet ${quote(given ?? '1')}. Give --sheet one of ${names}.`;
    throw new InputError(file.name, problem);
  }
  if (given === undefined && (filled.length > 1 || sheet.isHidden)) {
    const read = `of the sheets ${names}, only ${quote(sheet.name)}${sheet.isHidden ? ', which is hidden,' : ''} was read.`;
    file.remarks.warn(file.name, `${read} For another, give --sheet.`);
  }
  const name = sheets.length > 1 ? `${file.name}, sheet ${quote(sheet.name)}` : file.name;
  const rows = sheetRows(book, sheet.name, { name, remarks: file.remarks }).all();
  return { name, delimiter: undefined, rows };
}
