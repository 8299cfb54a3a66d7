import type { RunOptions } from '@subcover/engine';
import { PLANNING_OPTIONS, POLICIES, SURE_ITEM_OPTIONS } from '@subcover/engine/descriptions';
import { InvalidArgumentError, type Command, type Option } from 'commander';
import { describedOption, describedOptions } from './described.js';
import { option, type OptionGroups } from './option.js';
import { count, paths } from './parsers.js';

/** The same options, with these few moved to the front. */
export function leadingWith(flags: readonly string[], groups: OptionGroups): OptionGroups {
  const all = Object.values(groups).flat();
  const leading = flags.flatMap((flag) => all.filter(({ long }) => long === flag));
  const others = Object.entries(groups).map(
    ([heading, options]) => [heading, options.filter((each) => !leading.includes(each))] as const,
  );
  return { 'Most plans need only these': leading, ...Object.fromEntries(others) };
}

export function addOptions(command: Command, groups: OptionGroups): Command {
  for (const [heading, options] of Object.entries(groups)) {
    for (const each of options) command.addOption(each.helpGroup(`${heading}:`));
  }
  return command.hook('preAction', checkValues);
}

/** In `--seed --json`, the second would be taken for the seed and lost. */
function checkValues(command: Command): void {
  const flags = command.options.map(({ long }) => long);
  for (const each of command.options) {
    const taken: unknown = [command.getOptionValue(each.attributeName())]
      .flat()
      .find((value) => flags.includes(value as string));
    if (typeof taken === 'string')
      command.error(`error: option '${each.flags}' needs a value, but ${taken} follows it`);
  }
}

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
