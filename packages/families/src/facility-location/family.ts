import type { Family } from '@subcover/model';
import { KERNEL, POINTS, SUMMARIES, type RowsOptions } from '../rows/options.js';
import { storedRows } from '../rows/stored.js';

export interface FacilityOptions extends RowsOptions {
  /** Each row is served only by this many of the rows that are most like it, itself included. Default: all. */
  readonly neighbours?: number;
}

export const facilityFamily: Family<FacilityOptions> = {
  name: 'facility-location',
  summary: 'Each row is worth its greatest similarity to a row that was obtained',
  options: [
    POINTS,
    ...KERNEL,
    {
      name: 'neighbours',
      label: 'Neighbours',
      help: 'keep only this many similarities for each row, its greatest (default: all)',
      topic: SUMMARIES,
      takes: 'count',
    },
  ],
  model: async (read, reading) => (await import('./model.js')).facilityModel(read, reading),
  instance: async (model) => (await import('./instance.js')).facilityInstance(model),
  stored: storedRows,
};
