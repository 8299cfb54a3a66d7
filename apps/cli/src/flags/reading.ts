import type { ReadInstanceOptions, Source } from '@subcover/io';
import { describedOptions } from './described.js';
import { option, type OptionGroups } from './option.js';
import { oneOf, paths } from './parsers.js';
import { FORMATS, READING_OPTIONS } from './reading.data.js';

/** A file is given by its path. */
export type ReadingFlags = {
  readonly [Name in Exclude<keyof ReadInstanceOptions, 'readers'>]?: NonNullable<
    ReadInstanceOptions[Name]
  > extends Source
    ? string
    : ReadInstanceOptions[Name];
} & { readonly reader?: readonly string[] };

export function readingOptions(): OptionGroups {
  const [format, ...others] = READING_OPTIONS;
  const groups = describedOptions(others.filter(({ name }) => name !== 'decimal'));
  return {
    ...groups,
    [format.topic]: [
      option('--format <format>', `${FORMATS.join(', ')}, module (default: detected)`, formatName),
      ...groups[format.topic],
      option('--decimal <mark>', 'a point or a comma (default: detected)', decimalMark),
      option('--reader <file>', 'a module whose default export reads a format of your own', paths),
    ],
  };
}

/** Any other name may be that of a reader which has yet to be loaded. */
function formatName(text: string): string {
  const word = text.trim().toLowerCase();
  return [...FORMATS, 'module'].includes(word) ? word : text;
}

function decimalMark(text: string): string {
  const word = oneOf(['point', 'comma'])({ '.': 'point', ',': 'comma' }[text] ?? text);
  return word === 'point' ? '.' : ',';
}
