import { familyNamed } from '@subcover/families';
import { withAttempts } from '@subcover/model/internal';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import { checkOptions, checkOptionsFit, checkTextOptions } from './check-options.js';
import { headedPairs, isKnownHeader } from './formats/columns.js';
import { readCostSets } from './formats/cost-sets.js';
import { detectFormat, isMatrixMarket } from './formats/detect.js';
import { readGmt } from './formats/gmt.js';
import { readJsonLists } from './formats/json-lists.js';
import { readJsonInstance } from './formats/json.js';
import { readLongTable } from './formats/long-table.js';
import { readMatrix } from './formats/matrix.js';
import { readOrLibrary } from './formats/or-library.js';
import type { Parsed } from './formats/parsed.js';
import { openSets, readSets } from './formats/sets.js';
import { openSideFiles, type SideFile } from './formats/side-table.js';
import { readCoverageFile } from './coverage/file.js';
import { readCoverageFolder } from './coverage/folder.js';
import { checkModel } from './check-model.js';
import { readEdges } from './graph/edges.js';
import { readMatrixMarket } from './graph/matrix-market.js';
import { foreignJsonKind } from './json/kind.js';
import type { Format, InstanceReading, ReadOptions } from './reading.js';
import { Remarks } from './remarks.js';
import { settleRuns } from './runs/settle.js';
import type { FileSource, FolderSource, Source } from './source.js';
import { sameHeader } from './table/header.js';
import { openTable, type Table } from './table/table.js';
import { openFile } from './text/open.js';

type Read = Parsed & { readonly format: Format };

/** Reads an instance in any format. Bad input is an `InputError` that names the place and the fix. */
export async function readInstance(
  source: Source,
  options: ReadOptions = {},
): Promise<InstanceReading> {
  checkOptions(options);
  const remarks = new Remarks();
  const sides = await openSideFiles(options, remarks);
  const own = await ownOptions(source, options, sides);
  const parsed = await ('files' in source
    ? readFolder(source, own, remarks)
    : readFile(source, own, remarks));
  const { format, table } = parsed;
  const name = printable(source.name);
  const model = withAttempts(
    settleRuns(parsed, options, name, remarks),
    parsed.attempts,
    options.attempts,
  );

  for (const side of sides) side.apply(model);
  checkModel(model, name, remarks);
  const elementProbability = parsed.hasElementProbability ? 1 : options.elementProbability;
  return {
    model: await familyNamed(options.family ?? model.family?.name).model(model, {
      name,
      options: { ...options, elementProbability },
      note: (text) => remarks.note(text),
      warn: (place, problem) => remarks.warn(place, problem),
    }),
    format,
    notes: remarks.notes,
    warnings: remarks.warnings,
    ...(table && { table }),
  };
}

/** A table's headers, for offering a choice of columns when `readInstance` asks for one. */
export async function readHeaders(
  source: FileSource,
  options: ReadOptions = {},
): Promise<readonly string[]> {
  checkTextOptions(options);
  const file = await openFile(source, options, new Remarks());
  const table = await openTable(file, options, { isHeader: isKnownHeader(options) });
  return headedPairs(table, options).headers;
}

/** The options for the instance itself, without a column that only a side table has. */
async function ownOptions(
  source: Source,
  options: ReadOptions,
  sides: readonly SideFile[],
): Promise<ReadOptions> {
  let own = options;
  for (const { fact, givenHeader } of sides) {
    if (givenHeader === undefined) continue;
    const headers = 'files' in source ? [] : await readHeaders(source, options).catch(() => []);
    if (!headers.some((header) => sameHeader(header, givenHeader)))
      own = { ...own, [`${fact}Column`]: undefined };
  }
  return own;
}

async function readFolder(
  folder: FolderSource,
  options: ReadOptions,
  remarks: Remarks,
): Promise<Read> {
  const { format = 'coverage' } = options;
  const name = printable(folder.name);
  if (format !== 'coverage') {
    throw new InputError(
      name,
      `this is a folder, and --format ${format} reads a file. Name the file.`,
    );
  }
  checkOptionsFit(options, format, name);
  return { format, ...(await readCoverageFolder(folder, options, remarks)) };
}

async function readFile(source: FileSource, options: ReadOptions, remarks: Remarks): Promise<Read> {
  const file = await openFile(source, options, remarks);
  let opened: Promise<Table> | undefined;
  const table = (): Promise<Table> =>
    (opened ??= openTable(file, options, { isHeader: isKnownHeader(options) }));
  const given = options.format ?? (await detectFormat(file, options, table));
  // Matrix Market holds either of these.
  const format = (given === 'edges' || given === 'matrix') && isMatrixMarket(file) ? 'mtx' : given;
  checkOptionsFit(options, format, file.name);
  const readers: Record<Format, () => Parsed | Promise<Parsed>> = {
    json: () => (foreignJsonKind(file) === 'lists' ? readJsonLists(file) : readJsonInstance(file)),
    table: async () => readLongTable(await table(), options),
    matrix: async () => readMatrix(await table(), options),
    edges: () => readEdges(file, options),
    sets: async () => readSets(await openSets(file, options), options),
    'cost-sets': async () => readCostSets(await openSets(file, options), options),
    gmt: () => readGmt(file, options),
    mtx: () => readMatrixMarket(file, options),
    orlib: () => readOrLibrary(file, 'orlib'),
    rail: () => readOrLibrary(file, 'rail'),
    coverage: () => readCoverageFile(file, options),
  };
  return { format, ...(await readers[format]()) };
}
