import { InvalidArgumentError } from 'commander';
import { count, path } from './parsers.js';
import { planOptions, type PlanFlags } from './plan.js';
import { option, type OptionGroups } from './option.js';
import { jsonOption } from './shared.js';

/** The longest that a timer can wait: about 24 days. */
const MOST_SECONDS = Math.floor(2 ** 31 / 1000);

export interface RunCommandFlags extends Omit<
  PlanFlags,
  'writeSheet' | 'sheetDelimiter' | 'all' | 'overwrite'
> {
  readonly observed?: string;
  readonly untilFailure?: boolean;
  readonly appendLog?: string;
  readonly jobs?: number;
  readonly timeout?: number;
}

export const RUN_HELP = `
The command starts once for each try, with no shell. {} in an argument stands for the item's id,
which is also in SUBCOVER_ITEM. It may write what it covered to the file named by SUBCOVER_RESULT:
an element on each line, or a coverage report. If it writes none, status 0 means that an
all-or-nothing item worked, and any other status that the item covered nothing.

Examples:
  subcover run sensors.csv --observed state.json --jobs 4 -- ./probe.sh {}
  subcover run log.csv --only tests.txt --until-failure --append-log log.csv -- npx vitest run {}`;

/** Those of plan, less what is for a person who tries the items by hand. */
export function runCommandOptions(): OptionGroups {
  const { Planning, ...others } = planOptions();
  return {
    Running: [
      option(
        '--observed <file>',
        'the state: JSON that is kept up to date, and that the run goes on from',
        path,
      ),
      option(
        '--until-failure',
        'stop at the first command that fails, with status 4; needs no state',
      ).conflicts(['target', 'sureItem', 'sureItemCost', 'sureItemId']),
      option('--append-log <file>', 'add each try, with its seconds, to this log', path),
      option('--jobs <n>', 'tries at the same time (default: 1)', count),
      option('--timeout <seconds>', 'ends a try that takes longer (default: none)', seconds),
    ],
    Planning: Planning.filter(({ long }) => long !== '--observed'),
    ...others,
    Output: [jsonOption()],
  };
}

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= MOST_SECONDS) return value;
  throw new InvalidArgumentError(`Give a number of seconds above 0, and at most ${MOST_SECONDS}.`);
}
