import { printable } from '@subcover/io/model';

const MOST_IDS = 5;

/** A value as it can be given back to `--target`. */
export function amount(value: number): string {
  return String(Number(value.toPrecision(12)));
}

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

/** A probability as a percentage that is 0% or 100% only if the probability is 0 or 1. */
export function percent(probability: number): string {
  const nearest = Math.min(probability, 1 - probability);
  if (nearest <= 0) return probability > 0 ? '100%' : '0%';
  const decimals =
    nearest >= 0.1 ? 0 : Math.min(8, Math.max(1, Math.ceil(-Math.log10(nearest)) - 2));
  return `${Number((100 * probability).toFixed(decimals))}%`;
}

export function quoted(ids: readonly string[]): string {
  const head = ids.slice(0, MOST_IDS).map((id) => `"${printable(id)}"`);
  return head.join(', ') + (ids.length > MOST_IDS ? ` and ${ids.length - MOST_IDS} more` : '');
}
