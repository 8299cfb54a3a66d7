import type { RandomSource } from '@subcover/types';

export const DEFAULT_SEED = 1;

export interface CheckOptions {
  /** Makes streams from a seed: pass `randomSource` from `@subcover/distributions`. */
  readonly randomSource: (seed: string | number) => RandomSource;
  /** Every failure names it. Default 1. */
  readonly seed?: string | number;
}
