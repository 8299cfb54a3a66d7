import type { Mode } from '@subcover/types';

export const MODES: readonly Mode[] = ['sequence', 'batch'];
export const MODE_NAMES: Record<Mode, string> = { sequence: 'Sequence', batch: 'Batch' };

/** For amounts that the user acts on, which must not be rounded. */
export function exact(amount: number): string {
  return amount.toLocaleString('en-US', { maximumSignificantDigits: 12 });
}

export function counted(count: number, noun: string): string {
  return `${exact(count)} ${noun}${count === 1 ? '' : 's'}`;
}
