import { ConformanceError } from '@subcover/functions';
import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import { detectFormat, readInstance } from './read-instance.js';
import { READERS } from './readers/list.js';
import type { ReadInstanceOptions, Reader } from './readers/reader.js';
import type { InstanceReading } from './reading.js';
import { checkSource, type FileSource, type Source } from './source.js';
import { concat } from './text/bytes.js';

export interface ReaderCheckOptions {
  /** Small files or folders in the reader's format. */
  readonly samples: readonly Source[];
  /** What they are read with. Give `format` for a reader that detects nothing. */
  readonly options?: ReadInstanceOptions;
}

/** A reader of the user's is asked about every file, and must leave these to ours. */
const OTHERS: readonly [format: string, name: string, text: string][] = [
  ['table', 'pairs.csv', 'item,element\na,x\n'],
  ['json', 'instance.json', '{"version":1,"items":[{"id":"a","covers":["x"]}]}'],
  ['edges', 'graph.txt', '# FromNodeId\tToNodeId\n1\t2\n'],
];
/** A sample is damaged at this many places, in each of the ways. */
const PLACES = 16;

/**
 * Tests a reader on samples: it detects them and no other format, reads them alike however they
 * come, and answers damage with a model or an `InputError`. Throws a `ConformanceError` at the first fault.
 */
export async function checkReader(
  reader: Reader,
  { samples, options = {} }: ReaderCheckOptions,
): Promise<void> {
  if (!Array.isArray(samples) || samples.length === 0)
    throw new InputError('samples', 'give a list of one or more files, each as { name, bytes }.');
  // One of ours keeps its place among the others.
  const readers = READERS.includes(reader) ? [] : [reader];
  const given = { ...options, readers };
  const fail = (fault: string, cause?: unknown): never => {
    const why = cause instanceof Error ? `: ${printable(cause.message)}` : '.';
    throw new ConformanceError(`The reader "${reader.name}" ${fault}${why}`, { cause });
  };
  for (const sample of samples as Source[]) {
    checkSource('samples', sample);
    const read = (source: Source): Promise<InstanceReading> =>
      readInstance(source, given).catch((error: unknown) =>
        fail(`failed on ${sample.name}`, error),
      );
    const { model, format } = await read(sample);
    if (format !== reader.name) fail(`did not detect ${sample.name}, which was read as ${format}`);
    const fault = faultIn(model);
    if (fault) fail(`gave a model of ${sample.name} with ${fault}`);
    const again = await read(mapFiles(sample, inPieces));
    if (JSON.stringify(again.model) !== JSON.stringify(model))
      fail(`gave another model when ${sample.name} was read again`);
    for (const [how, damage] of damages()) {
      const reading = await readInstance(
        mapFiles(sample, (file) => ({ name: file.name, bytes: damage(bytesOf(file)) })),
        given,
      ).catch((error: unknown) =>
        error instanceof InputError
          ? undefined
          : fail(`threw no InputError on ${sample.name} ${how}`, error),
      );
      const broken = reading && faultIn(reading.model);
      if (broken) fail(`gave a model with ${broken} for ${sample.name} ${how}`);
    }
  }
  for (const [format, name, text] of OTHERS) {
    const other = { name, bytes: new TextEncoder().encode(text) };
    const found = await detectFormat(other, { readers }).catch((error: unknown) =>
      fail(`failed to pass over ${other.name}`, error),
    );
    if (found !== format) fail(`took ${other.name}, which is not in its format`);
  }
}

function* damages(): Iterable<[how: string, damage: (bytes: Uint8Array) => Uint8Array]> {
  for (let place = 0; place < PLACES; place++) {
    const at = ({ length }: Uint8Array): number => Math.floor((length * place) / PLACES);
    const where = `${place}/${PLACES} of the way in`;
    const spliced = (text: string) => (bytes: Uint8Array) =>
      concat([
        bytes.subarray(0, at(bytes)),
        new TextEncoder().encode(text),
        bytes.subarray(at(bytes) + 1),
      ]);
    yield [`cut off ${where}`, (bytes) => bytes.subarray(0, at(bytes))];
    yield [`with a line break ${where}`, spliced('\n')];
    yield [`with stray text ${where}`, spliced('-9"x')];
  }
}

function faultIn(model: CoverageModel): string | undefined {
  const {
    itemIds,
    elementIds,
    costs,
    weights,
    branchProbabilities,
    pairProbabilities = [],
  } = model;
  if (itemIds?.length !== costs.length || elementIds?.length !== weights.length)
    return 'an item or an element that has no id';
  if (new Set(itemIds).size < itemIds.length || new Set(elementIds).size < elementIds.length)
    return 'an id that comes twice';
  if (![...costs, ...weights].every((amount) => amount >= 0))
    return 'a cost or a weight that is no number, 0 or more';
  if (![...branchProbabilities, ...pairProbabilities].every((each) => each > 0 && each <= 1))
    return 'a probability outside (0, 1]';
  return model.pairElements.every((element) => element in weights)
    ? undefined
    : 'a pair whose element is unknown';
}

function mapFiles(source: Source, change: (file: FileSource) => FileSource): Source {
  return 'files' in source ? { ...source, files: source.files.map(change) } : change(source);
}

function inPieces(file: FileSource): FileSource {
  return {
    name: file.name,
    chunks: () => Array.from(bytesOf(file), (byte) => Uint8Array.of(byte)),
  };
}

function bytesOf(file: FileSource): Uint8Array {
  return 'bytes' in file ? file.bytes : concat([...file.chunks()]);
}
