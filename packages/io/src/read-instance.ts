import { familyNamed } from '@subcover/families';
import { withAttempts } from '@subcover/model/internal';
import { checkModel } from './check-model.js';
import { familyReading } from './family-reading.js';
import { checkOptions, checkOptionsFit } from './options/check.js';
import { chooseReader } from './readers/choose.js';
import { asTable, readWith } from './readers/read-with.js';
import type { ReadInstanceOptions } from './readers/reader.js';
import type { Format, InstanceReading } from './reading.js';
import { Remarks } from './remarks.js';
import { withCostsReplaced } from './runs/costs.js';
import { settleRuns } from './runs/settle.js';
import type { SideFile } from './side-table.js';
import type { FileSource, Source } from './source.js';
import { openFile } from './text/open.js';

/** Reads an instance in any format. Bad input is an `InputError` that names the place and the fix. */
export async function readInstance(
  source: Source,
  given: ReadInstanceOptions<Source> = {},
): Promise<InstanceReading> {
  // Only a side file can be a folder, and no reader looks at those.
  const options = given as ReadInstanceOptions;
  const remarks = new Remarks();
  checkOptions(options, remarks);
  const file = await openFile(source, options, remarks);
  const { name } = file;
  const sides =
    options.costs || options.weights
      ? await (await import('./side-table.js')).openSideFiles(options, remarks)
      : [];
  const own = await ownOptions(source, options, sides);
  const reader = await chooseReader(file, own);
  const parsed = await readWith(reader, file, own);
  const whole = withAttempts(
    settleRuns(parsed, options, name, remarks),
    parsed.attempts ?? parsed.model.attempts,
    options.attempts,
  );
  const only =
    options.only &&
    (await import('./only/only.js')).readOnly(await file.open(options.only), whole, options);
  const read = only ? only.withNew : whole;

  const ownCosts = read.log?.costs && read.costs.slice();
  for (const side of sides) side.apply(read);
  const priced = withCostsReplaced(read, ownCosts);
  const model = only ? only.withoutOthers(priced) : priced;
  checkModel(model, name, remarks);
  const family = familyNamed(options.family ?? model.family?.name);
  checkOptionsFit(options, family, name);
  const elementProbability = parsed.hasElementProbability ? 1 : options.elementProbability;
  return {
    model: await family.model(model, familyReading(file, { ...options, elementProbability })),
    format: reader.name,
    notes: remarks.notes,
    warnings: remarks.warnings,
    ...(parsed.table && { table: parsed.table }),
  };
}

/** The format that `readInstance` would read, for offering its options even if it then fails. */
export async function detectFormat(
  source: Source,
  options: ReadInstanceOptions = {},
): Promise<Format> {
  const remarks = new Remarks();
  checkOptions(options, remarks);
  return (await chooseReader(await openFile(source, options, remarks), options)).name;
}

/** A table's headers, for offering a choice of columns when `readInstance` asks for one. */
export async function readHeaders(
  source: FileSource,
  options: ReadInstanceOptions = {},
): Promise<readonly string[]> {
  const remarks = new Remarks();
  checkOptions(options, remarks);
  const file = await asTable(await openFile(source, options, remarks), options);
  const { headedPairs, tableIn } = await import('./table/columns.js');
  return headedPairs(await tableIn(file, options), options).headers;
}

/** The options for the instance itself, without a column that only a side table has. */
async function ownOptions(
  source: Source,
  options: ReadInstanceOptions,
  sides: readonly SideFile[],
): Promise<ReadInstanceOptions> {
  let own = options;
  for (const { fact, givenHeader } of sides) {
    if (givenHeader === undefined) continue;
    const { sameHeader } = await import('./table/header.js');
    const headers = 'files' in source ? [] : await readHeaders(source, options).catch(() => []);
    if (!headers.some((header) => sameHeader(header, givenHeader)))
      own = { ...own, [`${fact}Column`]: undefined };
  }
  return own;
}
