import { InvalidArgumentError } from 'commander';

const DECIMAL = /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Unlike `Number`, this takes no empty text for 0, and no hexadecimal. */
function decimal(text: string): number {
  return DECIMAL.test(text.trim()) ? Number(text) : NaN;
}

export function amount(text: string): number {
  const value = decimal(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('Give a number, 0 or more, such as 2.5.');
}

export function count(text: string): number {
  const value = decimal(text);
  if (Number.isSafeInteger(value) && value >= 1) return value;
  throw new InvalidArgumentError('Give one whole number, 1 or more.');
}

export function probability(text: string): number {
  const value = text.endsWith('%') ? decimal(text.slice(0, -1)) / 100 : decimal(text);
  if (value <= 1) return value;
  const isBarePercentage = value <= 100 && !text.endsWith('%');
  throw new InvalidArgumentError(
    isBarePercentage
      ? `It is above 1. For a percentage, write ${value}%.`
      : 'Give a probability from 0 to 1, such as 0.8 or 80%.',
  );
}

export function oneOf(known: readonly string[]): (text: string) => string {
  return (text) => {
    const word = text.trim().toLowerCase();
    if (known.includes(word)) return word;
    throw new InvalidArgumentError(`Give one of ${known.join(', ')}.`);
  };
}

/** A comma list. Giving the option again adds to it. */
export function listOf<Value>(
  parse: (text: string) => Value,
): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, ...text.split(',').map(parse)];
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function path(text: string): string {
  if (/^--[a-z]/.test(text)) {
    throw new InvalidArgumentError(
      `That is an option. Give a file's name before it, or ./${text} for a file of that name.`,
    );
  }
  if (text !== '') return text;
  throw new InvalidArgumentError("Give a file's name.");
}

export function paths(text: string, earlier: string[] = []): string[] {
  return [...earlier, path(text)];
}
