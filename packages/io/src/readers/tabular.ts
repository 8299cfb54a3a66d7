import { edgesReader } from './edges/reader.js';
import { matrixReader } from './matrix/reader.js';
import { pointsReader, similaritiesReader } from './points/reader.js';
import type { Reader } from './reader.js';
import { tableReader } from './table/reader.js';

/** The formats that are rows of cells, however those are stored. */
export const LAYOUTS: readonly Reader[] = [
  pointsReader,
  similaritiesReader,
  edgesReader,
  matrixReader,
  tableReader,
];

/** What a reader that gives rows can hold, and so the options that it takes. */
export const TABULAR = {
  holds: LAYOUTS.map(({ name }) => name),
  options: LAYOUTS.flatMap(({ options = [] }) => options),
};
