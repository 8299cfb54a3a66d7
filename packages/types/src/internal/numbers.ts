// How every message, page and chart writes a number.
import { printable } from './text.js';

/** A count, or a figure from the user's own data, less the noise of adding up decimals. */
export function exact(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 12 });
}

/** The same as it can be given back to an option. */
export function typable(value: number): string {
  return String(Number(value.toPrecision(12)));
}

/** An estimate, to about four figures whatever its unit: 1,120 or 98.25 or 0.04124. */
export function rough(value: number): string {
  const digits =
    Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return value.toLocaleString('en-US', digits);
}

/** Writes estimates with the decimals that give the least of them some `figures`, so that a column lines up. */
export function roughLike(
  values: readonly number[],
  figures: number = 4,
): (value: number) => string {
  if (values.every(Number.isInteger))
    return (value) => (Number.isInteger(value) ? exact(value) : rough(value));
  const least = Math.min(...values.filter((value) => value > 0));
  const decimals = Math.min(20, Math.max(0, figures - 1 - Math.floor(Math.log10(least))));
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return new Intl.NumberFormat('en-US', digits).format;
}

/** A probability, never rounded to "always" or to "never". */
export function chance(probability: number): string {
  return fineChance(probability, 1);
}

/** The same, with up to `most` decimals near those. */
export function fineChance(probability: number, most: number): string {
  const nearest = 100 * Math.min(probability, 1 - probability);
  const decimals = nearest > 0 ? Math.max(1, Math.ceil(-Math.log10(nearest) - 1e-9)) : 1;
  const percent = (share: number, digits: number): string => `${Number(share.toFixed(digits))}%`;
  if (decimals <= most) return percent(100 * probability, decimals);
  return probability < 0.5
    ? `under ${percent(10 ** -most, most)}`
    : `over ${percent(100 - 10 ** -most, most)}`;
}

export function counted(count: number, noun: string): string {
  return `${exact(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A goal's limits, to follow "within", or undefined if it has none. */
export function limitsText({
  budget,
  maxItems,
}: {
  readonly budget?: number | null;
  readonly maxItems?: number | null;
}): string | undefined {
  const limits = [
    typeof budget === 'number' && `a budget of ${exact(budget)}`,
    typeof maxItems === 'number' && `a limit of ${counted(maxItems, 'item')}`,
  ];
  return limits.filter(Boolean).join(' and ') || undefined;
}

/** The first few ids, and how many more there are, counting `others` that are not given. */
export function named(ids: readonly string[], most: number, others: number = 0): string {
  const rest = others + Math.max(0, ids.length - most);
  const head = ids.slice(0, most).map(printable).join(', ');
  return rest > 0 ? `${head} and ${exact(rest)} more` : head;
}
