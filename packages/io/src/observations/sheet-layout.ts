import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { chooseDelimiter } from '../table/delimiter.js';
import { firstWideRow, HeadedTable, headerKey } from '../table/header.js';
import { parseYesNo } from '../table/number-text.js';
import type { Table } from '../table/table.js';

const HEADERS = [
  'round',
  'item',
  'tried',
  'element',
  'covered',
  'worked',
  'attempt',
  'tick',
  'may cover',
  'really paid',
  'stop at',
] as const;
/** Without its `tried` column, an untouched sheet would say that every item covered nothing. */
const MISSPELT_TRIED = /^(?:try|t[riey]{2,4}d)\b/i;

/** Under "stop at", for a try that is left to finish. */
export const NO_LIMIT = 'no limit';

export type SheetColumns = Partial<Record<(typeof HEADERS)[number], number>>;

export function isSheetHeader(cell: string): boolean {
  return HEADERS.some((header) => header === headerKey(cell));
}

/** A sheet that was opened as one column is saved with that spreadsheet's delimiter after its commas. */
export function sheetDelimiter(lines: readonly string[]): string {
  const [, after] = /^"?round,item,[^;\t"]*"?(.?)/.exec(lines[0] ?? '') ?? [];
  if (after === ';' || after === '\t') return after;
  const isWrapped = after === '' && lines.some((line) => /^"\d+,.*"$/.test(line));
  return isWrapped ? ';' : chooseDelimiter(lines, isSheetHeader);
}

export function sheetLayout(table: Table): { headed: HeadedTable; columns: SheetColumns } {
  const named = table.head.find(({ cells }) => cells.filter(isSheetHeader).length >= 2);
  const headed = new HeadedTable(table, named ?? firstWideRow(table));
  const columns: SheetColumns = {};
  for (const header of HEADERS) columns[header] = headed.column(header);
  columns.element ??= columns.covered;
  if (columns['may cover'] === undefined) columns.tick = undefined;
  if (
    columns.item === undefined ||
    (columns.element ?? columns.worked ?? columns.tick) === undefined
  ) {
    const fix = 'Head the columns round,item,tried,element or round,item,worked.';
    throw new InputError(
      headed.place(headed.headerRow.number),
      `the headers are ${headed.listed()}. ${fix}`,
    );
  }
  if (columns.round === undefined) {
    table.remarks.warn(
      table.name,
      'there is no "round" column, so everything was read as round 1.',
    );
  }
  const stray = headed.headers.find((header) => MISSPELT_TRIED.test(header));
  if (columns.tried === undefined && stray !== undefined) {
    throw new InputError(
      headed.place(headed.headerRow.number),
      `${quote(stray)} is not a known header. Did you mean "tried"?`,
    );
  }
  if ((columns.tried ?? columns.worked) === undefined) remarkOnAnswers(headed, columns);
  return { headed, columns };
}

/** A column of yes and no under another name, such as "done", was probably meant as `tried`. */
function remarkOnAnswers({ headers, sample, table }: HeadedTable, columns: SheetColumns): void {
  const used = Object.values(columns);
  const answers = headers.find((header, at) => {
    if (header === '' || used.includes(at)) return false;
    const filled = sample.map(({ cells }) => cells[at]).filter(Boolean);
    const sayingYes = filled.filter(parseYesNo).length;
    const allAnswer = filled.every((cell) => parseYesNo(cell) !== undefined);
    return allAnswer && filled.length > 0 && sayingYes < sample.length;
  });
  if (answers === undefined) return;
  table.remarks.warn(
    table.name,
    `there is no "tried" column, so every listed item counts as tried. ` +
      `If ${quote(answers)} says which were, head it "tried".`,
  );
}
