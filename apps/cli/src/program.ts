// Nothing heavy is imported until a command runs, so that --help answers at once.

import { Command } from 'commander';
import type { ExitStatus } from './exit-status.js';
import { compareOptions, type CompareFlags } from './flags/compare.js';
import { generateOptions, KINDS_HELP, type GenerateFlags } from './flags/generate.js';
import { addOptions, topicHelp, topicsOf } from './flags/help.js';
import { inspectOptions, type InspectFlags } from './flags/inspect.js';
import { planOptions, type PlanFlags } from './flags/plan.js';
import { RUN_HELP, runCommandOptions, type RunCommandFlags } from './flags/run.js';
import { MANIFEST } from './manifest.js';

const FILE_HELP = 'the instance: a file, a folder of coverage files, or - for standard input';

const USUAL = [
  '--rounds',
  '--target',
  '--budget',
  '--attempts',
  '--costs',
  '--item-probability',
  '--json',
];

const EXAMPLES = `
Examples:
  subcover inspect sensors.csv
  subcover compare sensors.csv --rounds 1,2,3,6 --policy tuned,greedy
  subcover plan sensors.csv --write-sheet round-1.csv
  subcover plan sensors.csv --observed round-1.csv --write-sheet round-2.csv
  subcover run sensors.csv --observed state.json -- ./probe.sh {}

Exit status: 0 an answer, 2 bad input, 3 target unreachable or out of rounds,
4 a failure found by run --until-failure, 1 a bug.`;

export function createProgram(onEnd: (status: ExitStatus) => void): Command {
  const program = new Command('subcover')
    .description('Reach a target cheaply with unreliable items, re-planning only a few times.')
    .version(MANIFEST.version)
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: () => {} })
    .exitOverride();

  addOptions(program.command('plan'), planOptions(), [...USUAL, '--observed', '--write-sheet'])
    .description('what to try next, when to stop, and what it will cost')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, flags: PlanFlags, command: Command) => {
      const { runPlan } = await import('./commands/plan.js');
      onEnd(await runPlan(file, flags, command));
    });

  addOptions(program.command('run'), runCommandOptions(), [
    ...USUAL,
    '--observed',
    '--jobs',
    '--timeout',
    '--until-failure',
    '--append-log',
  ])
    .description('carry the plan out, with a command for each try')
    .usage('<file> --observed <file> [options] -- <command...>')
    .argument('<file>', FILE_HELP)
    .argument('<command...>', 'what tries an item, with its arguments')
    .addHelpText('after', RUN_HELP)
    .action(async (file: string, words: string[], flags: RunCommandFlags, command: Command) => {
      const { runRun } = await import('./commands/run.js');
      onEnd(await runRun(file, words, flags, command));
    });

  addOptions(program.command('compare'), compareOptions(), [
    ...USUAL,
    '--policy',
    '--test-on',
    '--report',
  ])
    .description('what another round buys, and how far that is from the best')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, flags: CompareFlags) => {
      const { runCompare } = await import('./commands/compare.js');
      onEnd(await runCompare(file, flags));
    });

  addOptions(program.command('inspect'), inspectOptions(), [...USUAL, '--observed'])
    .description('how a file was understood, and what can be reached')
    .argument('<file>', FILE_HELP)
    .action(async (file: string, flags: InspectFlags) => {
      const { runInspect } = await import('./commands/inspect.js');
      onEnd(await runInspect(file, flags));
    });

  addOptions(program.command('generate'), generateOptions())
    .description('write a made-up instance as JSON')
    .argument('<kind>', 'sensors, random, edifice or missing-element')
    .addHelpText('after', KINDS_HELP)
    .action(async (kind: string, flags: GenerateFlags) => {
      const { runGenerate } = await import('./commands/generate.js');
      onEnd(await runGenerate(kind, flags));
    });

  program
    .helpCommand(false)
    .command('help')
    .description('the options of a command, of a topic such as goals, or all')
    .argument('[topic]')
    .action((topic?: string) => {
      const command =
        topic === undefined ? program : program.commands.find((each) => each.name() === topic);
      const text = command ? command.help() : topicHelp(program, String(topic).toLowerCase());
      if (text === undefined)
        program.error(
          `error: there is no such topic. Give one of ${topicsOf(program).join(', ')}, or all.`,
        );
      process.stdout.write(`${text}\n`);
    });

  return program;
}
