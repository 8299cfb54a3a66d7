import { arffReader } from './arff/reader.js';
import { costSetsReader } from './cost-sets/reader.js';
import { coverageReader } from './coverage/reader.js';
import { ebirdReader } from './ebird/reader.js';
import { edgesReader } from './edges/reader.js';
import { gmtReader } from './gmt/reader.js';
import { jsonReader } from './json/reader.js';
import { marxanReader } from './marxan/reader.js';
import { junitReader } from './junit/reader.js';
import { matrixReader } from './matrix/reader.js';
import { mtxReader } from './mtx/reader.js';
import { orlibReader, railReader } from './orlib/reader.js';
import { pointsReader, similaritiesReader } from './points/reader.js';
import type { Reader } from './reader.js';
import { paceReader } from './pace/reader.js';
import { recordsReader } from './records/reader.js';
import { setsReader } from './sets/reader.js';
import { tableReader } from './table/reader.js';

/** The first to detect a source reads it, so formats with a mark of their own come before tables. */
export const READERS: readonly Reader[] = [
  marxanReader,
  junitReader,
  recordsReader,
  coverageReader,
  mtxReader,
  gmtReader,
  paceReader,
  ebirdReader,
  arffReader,
  jsonReader,
  orlibReader,
  railReader,
  pointsReader,
  similaritiesReader,
  edgesReader,
  costSetsReader,
  matrixReader,
  tableReader,
  setsReader,
];

export const FORMATS: readonly string[] = READERS.map(({ name }) => name);
