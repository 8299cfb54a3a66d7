import type { ProbabilityOptions, SideSource } from '@subcover/model';
import type { OptionDescription } from '@subcover/types';
import { SIMILARITIES, type Similarity } from './data.js';

export interface RowsOptions extends ProbabilityOptions {
  /** Columns of a table of points or similarities that are not to be read, as a comma list. */
  readonly skipColumns?: string;
  /** The points or the matrix, where the main file says which rows each item brings. */
  readonly points?: SideSource;
  /** How alike two points are. Default `cosine`. */
  readonly similarity?: Similarity;
  /** The distance that `rbf` takes as one standard deviation. Default: the points' own, from their centre. */
  readonly bandwidth?: number;
}

export const SUMMARIES = 'Summaries and sensors';

export const POINTS: OptionDescription = {
  name: 'points',
  label: 'Points',
  help: 'the points or similarities of the elements that the main file names',
  topic: SUMMARIES,
  takes: 'file',
};

export const KERNEL: readonly OptionDescription[] = [
  {
    name: 'similarity',
    label: 'Similarity',
    help: 'how alike two points are (default: cosine)',
    topic: SUMMARIES,
    takes: SIMILARITIES,
  },
  {
    name: 'bandwidth',
    label: 'Bandwidth',
    help: "the distance over which rbf falls to 0.61 (default: the points' spread)",
    topic: SUMMARIES,
    takes: 'amount',
  },
];
