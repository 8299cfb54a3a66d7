import type { RowsData } from '../rows/data.js';

export interface LogDetData extends RowsData {
  /** The variance of a reading's error, in the units of the similarities. */
  readonly noise?: number;
}
