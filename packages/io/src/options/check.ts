import { FAMILIES } from '@subcover/families';
import type { Family } from '@subcover/model';
import { attemptsFault, guessAt } from '@subcover/model/internal';
import {
  checkAmount,
  checkCount,
  checkProbability,
  InputError,
  type OptionDescription,
} from '@subcover/types';
import { checkSpelling, flagOf, quote } from '@subcover/types/internal';
import { READERS } from '../readers/list.js';
import type { ReadInstanceOptions, Reader } from '../readers/reader.js';
import type { TextOptions } from '../reading.js';
import type { Remarks } from '../remarks.js';
import { checkSource, type Source } from '../source.js';
import { readingOptions, TEXT } from './all.js';

export function checkTextOptions(options: TextOptions): void {
  checkValues(options, Object.values(TEXT));
}

export function checkOptions(options: ReadInstanceOptions, remarks: Remarks): void {
  const readers = options?.readers ?? [];
  if (!Array.isArray(readers) || !readers.every(isReader))
    throw new InputError('readers', 'give a list of objects, each with a name, detect and read.');
  const formats = [...readers, ...READERS].map(({ name }) => name);
  const known = readingOptions({ readers }).map((each) =>
    each.name === 'format' ? { ...each, takes: formats } : each,
  );
  checkValues(options, known);
  // Programs pass other things along with these, so only a slip is refused.
  const names = [...known.map(({ name }) => name), 'readers'];
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || names.includes(key)) continue;
    remarks.warn(
      quote(key),
      `this is no option for reading, and was not used.${guessAt(key, names)}`,
    );
  }

  if (options.within === undefined && options.distanceColumn)
    throw new InputError('--distance-column', 'give --within too, to say how far an item reaches.');
  if (options.flagValues !== undefined && !options.flagColumn)
    throw new InputError('--flag-values', 'give --flag-column too, to say where they are.');
  if (options.within !== undefined && options.atLeast !== undefined)
    throw new InputError('--at-least', 'this contradicts --within. Give one of them.');
  if (options.directed && options.undirected)
    throw new InputError('--directed', 'this contradicts --undirected. Give one of them.');
  const fault = attemptsFault(options.attempts ?? 1);
  if (fault) throw new InputError('--attempts', fault);
}

function isReader(given: Partial<Reader> | null): given is Reader {
  const { name, detect, read } = {
    name: given?.name,
    detect: typeof given?.detect,
    read: typeof given?.read,
  };
  return typeof name === 'string' && detect === 'function' && read === 'function';
}

function checkValues(options: object, known: readonly OptionDescription[]): void {
  if (typeof options !== 'object' || options === null)
    throw new InputError('options', 'give an object, such as { encoding: "utf-8" }.');
  checkSpelling(
    options,
    known.map(({ name }) => name),
  );
  for (const { name, takes } of known) {
    const value: unknown = Reflect.get(options, name);
    const flag = flagOf(name);
    if (value === undefined || value === null) continue;
    const refuse = (fix: string): never => {
      throw new InputError(
        flag,
        `${quote(typeof value === 'string' ? value : JSON.stringify(value))} ${fix}`,
      );
    };
    if (typeof takes !== 'string') {
      if (!takes.includes(value as string))
        refuse(
          `is not known. Give one of ${takes.map((word) => (/\w/.test(word) ? word : quote(word))).join(', ')}.`,
        );
    } else if (takes === 'probability') checkProbability(flag, value as number);
    else if (takes === 'amount') checkAmount(flag, value as number);
    else if (takes === 'count') checkCount(flag, value as number);
    else if (takes === 'file') {
      checkSource(flag, value);
      if (name !== 'costs' && 'files' in (value as Source))
        throw new InputError(flag, `${quote((value as Source).name)} is a folder. Name a file.`);
    } else if (takes === 'switch') {
      if (typeof value !== 'boolean') refuse('is not allowed. Give true or false.');
    } else if (takes !== 'ids' && typeof value !== 'string')
      refuse('is not text. Give it in quotes.');
  }
}

/** An option that would be ignored is refused, so that nobody relies on it. */
export function checkOptionsFit(
  options: ReadInstanceOptions,
  chosen: Reader | Family,
  name: string,
): void {
  const isFormat = 'read' in chosen;
  const all = isFormat ? [...(options.readers ?? []), ...READERS] : FAMILIES;
  for (const [option, value] of Object.entries(options) as [string, unknown][]) {
    if (value === undefined || value === false || value === '') continue;
    const isTaken = ({ options: own }: Reader | Family): boolean | undefined =>
      own?.some((each) => each.name === option);
    const takers = all.filter(isTaken).map((each) => each.name);
    if (takers.length === 0 || isTaken(chosen) !== false) continue;
    const flag = flagOf(option);
    const problem = `it is read as ${chosen.name}, and ${flag} is for ${takers.toReversed().join(' or ')}.`;
    throw new InputError(
      name,
      `${problem} Leave out ${flag}, or give another ${isFormat ? '--format' : '--family'}.`,
    );
  }
}
