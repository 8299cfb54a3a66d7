import { rough } from '@subcover/types/internal';
import type { Interval } from './comparison.js';

/** A share of a cost, such as a saving, to two figures. */
export function formatShare(share: number): string {
  const digits = share > 0.99 ? { maximumFractionDigits: 1 } : { maximumSignificantDigits: 2 };
  return share.toLocaleString('en-US', { style: 'percent', ...digits });
}

export function formatInterval(
  { mean, low, high }: Interval,
  format: (amount: number) => string = rough,
): string {
  return low === high ? format(mean) : `${format(mean)} (${format(low)} to ${format(high)})`;
}

export function formatRounds(rounds: number | null): string {
  if (rounds === null) return 'fully adaptive';
  return rounds === 1 ? '1 round' : `${rounds} rounds`;
}
