import { isUtf8 } from 'node:buffer';
import {
  printable,
  readInstance,
  readObservations,
  type CoverageModel,
  type FileSource,
  type InstanceReading,
  type ObservationsReading,
} from '@subcover/io';
import { openFileSource, openSource } from '@subcover/io/node';
import { InputError } from '@subcover/types';
import type { ReadingFlags } from '../flags/reading.js';
import { showStage, warn } from '../terminal/status-line.js';

export const STANDARD_INPUT = '-';

export async function readModel(
  file: string,
  flags: ReadingFlags & { readonly observed?: string },
): Promise<InstanceReading> {
  const piped = [file, flags.costs, flags.weights, flags.observed].filter(
    (path) => path === STANDARD_INPUT,
  );
  if (piped.length > 1) {
    throw new InputError(
      'standard input',
      'it can be read only once. Give - for one file at most.',
    );
  }
  if (piped.length === 0) showStage('Reading');
  const reading = await readInstance(await openSource(file), {
    ...flags,
    costs: flags.costs === undefined ? undefined : await openFileSource(flags.costs),
    weights: flags.weights === undefined ? undefined : await openFileSource(flags.weights),
  });
  reading.warnings.forEach(warn);
  return reading;
}

export async function readObserved(
  file: string | undefined,
  model: CoverageModel,
  { encoding }: ReadingFlags,
): Promise<ObservationsReading> {
  if (file === undefined) return { rounds: [], warnings: [] };
  const source = await openFileSource(file);
  // A sheet is written as UTF-8 whatever the instance is in, but may come back in the user's encoding.
  const options = encoding === undefined || isUtf8(bytesOf(source)) ? {} : { encoding };
  const reading = await readObservations(source, model, options);
  const blank = `${printable(source.name)} records nothing as tried, so this is the first round.`;
  const warnings = [...reading.warnings, ...(reading.rounds.length === 0 ? [blank] : [])];
  warnings.forEach(warn);
  return { ...reading, warnings };
}

function bytesOf(source: FileSource): Uint8Array {
  return 'bytes' in source ? source.bytes : Buffer.concat([...source.chunks()]);
}
