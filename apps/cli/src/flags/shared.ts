import type { RunOptions } from '@subcover/engine';
import { PLANNING_OPTIONS, POLICIES, SURE_ITEM_OPTIONS } from '@subcover/engine/descriptions';
import { InvalidArgumentError, type Option } from 'commander';
import { describedOption, describedOptions } from './described.js';
import { option, type OptionGroups } from './option.js';
import { count, paths } from './parsers.js';

export interface RunFlags extends Omit<RunOptions, 'attempts'> {
  readonly json?: boolean;
  readonly trials?: number;
  readonly threads?: number;
  readonly sureItem?: boolean;
  readonly sureItemCost?: number;
  readonly sureItemId?: string;
  readonly overwrite?: boolean;
}

/** The options that `plan`, `run` and `compare` share. */
export function planningOptions(): OptionGroups {
  const groups = describedOptions([...PLANNING_OPTIONS, ...SURE_ITEM_OPTIONS]);
  const threads = option(
    '--threads <n>',
    'they change no result (default: the cores, up to 8)',
    count,
  );
  return { ...groups, Work: [...groups.Work, threads] };
}

/** Some of those, for a command that plans nothing. */
export function planningOptionsNamed(...names: string[]): Option[] {
  return PLANNING_OPTIONS.filter(({ name }) => names.includes(name)).map(describedOption);
}

export const POLICY_HELP = `${POLICIES.join(', ')}, or your own FILE.mjs (default: tuned)`;

export function policy(text: string): string {
  const name = text.trim().toLowerCase();
  if (POLICIES.some((each) => each === name)) return name;
  if (/\.[cm]?[jt]s$/.test(name)) return text.trim();
  throw new InvalidArgumentError(
    `Give one of ${POLICIES.join(', ')}, or a module such as my-policy.mjs.`,
  );
}

export function observedOption(): Option {
  return option(
    '--observed <file>',
    'what has happened so far: a filled-in sheet, or JSON; may be repeated',
    paths,
  );
}

export function jsonOption(): Option {
  return option('--json', 'print one JSON document');
}

export function overwriteOption(): Option {
  return option('--overwrite', 'replace that file if it exists');
}
