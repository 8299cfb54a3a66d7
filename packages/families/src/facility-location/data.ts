import type { RowsData } from '../rows/data.js';

export interface FacilityData extends RowsData {
  /** If given, a row is served only by this many of those that are most like it. */
  readonly neighbours?: number;
}

/** A column and a value. */
export const PAIR_BYTES = 12;

/** The similarities that are held at once, so that a whole command stays under 1 GB. */
export const MOST_PAIRS = 40_000_000;

/** With more points, those that are held would be too few for a row to rely on. */
export const MOST_POINTS = 30_000;
