import type { RunOptions } from '@subcover/engine';
import { Option, type Command } from 'commander';
import { amount, count, oneOf, paths, probability, repeated } from './parsers.js';

export const POLICY_NAMES = ['tuned', 'score', 'reduce', 'greedy', 'optimal'];

/** Options under the headings that --help gives them. */
export type OptionGroups = Record<string, readonly Option[]>;

export function option<Value>(
  flags: string,
  description: string,
  parse?: (text: string, earlier: Value) => Value,
): Option {
  const made = new Option(flags, description);
  return parse ? made.argParser(parse) : made;
}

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

export interface GoalFlags extends Pick<RunOptions, 'target' | 'forbid' | 'seed'> {
  readonly json?: boolean;
}

export interface RunFlags
  extends GoalFlags, Pick<RunOptions, 'mode' | 'confidence' | 'effort' | 'require' | 'budget'> {
  readonly trials?: number;
  readonly threads?: number;
  readonly sureItem?: boolean;
  readonly sureItemCost?: number;
  readonly sureItemId?: string;
  readonly overwrite?: boolean;
}

export function goalOptions(): Option[] {
  return [
    option(
      '--target <value>',
      "180, 90% of the maximum, or reachable (default: the file's, else 100%)",
    ),
    option('--forbid <ids>', 'items never to try: a comma list', repeated),
  ];
}

export function runOptions(): Option[] {
  return [
    option(
      '--mode <mode>',
      "sequence (default): a round's items in order; batch: all at once",
      oneOf(['sequence', 'batch']),
    ),
    option(
      '--confidence <p>',
      'in batch mode, the least chance of success (default: 0.95)',
      probability,
    ),
    ...goalOptions(),
    option('--budget <cost>', 'never spend more than this in all, and get the most value', amount),
    option('--require <ids>', 'items to try whatever happens: a comma list', repeated),
    option('--sure-item', 'add a sure, dear item that covers everything'),
    option('--sure-item-cost <cost>', 'its cost (default: more than all the others)', amount),
    option('--sure-item-id <id>', 'its id (default: fallback)'),
  ];
}

export function observedOption(): Option {
  return option(
    '--observed <file>',
    'what has happened so far: a filled-in sheet, or JSON; may be repeated',
    paths,
  );
}

export function seedOption(): Option {
  return option('--seed <seed>', 'the same seed gives the same output (default: 1)');
}

export function workOptions(): Option[] {
  return [
    seedOption(),
    option('--trials <n>', 'simulated runs (default: 1000, fewer on a large instance)', count),
    option('--effort <factor>', "scales tuned's search for a cheap plan (default: 1)", amount),
    option('--threads <n>', 'they change no result (default: the cores, up to 8)', count),
  ];
}

export function jsonOption(): Option {
  return option('--json', 'print one JSON document');
}

export function overwriteOption(): Option {
  return option('--overwrite', 'replace that file if it exists');
}
