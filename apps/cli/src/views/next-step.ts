import { existsSync } from 'node:fs';
import type { Advice, PlanReport } from '@subcover/engine';
import { isStreamPath } from '@subcover/io/node';
import type { Command } from 'commander';
import { nextFreeName } from '../files/check-output.js';
import { STANDARD_INPUT } from '../files/read.js';
import type { PlanFlags } from '../flags/plan.js';
import { commandLine } from '../terminal/command-line.js';
import type { Page } from '../terminal/output.js';

/** What each piece of the engine's advice is for, as the command line says it. */
const WAYS_ON: Record<Advice['cause'], string> = {
  rounds: 'To go on for one more round',
  budget: 'To go on with more money',
  'max-items': 'To try one more item',
  attempts: 'To try items again',
  target: 'To cover all that still can be',
};

export interface NextStepOptions {
  readonly command: Command;
  /** The text of the sheet, if one was written. */
  readonly sheet?: string;
}

/** How to record the round, and the command that goes on from there. */
export function nextStep(report: PlanReport, { command, sheet }: NextStepOptions): Page {
  const flags = command.opts<PlanFlags>();
  const isPiped = [command.args[0], flags.costs, flags.weights].includes(STANDARD_INPUT);
  const run = (changes: Partial<PlanFlags>): string =>
    `  ${commandLine(command, { overwrite: undefined, ...changes })}`;
  const verb = isPiped ? 'run this with the same input piped in' : 'run';
  const { round, rounds, status } = report;
  const rewrite = sheet === undefined ? {} : { overwrite: true };

  const isWinningBack = (report.lost ?? []).length > 0 && status !== 'unreachable';
  const ways = isWinningBack
    ? { ...WAYS_ON, attempts: 'To win back what is lost, by trying items again' }
    : WAYS_ON;
  const onward = report.advice.map(({ cause, options }) => [
    `${ways[cause]}, ${verb}:`,
    run({ ...options, ...rewrite }),
  ]);
  if (status !== 'plan') return onward;
  if (report.isCover && sheet === undefined) return [];
  if (sheet !== undefined && flags.writeSheet !== undefined) {
    const isStream = isStreamPath(flags.writeSheet);
    const saved = isStream ? freeName(`round-${round}.csv`) : flags.writeSheet;
    const next = round === rounds ? undefined : isStream ? flags.writeSheet : nextFreeName(saved);
    return [
      ...onward,
      [
        `Wrote ${flags.writeSheet}. Fill in the items that you try, and leave the others alone:`,
        howToFill(sheet),
      ],
      [
        `Then ${isStream ? `save it as ${saved}, and ` : ''}${verb}:`,
        run({ observed: saved, writeSheet: next }),
      ],
    ];
  }
  const given = [flags.observed ?? []].flat();
  const observed = given.includes(STANDARD_INPUT) ? undefined : given.at(-1);
  const isModule = flags.format === 'module';
  const record = observed ?? freeName(isModule ? 'observed.json' : 'observed.csv');
  const layout = isModule
    ? 'as { "version": 1, "rounds": [[{ "item": "id", "outcome": … }]] }'
    : `with the headers round,item,tried,element${report.limits ? ',really paid' : ''}`;
  const how =
    observed === undefined
      ? `Record the results in ${record}, ${layout}.`
      : `Add the results to ${record}, as round ${round}.`;
  const byHand = [how, `Then ${verb}:`, run({ observed: observed === undefined ? record : given })];
  if (isModule) return [...onward, byHand];
  return [
    ...onward,
    byHand,
    [
      'Or get the round as a sheet to fill in:',
      run({ writeSheet: freeName(`round-${round}.csv`) }),
    ],
  ];
}

function howToFill(sheet: string): string {
  return /^\ufeff?round,item,(?:attempt,)?(?:stop at,)?worked/.test(sheet)
    ? 'put yes or no under "worked".'
    : 'put yes under "tried", and x under "tick" for each element that it covered. Put any other under "element".';
}

function freeName(path: string): string {
  return existsSync(path) ? nextFreeName(path) : path;
}
