import { counted, quote } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { headedPairs, layoutOf, tableIn, unreadColumns } from '../../table/columns.js';
import { remarkOnBlankIds, spillCheck } from '../../table/element-cells.js';
import { UnreadColumns } from '../../table/flags.js';
import { idIn, isTotal } from '../../table/header.js';
import { remarkOnLists, splitterOf } from '../../table/lists.js';
import type { Row, Table } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import { FOUND, type Parsed } from '../parsed.js';
import { withAslibColumns } from './aslib.js';
import { tableLayout, type Layout } from './layout.js';
import { Tries } from './tries.js';

/** The header of runs that are a benchmark's problems. */
const PROBLEMS = /^(?:instance|problem|benchmark)/i;

/** Rows that each tell of a try: plain pairs, a log of runs, or distances. */
export async function readLongTable(file: OpenFile, given: ReadOptions): Promise<Parsed> {
  const headed = headedPairs(await tableIn(file, given), given);
  const options = withAslibColumns(headed, given);
  const layout = tableLayout(headed, options);
  const { columns, elements, visits } = layout;
  const tries = new Tries(layout, options);
  const splitElements = splitterOf(headed, columns.element, options.split, '--split');
  const splitItems = splitterOf(headed, columns.item, options.splitItems, '--split-items');
  const unread = new UnreadColumns(headed, unreadColumns(layout, options));
  const checkSpill = spillCheck(headed, columns);
  const everyRow = elements.length > 0 ? elements.map((at) => idIn(headed.headerRow, at)) : [FOUND];
  let rowCount = 0;
  for (const row of headed.body({ whole: true })) {
    const itemCell = columns.item === undefined ? String(rowCount + 1) : idIn(row, columns.item);
    const elementCell = idIn(row, columns.element);
    if (elementCell === '' && isAside(row, itemCell, layout)) continue;
    checkSpill(row);
    if (elementCell !== '' && visits.length === 0) unread.see(row);
    rowCount++;
    const elementIds =
      columns.element === undefined
        ? everyRow
        : (splitElements?.(elementCell) ?? (elementCell === '' ? [] : [elementCell]));
    const itemIds = splitItems?.(itemCell);
    if (itemIds === undefined) tries.read(row, itemCell, elementIds);
    else if (itemIds.length === 0) for (const id of elementIds) tries.readElement(row, id);
    else for (const id of itemIds) tries.read(row, id, elementIds);
  }

  const parsed = tries.build();
  const { itemIds, elementIds } = parsed.model;
  unread.remark();
  layout.condition?.remark();
  if (options.runBy && options.absent === undefined)
    remarkOnQuietPeriods(headed.table, parsed, options.runBy);
  remarkOnBlankIds(headed, elementIds);
  if (columns.element !== undefined && !splitElements && options.split === undefined) {
    const hasOneEach = rowCount === (parsed.measured?.runs.length ?? itemIds.length);
    remarkOnLists(headed, columns.element, elementIds, { flag: '--split', hasOneEach });
  }
  if (columns.item !== undefined && !splitItems && options.splitItems === undefined)
    remarkOnLists(headed, columns.item, itemIds, { flag: '--split-items', hasOneEach: false });
  const areRunsProblems = PROBLEMS.test(headed.headers[layout.runs[0]] ?? '');
  return { ...parsed, table: layoutOf(headed, columns), areRunsProblems };
}

/** A row of totals, a comment, or a row with nothing in the columns that are read. */
function isAside(row: Row, id: string, { headed, columns, condition }: Layout): boolean {
  const first = row.cells.find((cell) => cell !== '') ?? '';
  const isComment = first[0] === '#' && row.cells.length === 1;
  // With no element column, totals and units must be told by their labels alone.
  const isLabelled = columns.element === undefined ? isTotal(first) || /^[-–—]$/.test(id) : false;
  const isTry =
    id === ''
      ? condition?.columns.some((at) => row.cells[at]) && columns.element === undefined
      : !isTotal(id);
  if (isTry && !isComment && !isLabelled) return false;
  headed.table.remarks.tally(
    'aside',
    () =>
      `${headed.place(row.number)}: ${quote(first)} has no element and does not look like an item, so the row was skipped.`,
  );
  return true;
}

/** A file of sightings has no row for a camera that saw nothing, and skipping those weeks flatters it. */
function remarkOnQuietPeriods(
  { name, remarks }: Table,
  { model, measured }: Parsed,
  period: string,
): void {
  const gaps = measured ? model.itemIds.length * measured.runIds.length - measured.runs.length : 0;
  if (gaps === 0) return;
  const fix =
    'If the file lists only what was found, give --absent nothing; if not, --absent unmeasured.';
  remarks.warn(
    name,
    `in ${counted(gaps, 'case')} an item has no row in a ${period}, and was taken as not tried then. ${fix}`,
  );
}
