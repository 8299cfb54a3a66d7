import type { OptionDescription } from '@subcover/types';
import { flagOf } from '@subcover/types/internal';
import type { Option } from 'commander';
import { option, type OptionGroups } from './option.js';
import { amount, count, oneOf, path, probability, repeated } from './parsers.js';

const VALUES = {
  text: ['text'],
  column: ['name'],
  count: ['n', count],
  amount: ['number', amount],
  probability: ['p', probability],
  file: ['file', path],
  ids: ['ids', repeated],
} as const;

/** The flags of some options, under their topics. */
export function describedOptions(descriptions: readonly OptionDescription[]): OptionGroups {
  const groups: Record<string, Option[]> = {};
  for (const each of descriptions) (groups[each.topic] ??= []).push(describedOption(each));
  return groups;
}

export function describedOption({ name, help, takes, joinedBy }: OptionDescription): Option {
  if (takes === 'switch') return option(flagOf(name), help);
  if (typeof takes !== 'string') {
    const [what, ...fallback] = help.split(/(?= \(default)/);
    return option(
      `${flagOf(name)} <word>`,
      `${what}: ${takes.join(', ')}${fallback.join('')}`,
      oneOf(takes),
    );
  }
  const [placeholder, parse] = VALUES[takes];
  const join = (text: string, earlier?: string): string =>
    earlier && text ? earlier + joinedBy + text : text;
  const flags = `${flagOf(name)} <${placeholder}>`;
  return joinedBy
    ? option(flags, help, join)
    : option(flags, help, parse as (text: string) => unknown);
}
