import type { Family } from '@subcover/model';
import { KERNEL, POINTS, SUMMARIES, type RowsOptions } from '../rows/options.js';
import { storedRows } from '../rows/stored.js';

export interface LogDetOptions extends RowsOptions {
  /** The variance of a reading's error, in the units of the similarities. Default 1. */
  readonly noise?: number;
}

export const logDetFamily: Family<LogDetOptions> = {
  name: 'log-det',
  summary: 'Rows are worth the information that they hold, and so more the less alike they are',
  options: [
    POINTS,
    ...KERNEL,
    {
      name: 'noise',
      label: 'Noise',
      help: "for log-det, the variance of a reading's error (default: 1)",
      topic: SUMMARIES,
      takes: 'amount',
    },
  ],
  model: async (read, reading) => (await import('./model.js')).logDetModel(read, reading),
  instance: async (model) => (await import('./instance.js')).logDetInstance(model),
  stored: storedRows,
};
