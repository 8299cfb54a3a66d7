import { printable } from '@subcover/io/model';

const EXACT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 12 });
const FOUR_FIGURES = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });

/** A count, or a figure from the user's own data, less the noise of adding up decimals. */
export function exact(value: number): string {
  return EXACT.format(value);
}

/** An estimate, to about four figures whatever its unit. */
export function rough(value: number): string {
  return Math.abs(value) >= 1000 ? exact(Math.round(value)) : FOUR_FIGURES.format(value);
}

/** Writes estimates with the decimals that suit the least of them, so that a column lines up. */
export function roughLike(values: readonly number[]): (value: number) => string {
  const least = Math.min(...values.filter((value) => value > 0));
  const decimals = Math.min(20, Math.max(0, 3 - Math.floor(Math.log10(least))));
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return values.every(Number.isInteger) ? exact : new Intl.NumberFormat('en-US', digits).format;
}

/** A probability, never rounded to "always" or to "never". */
export function chance(probability: number): string {
  if (probability > 0.999 && probability < 1) return '>99.9%';
  if (probability > 0 && probability < 0.001) return '<0.1%';
  return `${Number((100 * probability).toFixed(1))}%`;
}

export function counted(count: number, noun: string): string {
  return `${exact(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few ids, and how many more there are, counting `others` that are not given. */
export function named(ids: readonly string[], most: number, others: number = 0): string {
  const rest = others + Math.max(0, ids.length - most);
  return (
    ids.slice(0, most).map(printable).join(', ') + (rest > 0 ? ` and ${exact(rest)} more` : '')
  );
}
