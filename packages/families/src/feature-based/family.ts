import type { Family } from '@subcover/model';
import { POINTS, SUMMARIES, type RowsOptions } from '../rows/options.js';
import { storedRows } from '../rows/stored.js';
import { CONCAVES, type Concave } from './data.js';

export interface FeatureOptions extends RowsOptions {
  /** A feature with the total x is worth the square root of x (the default), or log(1 + x). */
  readonly concave?: Concave;
}

export const featureFamily: Family<FeatureOptions> = {
  name: 'feature-based',
  summary: 'Each feature is worth the square root of its total over the rows that were obtained',
  options: [
    POINTS,
    {
      name: 'concave',
      label: "A feature's worth",
      help: "the square root of a feature's total, or the log of one more (default: sqrt)",
      topic: SUMMARIES,
      takes: Object.keys(CONCAVES),
    },
  ],
  model: async (read, reading) => (await import('./model.js')).featureModel(read, reading),
  instance: async (model) => (await import('./instance.js')).featureInstance(model),
  stored: storedRows,
};
