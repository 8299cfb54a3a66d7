import type { Interval } from './comparison.js';

/** An amount to about four figures, whatever its unit: 1,120 or 98.25 or 0.04124. */
export function formatAmount(amount: number): string {
  const digits =
    Math.abs(amount) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return amount.toLocaleString('en-US', digits);
}

/** Writes amounts with one number of decimals: enough to give the least of these some `figures`. */
export function formatLike(
  amounts: readonly number[],
  figures: number,
): (amount: number) => string {
  const least = Math.min(...amounts.filter((amount) => amount > 0));
  const needed = amounts.every(Number.isInteger) ? 0 : figures - 1 - Math.floor(Math.log10(least));
  const decimals = Math.max(0, Math.min(20, needed));
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return (amount) => amount.toLocaleString('en-US', digits);
}

/** A probability as a percentage that is never rounded to "sure" or to "never". */
export function formatChance(probability: number): string {
  if (probability > 0.999 && probability < 1) return 'over 99.9%';
  if (probability > 0 && probability < 0.001) return 'under 0.1%';
  return probability.toLocaleString('en-US', { style: 'percent', maximumFractionDigits: 1 });
}

/** A share of a cost, such as a saving, to two figures. */
export function formatShare(share: number): string {
  const digits = share > 0.99 ? { maximumFractionDigits: 1 } : { maximumSignificantDigits: 2 };
  return share.toLocaleString('en-US', { style: 'percent', ...digits });
}

export function formatInterval(
  { mean, low, high }: Interval,
  format: (amount: number) => string = formatAmount,
): string {
  return low === high ? format(mean) : `${format(mean)} (${format(low)} to ${format(high)})`;
}

export function formatRounds(rounds: number | null): string {
  if (rounds === null) return 'fully adaptive';
  return rounds === 1 ? '1 round' : `${rounds} rounds`;
}
