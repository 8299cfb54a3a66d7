import { FAMILIES } from '@subcover/families';
import type { OptionDescription } from '@subcover/types';
import { FORMATS, READERS } from '../readers/list.js';
import type { ReadInstanceOptions } from '../readers/reader.js';
import { describe, READING } from './describe.js';
import { checkOwnOptions } from './own.js';

export const TEXT = describe(READING, {
  sheet: ['text', 'Sheet', "a workbook's sheet, by name or number"],
  encoding: ['text', 'Encoding', 'such as windows-1250 (default: detected)'],
  delimiter: ['text', 'Between cells', 'between cells: a character, or tab (default: detected)'],
  decimal: [['.', ','], 'Decimal mark', 'the decimal mark (default: detected)'],
});

/** These apply whatever the format. */
const GENERAL = describe(READING, {
  format: [FORMATS, 'Format', 'how the file is written (default: detected)'],
  family: [
    FAMILIES.map(({ name }) => name),
    'Family',
    'what the elements are worth (default: coverage)',
  ],
  itemProbability: [
    'probability',
    'Chance that an item works',
    'each item works with this probability',
  ],
  elementProbability: [
    'probability',
    'Chance for each element',
    'each listed element is covered with this probability',
  ],
  attempts: [
    'count',
    'Attempts for each item',
    'an item may be tried this many times (default: 1)',
  ],
  runs: [
    ['together', 'separate', 'exhaustive', 'auto'],
    'The runs',
    "how a log's runs relate (default: auto)",
  ],
  runOrder: [
    ['time', 'none', 'auto'],
    'Order of the runs',
    "whether a log's runs follow each other in time (default: auto)",
  ],
  absent: [
    ['unmeasured', 'nothing'],
    'An item with no row in a run',
    'what became of an item with no row in a run (default: unmeasured)',
  ],
  only: [
    'file',
    'Only these items',
    'the items to plan over, an id on each line; an unknown one is new',
  ],
  costs: ['file', 'Costs', 'a table of items and their costs, or JUnit XML: a file or a folder'],
  weights: ['file', 'Weights', 'a table of elements and their weights'],
});

/** The options that a file of this format and family takes. What is not given rules none out. */
export function readingOptions({
  format,
  family,
  readers = [],
}: Pick<ReadInstanceOptions, 'format' | 'family' | 'readers'> = {}): OptionDescription[] {
  readers.forEach(checkOwnOptions);
  const own = [
    ...[...readers, ...READERS].toReversed().filter(({ name }) => name === (format ?? name)),
    ...FAMILIES.filter(({ name }) => name === (family ?? name)),
  ].flatMap(({ options = [] }) => options);
  const all = [...Object.values(GENERAL), ...own, ...Object.values(TEXT)];
  return [...new Map(all.map((option) => [option.name, option])).values()];
}
