import { isUtf8 } from 'node:buffer';
import {
  mergeObservations,
  readingOptions,
  readInstance,
  readObservations,
  type FileSource,
  type InstanceReading,
  type ObservationsReading,
  type ReadInstanceOptions,
} from '@subcover/io';
import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import { openFileSource, openSource } from '@subcover/io/node';
import type { ReadingFlags } from '../flags/reading.js';
import { showStage, warn } from '../terminal/status-line.js';
import { importReaders } from './readers.js';

export const STANDARD_INPUT = '-';

type Paths = string | readonly string[];

export async function readModel(
  file: string,
  flags: ReadingFlags & { readonly observed?: Paths },
): Promise<InstanceReading> {
  const { format } = flags;
  if (format === 'module') {
    throw new InputError(
      '--format',
      'inspect tells how a file was read. Give a module to plan, compare or run.',
    );
  }
  const piped = [file, ...sideFiles(flags), flags.observed]
    .flat()
    .filter((path) => path === STANDARD_INPUT);
  if (piped.length > 1) {
    throw new InputError(
      'standard input',
      'it can be read only once. Give - for one file at most.',
    );
  }
  if (piped.length === 0) showStage('Reading');
  const reading = await readInstance(await openSource(file), await readOptionsOf(flags));
  reading.warnings.forEach(warn);
  return reading;
}

function sideFiles(flags: ReadingFlags): unknown[] {
  return readingOptions().flatMap(({ name, takes }): unknown =>
    takes === 'file' ? Reflect.get(flags, name) : [],
  );
}

/** The flags that are for reading, with their files opened and their readers loaded. */
async function readOptionsOf(flags: ReadingFlags): Promise<ReadInstanceOptions> {
  const readers = await importReaders(flags.reader);
  const options: Record<string, unknown> = {};
  for (const { name, takes } of readingOptions({ readers })) {
    const value: unknown = Reflect.get(flags, name);
    options[name] = takes === 'file' && typeof value === 'string' ? await openSource(value) : value;
  }
  return { ...options, readers };
}

/** Another log of the same items, read in the same way. Its weights, and how its runs relate, play no part. */
export function readTestLog(
  file: string,
  planned: string,
  flags: ReadingFlags,
): Promise<InstanceReading> {
  if (file === STANDARD_INPUT && [planned, ...sideFiles(flags)].includes(STANDARD_INPUT)) {
    throw new InputError('--test-on', 'standard input can be read only once. Give a file.');
  }
  const unused = { weights: undefined, runs: undefined, attempts: undefined };
  return readModel(file, {
    ...flags,
    ...unused,
    costs: flags.costs === STANDARD_INPUT ? undefined : flags.costs,
    itemProbability: undefined,
    elementProbability: undefined,
  });
}

/** What the files record between them. */
export async function readObserved(
  files: Paths | undefined,
  model: CoverageModel,
  { encoding }: ReadingFlags,
): Promise<ObservationsReading> {
  const readings: (ObservationsReading & { name: string })[] = [];
  for (const file of new Set([files ?? []].flat())) {
    const source = await openFileSource(file);
    // A sheet is written as UTF-8 whatever the instance is in, but may come back in the user's encoding.
    const options = encoding === undefined || isUtf8(bytesOf(source)) ? {} : { encoding };
    readings.push({ name: source.name, ...(await readObservations(source, model, options)) });
  }
  const merged = mergeObservations(model, readings);
  const hence = merged.rounds.length === 0 ? ', so this is the first round' : '';
  const blanks = readings
    .filter(({ rounds }) => rounds.length === 0)
    .map(({ name }) => `${printable(name)} records nothing as tried${hence}.`);
  const open = readings
    .filter(({ isUnfinished }) => isUnfinished)
    .map(({ name, rounds }) => underWay(name, rounds.length));
  const warnings = [
    ...readings.flatMap((each) => each.warnings),
    ...merged.warnings,
    ...blanks,
    ...open,
  ];
  warnings.forEach(warn);
  return { rounds: merged.rounds, warnings };
}

export function underWay(name: string, round: number): string {
  return `${printable(name)}: round ${round} is still under way, and is taken as ended. To finish it, give run the same file.`;
}

export function bytesOf(source: FileSource): Uint8Array {
  return 'bytes' in source ? source.bytes : Buffer.concat([...source.chunks()]);
}
