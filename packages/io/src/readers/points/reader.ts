import { describe } from '../../options/describe.js';
import { COLUMNS, COLUMN_TOPIC, LAYOUT } from '../../options/tables.js';
import type { ReadOptions } from '../../reading.js';
import type { OpenFile } from '../../text/open.js';
import type { Reader } from '../reader.js';

/** The families that make something of a row's numbers. */
const FAMILIES = ['facility-location', 'feature-based', 'log-det'];

const OPTIONS = [
  COLUMNS.itemColumn,
  COLUMNS.elementColumn,
  COLUMNS.costColumn,
  COLUMNS.probabilityColumn,
  COLUMNS.weightColumn,
  COLUMNS.attemptsColumn,
  LAYOUT.header,
  ...Object.values(
    describe(COLUMN_TOPIC, {
      runColumn: ['column', 'Run column', 'the past try that a row comes from'],
      skipColumns: ['text', 'Columns to skip', 'among points, those not to read: a comma list'],
    }),
  ),
];

export const pointsReader: Reader = {
  name: 'points',
  label: 'Points',
  options: OPTIONS,
  holds: ['matrix'],
  detect: (source, options) => holds('points', source, options),
  read: async (source, options) => (await import('./points.js')).readPoints(source, options),
};

export const similaritiesReader: Reader = {
  name: 'similarities',
  label: 'Matrix of similarities',
  options: [...OPTIONS, LAYOUT.transpose],
  holds: ['matrix'],
  detect: (source, options) => holds('similarities', source, options),
  read: async (source, options) => (await import('./matrix.js')).readSimilarities(source, options),
};

/** A table of numbers is a matrix of chances, unless the options ask for more. */
async function holds(format: string, source: OpenFile, options: ReadOptions): Promise<boolean> {
  const isAsked = options.similarity !== undefined || FAMILIES.includes(options.family ?? '');
  if (!isAsked || options.points !== undefined) return false;
  return (await (await import('./detect.js')).numbersIn(source, options)) === format;
}
