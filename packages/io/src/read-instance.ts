import { InputError } from '@subcover/types';
import { checkOptions, checkOptionsFit, checkTextOptions } from './check-options.js';
import { headedPairs, isKnownHeader } from './formats/columns.js';
import { detectFormat } from './formats/detect.js';
import { readEdges } from './formats/edges.js';
import { readJsonInstance } from './formats/json.js';
import { readLongTable } from './formats/long-table.js';
import { readMatrix } from './formats/matrix.js';
import { readOrLibrary } from './formats/or-library.js';
import type { Parsed } from './formats/parsed.js';
import { readSets } from './formats/sets.js';
import { applySideTable } from './formats/side-table.js';
import { readCoverageFile, readCoverageFolder } from './formats/test-coverage.js';
import { checkModel } from './check-model.js';
import { withAttempts } from './model/attempts.js';
import { printable } from './model/printable.js';
import { withProbabilities } from './model/probabilities.js';
import type { Format, InstanceReading, ReadOptions } from './reading.js';
import { Remarks } from './remarks.js';
import { settleRuns } from './runs/settle.js';
import type { FileSource, FolderSource, Source } from './source.js';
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
  const parsed = await ('files' in source
    ? readFolder(source, options, remarks)
    : readFile(source, options, remarks));
  const { format, table } = parsed;
  const name = printable(source.name);
  const model = withAttempts(
    settleRuns(parsed, options, name, remarks),
    parsed.attempts,
    options.attempts,
  );
  const { costs, weights, itemProbability, elementProbability } = options;
  if (costs) await applySideTable(model, { fact: 'cost', source: costs }, options, remarks);
  if (weights) await applySideTable(model, { fact: 'weight', source: weights }, options, remarks);
  checkModel(model, name, remarks);
  return {
    model: withProbabilities(model, {
      itemProbability,
      elementProbability: format === 'edges' ? 1 : elementProbability,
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
  const format = options.format ?? (await detectFormat(file, options, table));
  checkOptionsFit(options, format, file.name);
  const readers: Record<Format, () => Parsed | Promise<Parsed>> = {
    json: () => readJsonInstance(file),
    table: async () => readLongTable(await table(), options),
    matrix: async () => readMatrix(await table(), options),
    edges: () => readEdges(file, options),
    sets: () => readSets(file, options),
    orlib: () => readOrLibrary(file, 'orlib'),
    rail: () => readOrLibrary(file, 'rail'),
    coverage: () => readCoverageFile(file),
  };
  return { format, ...(await readers[format]()) };
}
