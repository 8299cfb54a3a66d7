import { inspect, type InspectReport } from '@subcover/engine';
import {
  detectFormat,
  holdsObservations,
  readHeaders,
  readObservations,
  type InstanceReading,
} from '@subcover/io';
import { InputError } from '@subcover/types';
import type { Listener } from '../work/updates.js';
import type { Entry } from './observations.js';
import { READING } from './options/descriptions.js';
import type { Picked } from './picked.js';
import {
  bytesOf,
  modelToPlan,
  readModel,
  readOptionsOf,
  sourceOf,
  type Settings,
} from './sources.js';

export type Understood = InstanceReading & { readonly contents: InspectReport };

/** A file that cannot be read yet may still have a format, and columns to choose from. */
export interface Reading {
  readonly format?: string;
  readonly columns: readonly string[];
  readonly understood?: Understood;
  readonly problem?: string;
}

export async function readFiles(settings: Settings, listen: Listener<never>): Promise<Reading> {
  listen({ label: 'Reading' });
  const { files } = settings;
  const instance = files.instance as Picked;
  const sides = READING.map(({ name }) => headersOf(files[name], settings));
  const beside = (await Promise.all(sides)).flat().filter(Boolean);
  const columnsWith = (headers: readonly string[]): string[] => [
    ...new Set([...columnsOf(headers), ...beside]),
  ];
  try {
    const reading = await readModel(instance, settings);
    // The plan reports on its own target.
    const contents = await inspect(reading.model, { target: 0 });
    const columns = columnsWith(reading.table?.headers ?? []);
    return { format: reading.format, columns, understood: { ...reading, contents } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const format = await formatOf(instance, settings).catch(() => undefined);
    const headers = format === 'json' ? [] : await headersOf(instance, settings);
    return { format, columns: columnsWith(headers), problem: error.message };
  }
}

async function formatOf(picked: Picked, settings: Settings): Promise<string> {
  return detectFormat(await sourceOf(picked), await readOptionsOf(settings));
}

/** None if it is no table. */
async function headersOf(
  picked: Picked | undefined,
  { reading }: Settings,
): Promise<readonly string[]> {
  if (!(picked instanceof File)) return [];
  const [sheet, delimiter, encoding] = [reading.sheet, reading.delimiter, reading.encoding].map(
    (choice) => choice?.toString(),
  );
  return readHeaders(await bytesOf(picked), { sheet, delimiter, encoding }).catch(() => []);
}

/** A column with no header, or with one that is used twice, goes by its number. */
function columnsOf(headers: readonly string[]): string[] {
  return headers.map((header, at) =>
    header !== '' && headers.indexOf(header) === headers.lastIndexOf(header)
      ? header
      : String(at + 1),
  );
}

export async function holdsResults(file: File): Promise<boolean> {
  return bytesOf(file).then(holdsObservations, () => false);
}

export interface Results {
  readonly rounds: readonly Entry[][];
  /** Whether the last round is still under way. */
  readonly isUnfinished?: boolean;
  readonly warnings: readonly string[];
}

/** A sheet or an observations file, read against the project's instance. */
export async function readResults(settings: Settings, file: File): Promise<Results> {
  const read = await readModel(settings.files.instance as Picked, settings);
  const model = modelToPlan(read.model, settings.planning);
  const { rounds, ...rest } = await readObservations(await bytesOf(file), model);
  const entries = rounds.map((round) =>
    round.map(({ item, outcome, cost, stopped, unknownElements = [] }) => ({
      item: model.itemIds[item],
      covered: [...outcome.map((element) => model.elementIds[element]), ...unknownElements],
      cost,
      stopped,
    })),
  );
  return { ...rest, rounds: entries };
}
