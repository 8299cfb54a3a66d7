import { InputError } from '@subcover/types';
import { IdIndex } from '../model/find-id.js';
import type { CoverageModel } from '../model/model.js';
import { quote } from '../model/printable.js';
import type { ReadOptions } from '../reading.js';
import type { Remarks } from '../remarks.js';
import type { FileSource } from '../source.js';
import { Facts } from '../table/facts.js';
import { filledCount, HeadedTable, headerKey, idIn, sameHeader } from '../table/header.js';
import { parseNumberText } from '../table/number-text.js';
import { Numbers } from '../table/numbers.js';
import { openTable, type Row, type Table } from '../table/table.js';
import { openFile } from '../text/open.js';

type Fact = 'cost' | 'weight';

/** Writes a two-column table of costs or weights over the model's own. */
export async function applySideTable(
  model: CoverageModel,
  side: { readonly fact: Fact; readonly source: FileSource },
  { itemColumn, elementColumn, encoding, decimal }: ReadOptions,
  remarks: Remarks,
): Promise<void> {
  const { fact, source } = side;
  const [kind, ids, target, idHeader] =
    fact === 'cost'
      ? (['item', model.itemIds, model.costs, itemColumn] as const)
      : (['element', model.elementIds, model.weights, elementColumn] as const);
  const headsIds = (cell: string): boolean =>
    [kind, 'id'].includes(headerKey(cell)) || (!!idHeader && sameHeader(cell, idHeader));
  const headsValues = (cell: string): boolean => headerKey(cell) === fact;
  const file = await openFile(source, { encoding }, remarks);
  const table = await openTable(
    file,
    { decimal },
    { isHeader: (cell) => headsIds(cell) || headsValues(cell) },
  );
  const index = new IdIndex(ids, kind);
  const headed = findHeader(table, index, headsValues);
  const [idColumn, valueColumn] = findColumns(headed, index, { headsIds, headsValues });
  if (idColumn === undefined || valueColumn === undefined) {
    const fix = `Give two columns, or head them "${kind}" and "${fact}".`;
    throw new InputError(
      table.name,
      `it is not clear where the ${kind}s and their ${fact}s are. ${fix}`,
    );
  }

  const facts = new Facts(fact, valueColumn, headed, new Numbers(headed, [valueColumn]));
  let unknown: Row | undefined;
  let matched = false;
  for (const row of headed.body({ whole: true })) {
    const id = idIn(row, idColumn);
    const found = index.find(id);
    if (found === undefined) {
      unknown ??= row;
      const problem = (): string =>
        `there is no ${kind} ${quote(id)}, so the row was skipped.${index.suggestion(id)}`;
      remarks.tally(`unknown ${kind}`, () => `${headed.place(row.number)}: ${problem()}`);
    } else {
      facts.read(row, found, id);
      matched = true;
    }
  }
  // A table that matches nothing is the wrong table.
  if (!matched && unknown) index.get(idIn(unknown, idColumn), headed.place(unknown.number));
  facts.writeTo(target, ids);
}

/** A side table may have no header, and then gets an empty one. */
function findHeader(
  table: Table,
  index: IdIndex,
  headsValues: (cell: string) => boolean,
): HeadedTable {
  const wide = table.head.filter((row) => filledCount(row) >= 2);
  const named = wide.find(({ cells }) => cells.some(headsValues) && !cells.some(parseNumberText));
  const first = named ?? wide[0] ?? table.head[0];
  const isData =
    !named && first.cells.some((cell) => parseNumberText(cell) || index.find(cell) !== undefined);
  const blank = { ...first, number: first.number - 1, cells: first.cells.map(() => '') };
  return new HeadedTable(table, isData ? blank : first);
}

function findColumns(
  { headers, sample }: HeadedTable,
  index: IdIndex,
  { headsIds, headsValues }: Record<'headsIds' | 'headsValues', (cell: string) => boolean>,
): (number | undefined)[] {
  const filled = [...headers.keys()].filter(
    (at) => headers[at] !== '' || sample.some(({ cells }) => cells[at]),
  );
  const used =
    filled.length > 2 && headers[filled[0]] === '' && headers.some(Boolean)
      ? filled.slice(1)
      : filled;
  const known = (at: number): number =>
    sample.filter((row) => index.find(idIn(row, at)) !== undefined).length;
  const namedValues = used.find((at) => headsValues(headers[at]));
  const candidates = used.filter((at) => at !== namedValues);
  const idColumn =
    candidates.find((at) => headsIds(headers[at])) ??
    candidates.find((at) => known(at) > 0) ??
    candidates[0];
  const rest = candidates.filter((at) => at !== idColumn);
  const numeric =
    rest.length > 1
      ? rest.filter((at) => sample.some(({ cells }) => parseNumberText(cells[at] ?? '')))
      : rest;
  return [idColumn, namedValues ?? (numeric.length === 1 ? numeric[0] : undefined)];
}
