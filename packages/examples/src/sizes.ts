import { LIMITS } from '@subcover/model';
import { LimitError } from '@subcover/types';

const count = (value: number): string => value.toLocaleString('en-US');

/** Refuses an example that could not be read back, before any of it is made. */
export function checkSize(
  kind: string,
  size: Record<'items' | 'elements' | 'pairs', number>,
): void {
  for (const unit of ['items', 'elements', 'pairs'] as const) {
    if (size[unit] <= LIMITS[unit]) continue;
    throw new LimitError(
      kind,
      `it would have ${count(Math.round(size[unit]))} ${unit}, past the limit of ` +
        `${count(LIMITS[unit])}. Ask for a smaller one.`,
    );
  }
}

/** `prefix-1` and so on, padded so that the ids sort in order. */
export function numberedIds(prefix: string, length: number): string[] {
  const digits = String(length).length;
  return Array.from({ length }, (_, at) => `${prefix}${String(at + 1).padStart(digits, '0')}`);
}
