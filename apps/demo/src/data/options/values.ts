import { InputError, type OptionDescription } from '@subcover/types';
import { flagOf, quote } from '@subcover/types/internal';
import type { Choice, Choices } from '../project.js';

const NUMBER = /^\+?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)$/i;

export function takesNumber({ takes }: OptionDescription): boolean {
  return takes === 'count' || takes === 'amount' || takes === 'probability';
}

/** The choices as the packages take them. Those check the values, and word the errors. */
export function valuesOf<Options>(
  described: readonly OptionDescription[],
  choices: Choices,
): Options {
  const values = described.flatMap((option) => {
    const choice = choices[option.name];
    if (choice === undefined) return [];
    return [[option.name, takesNumber(option) ? numberOf(option, choice) : choice]];
  });
  return Object.fromEntries(values) as Options;
}

function numberOf({ name, takes }: OptionDescription, choice: Choice): number {
  const text = String(choice);
  const [, digits, percent] = NUMBER.exec(text) ?? [];
  if (digits === undefined)
    throw new InputError(flagOf(name), `${quote(text)} is not allowed. Give a number, 0 or more.`);
  if (!percent) return Number(digits);
  if (takes === 'probability') return Number(digits) / 100;
  throw new InputError(flagOf(name), `${quote(text)} is a share. Give a plain number.`);
}
