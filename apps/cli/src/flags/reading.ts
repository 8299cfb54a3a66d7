import type { ReadOptions } from '@subcover/io';
import { amount, count, oneOf, path, probability } from './parsers.js';
import { option, type OptionGroups } from './shared.js';

const FORMATS = [
  'json',
  'table',
  'matrix',
  'edges',
  'sets',
  'orlib',
  'rail',
  'coverage',
  'cost-sets',
  'gmt',
  'mtx',
  'module',
];
const RUNS = ['together', 'separate', 'exhaustive', 'auto'];

export interface ReadingFlags extends Omit<ReadOptions, 'costs' | 'weights' | 'format'> {
  readonly format?: ReadOptions['format'] | 'module';
  readonly costs?: string;
  readonly weights?: string;
}

export function readingOptions(): OptionGroups {
  return {
    'Reading the file': [
      option('--format <format>', `${FORMATS.join(', ')} (default: detected)`, oneOf(FORMATS)),
      option('--family <name>', 'what the elements are worth (default: coverage)'),
      option('--item-probability <p>', 'each item works with this probability', probability),
      option(
        '--element-probability <p>',
        'each listed element is covered with this one',
        probability,
      ),
      option('--attempts <n>', 'an item may be tried this many times (default: 1)', count),
      option('--runs <kind>', `a log's runs: ${RUNS.join(', ')} (default: auto)`, oneOf(RUNS)),
      option(
        '--absent <meaning>',
        'an item with no row in a run: unmeasured (default), or nothing',
        oneOf(['unmeasured', 'nothing']),
      ),
      option('--costs <file>', 'a table of items and their costs, or JUnit XML', path),
      option('--weights <file>', 'a table of elements and their weights', path),
      option('--within <distance>', 'read distances: an item covers what is this near', amount),
      option('--transpose', 'a matrix has a row for each element'),
      option('--undirected', 'each edge goes both ways'),
      option('--directed', 'each edge goes one way, whatever the file says'),
      option(
        '--header <answer>',
        'yes or no: the first row is a header or counts (default: detected)',
        oneOf(['yes', 'no']),
      ),
      option('--comments <marks>', 'in edges and sets, what begins a comment; "" for nothing'),
      option('--split <mark>', 'parts the elements in one cell: a character, space or newline'),
      option('--split-items <mark>', 'the same for the items in one cell'),
      option('--sheet <name>', "a workbook's sheet, by name or number"),
      option('--encoding <name>', 'such as windows-1250 (default: detected)'),
      option('--delimiter <mark>', 'between cells: a character, or tab (default: detected)'),
      option('--decimal <mark>', 'a point or a comma (default: detected)', decimalMark),
    ],
    'Coverage reports': [
      option('--branches', 'each branch is an element too'),
      option('--hit-counts', 'an element is an AFL edge with its hit count'),
      option('--source-root <folders>', 'taken off the front of source paths: a comma list'),
      option(
        '--repeats <meaning>',
        'records that repeat in one LCOV file are runs, or parts',
        oneOf(['runs', 'parts']),
      ),
    ],
    "A table's columns, by header or number": [
      option('--item-column <name>', 'what can be tried'),
      option('--element-column <name>', 'what it may cover'),
      option('--probability-column <name>', 'the chance that it does'),
      option('--cost-column <name>', "the item's cost"),
      option('--run-column <name>', 'the past try that a row comes from'),
      option('--weight-column <name>', "the element's weight"),
      option('--demand-column <name>', 'how many items the element needs'),
      option('--attempts-column <name>', 'how many times the item may be tried'),
      option('--flag-column <name>', 'whether the row counts: yes, or an amount above 0'),
      option('--flag-values <words>', 'the cells of that column that count: a comma list'),
      option('--distance-column <name>', 'the distance, for --within'),
    ],
  };
}

function decimalMark(text: string): string {
  const word = oneOf(['point', 'comma'])({ '.': 'point', ',': 'comma' }[text] ?? text);
  return word === 'point' ? '.' : ',';
}
