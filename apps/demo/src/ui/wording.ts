import type { Mode } from '@subcover/types';

export const MODES: readonly Mode[] = ['sequence', 'batch'];
export const MODE_NAMES: Record<Mode, string> = { sequence: 'Sequence', batch: 'Batch' };

/** A value or a sum of mean costs is seldom round, and a few decimals tell it from its target. */
export function figure(value: number): string {
  const digits = value >= 1 ? { maximumFractionDigits: 4 } : { maximumSignificantDigits: 5 };
  return value.toLocaleString('en-US', digits);
}
