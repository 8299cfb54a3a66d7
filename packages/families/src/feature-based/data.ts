import type { RowsData } from '../rows/data.js';

/** What a feature's total is worth. */
export const CONCAVES = { sqrt: Math.sqrt, log: Math.log1p } as const;

export type Concave = keyof typeof CONCAVES;

export interface FeatureData extends RowsData {
  readonly concave?: Concave;
}
