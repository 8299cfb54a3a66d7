import type { CoverageModel } from '@subcover/model';
import { IdIndex } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import { isJunit } from './readers/junit/folder.js';
import type { ColumnRole, ReadOptions } from './reading.js';
import { asTable } from './readers/read-with.js';
import type { Remarks } from './remarks.js';
import { Facts } from './table/facts.js';
import { unheaded } from './table/first-row.js';
import { filledCount, HeadedTable, headerKey, idIn } from './table/header.js';
import { parseNumberText } from './table/number-text.js';
import { Numbers } from './table/numbers.js';
import { openTable, type Row, type Table } from './table/table.js';
import { openFile, type OpenFile } from './text/open.js';
import { heads } from './table/columns.js';

type Fact = 'cost' | 'weight';
type KnownHeaders = Record<'headsIds' | 'headsValues', (cell: string) => boolean>;

export interface SideFile {
  readonly fact: Fact;
  /** The header that `costColumn` or `weightColumn` gives, if this file has it. */
  readonly givenHeader?: string;
  /** Writes its costs or weights over the model's own. */
  apply(model: CoverageModel): void;
}

export async function openSideFiles(options: ReadOptions, remarks: Remarks): Promise<SideFile[]> {
  const sides: SideFile[] = [];
  for (const fact of ['cost', 'weight'] as const) {
    const source = options[`${fact}s`];
    if (source)
      sides.push(
        await openSideFile(
          await openFile(source, { encoding: options.encoding }, remarks),
          fact,
          options,
        ),
      );
  }
  return sides;
}

async function openSideFile(file: OpenFile, fact: Fact, options: ReadOptions): Promise<SideFile> {
  if (fact === 'cost' && (file.folder || isJunit(file))) {
    const { readDurations } = await import('./readers/junit/durations.js');
    return { fact, apply: await readDurations(file, options) };
  }
  const kind = fact === 'cost' ? 'item' : 'element';
  const isGiven = (cell: string, role: ColumnRole): boolean =>
    !!options[`${role}Column`] && heads(cell, role, options);
  const headsIds = (cell: string): boolean =>
    [kind, 'id'].includes(headerKey(cell)) || isGiven(cell, kind);
  const isHeader = (cell: string): boolean =>
    headsIds(cell) || headerKey(cell) === fact || isGiven(cell, fact);
  const table = await openTable(
    await asTable(file, { itemColumn: options.itemColumn }),
    { decimal: options.decimal },
    { isHeader },
  );
  const givenHeader = table.head
    .flatMap(({ cells }) => cells)
    .find((cell) => isGiven(cell, fact) && !/^\d+$/.test(cell));
  const headsValues = (cell: string): boolean =>
    givenHeader === undefined ? headerKey(cell) === fact : cell === givenHeader;
  return {
    fact,
    givenHeader,
    apply: (model) => applyTable(model, table, fact, { headsIds, headsValues }),
  };
}

function applyTable(model: CoverageModel, table: Table, fact: Fact, known: KnownHeaders): void {
  const { remarks } = table;
  const [kind, ids, target] =
    fact === 'cost'
      ? (['item', model.itemIds, model.costs] as const)
      : (['element', model.elementIds, model.weights] as const);
  const index = new IdIndex(ids, kind, kind === 'item' ? model.formerItemIds : []);
  const headed = findHeader(table, index, known.headsValues);
  const { idColumn, valueColumn, isGuess } = findColumns(headed, index, known);
  if (idColumn === undefined || valueColumn === undefined) {
    const fix = `Name the ${fact}s' header with --${fact}-column, or give two columns.`;
    throw new InputError(
      table.name,
      `it is not clear where the ${kind}s and their ${fact}s are. ${fix}`,
    );
  }
  if (isGuess) {
    remarks.warn(
      headed.place(table.head[0].number, valueColumn),
      `this column was taken for the ${fact}s. For another, give --${fact}-column.`,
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
  return isData ? unheaded(table, first) : new HeadedTable(table, first);
}

function findColumns(
  { headers, sample }: HeadedTable,
  index: IdIndex,
  { headsIds, headsValues }: KnownHeaders,
): { idColumn?: number; valueColumn?: number; isGuess: boolean } {
  const filled = [...headers.keys()].filter(
    (at) => headers[at] !== '' || sample.some(({ cells }) => cells[at]),
  );
  const hasIndex = filled.length > 2 && headers[filled[0]] === '' && headers.some(Boolean);
  const known = (at: number): number =>
    new Set(sample.flatMap((row) => index.find(idIn(row, at)) ?? [])).size;
  // R writes its row names under an empty header, and those may be the ids.
  const used =
    hasIndex && filled.slice(1).some((at) => known(at) >= known(filled[0]))
      ? filled.slice(1)
      : filled;
  const namedValues = used.find((at) => headsValues(headers[at]));
  const candidates = used.filter((at) => at !== namedValues);
  const likeliest = candidates.toSorted(
    (a, b) => Number(headsIds(headers[b])) - Number(headsIds(headers[a])),
  );
  const counts = likeliest.map(known);
  // Small costs may look like ids, so in two columns the first with any is enough.
  const enough = used.length > 2 ? counts.reduce((most, count) => Math.max(most, count / 2), 0) : 0;
  const idColumn = likeliest.find((_, at) => counts[at] > enough) ?? likeliest[0];
  const rest = candidates.filter((at) => at !== idColumn);
  const numeric =
    rest.length > 1
      ? rest.filter((at) => sample.some(({ cells }) => parseNumberText(cells[at] ?? '')))
      : rest;
  const valueColumn = namedValues ?? (numeric.length === 1 ? numeric[0] : undefined);
  return { idColumn, valueColumn, isGuess: namedValues === undefined && rest.length > 1 };
}
