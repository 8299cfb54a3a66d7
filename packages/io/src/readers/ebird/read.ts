import { ModelBuilder } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote, quoteSome } from '@subcover/types/internal';
import type { ReadOptions } from '../../reading.js';
import { Numbers } from '../../table/numbers.js';
import { openTable, rowPlace, type Row, type Table } from '../../table/table.js';
import type { OpenFile } from '../../text/open.js';
import type { Parsed } from '../parsed.js';
import { SAMPLE_SIZE } from './marks.js';

/** eBird cuts each month into four, the last of which runs to the month's end. */
const WEEKS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'
  .split(' ')
  .flatMap((month) => [1, 2, 3, 4].map((week) => `${month} week ${week}`));
/** With fewer checklists, a share's standard error can be over 0.2. */
const FEW_CHECKLISTS = 6;
const NO_SPECIES = / sp\.|\/| x |\(hybrid\)|\(domestic type\)/i;

/** The histogram data of a bar chart: each week covers a species with the share of checklists that had it. */
export async function readBarChart(file: OpenFile, options: ReadOptions): Promise<Parsed> {
  const table = await openTable(file, options, { isHeader: (cell) => SAMPLE_SIZE.test(cell) });
  const { name, remarks } = table;
  const sizes = table.head.find(({ cells }) => cells.some((cell) => SAMPLE_SIZE.test(cell)));
  if (!sizes)
    throw new InputError(
      name,
      'there is no row "Sample Size:". Give the file from "Download Histogram Data".',
    );
  const label = sizes.cells.findIndex((cell) => SAMPLE_SIZE.test(cell));
  const columns = WEEKS.map((_, week) => label + 1 + week);
  const place = (row: number, column?: number): string =>
    rowPlace(table, row) + (column === undefined ? '' : `, ${WEEKS[column - label - 1]}`);
  const numbers = new Numbers({ table, headers: [], place }, columns);
  const checkWidth = ({ cells, number }: Row): void => {
    const count = cells.findLastIndex(Boolean) - label;
    if (count === WEEKS.length && cells[label] !== '') return;
    throw new InputError(
      place(number),
      `there are ${count} numbers, where a name and ${WEEKS.length} weeks should be. Copy the whole file again.`,
    );
  };

  checkWidth(sizes);
  const checklists = columns.map((column) => numbers.amount(sizes, column));
  const weeks = [...WEEKS.keys()].filter((week) => checklists[week] > 0);
  const builder = new ModelBuilder({ place: () => name });
  for (const week of weeks) builder.branch(builder.item(WEEKS[week]));
  for (const row of table.rows()) {
    if (row.number <= sizes.number) continue;
    checkWidth(row);
    const taxon = row.cells[label].replace(/ *\(<em\b.*/, '').replaceAll('&#39;', "'");
    const known = builder.elementCount;
    if (builder.element(taxon) < known)
      throw new InputError(place(row.number), `${quote(taxon)} comes twice. Keep one row.`);
    weeks.forEach((week, item) =>
      builder.cover(item, known, numbers.probability(row, columns[week])),
    );
  }

  const model = builder.build();
  checkTaxa(table, model.elementIds);
  remarks.note(
    `${name}: an item is one checklist in one of the ${weeks.length} weeks that have any. It finds each taxon independently.`,
  );
  const thin = weeks.filter((week) => checklists[week] < FEW_CHECKLISTS).map((week) => WEEKS[week]);
  if (thin.length > 0)
    remarks.warn(
      name,
      `the chances of ${quoteSome(thin)} rest on fewer than ${FEW_CHECKLISTS} checklists, and may be far off. To leave a week out, give --forbid.`,
    );
  return { model };
}

function checkTaxa({ name, head, remarks }: Table, taxa: readonly string[]): void {
  const stated = head
    .map(({ cells }) => /^\s*number of taxa:\s*(\d+)/i.exec(cells.join(' '))?.[1])
    .find(Boolean);
  if (Number(stated) > taxa.length)
    remarks.warn(
      name,
      `it states ${stated} taxa but holds ${taxa.length}. Check that the file is whole.`,
    );
  const others = taxa.filter((taxon) => NO_SPECIES.test(taxon));
  if (others.length > 0)
    remarks.warn(
      name,
      `taxa that are no species count like any other: ${quoteSome(others)}. To leave them out, remove their rows, or give them 0 in --weights.`,
    );
}
