import { existsSync } from 'node:fs';
import { finalPath } from '@subcover/io/node';
import { InputError } from '@subcover/types';
import type { Command } from 'commander';
import { checkOutput } from '../files/check-output.js';
import type { RunCommandFlags } from '../flags/run.js';

/** Refuses what cannot work before any file is read or begun. */
export async function checkUsage(
  file: string,
  words: readonly string[],
  { observed, appendLog, untilFailure, costs, weights, only, format, limits }: RunCommandFlags,
  command: Command,
): Promise<void> {
  if (observed === undefined && !untilFailure)
    command.error("error: required option '--observed <file>' not specified");
  const all = command.parent?.args ?? [];
  if (!all.includes('--') || all.length - all.indexOf('--') - 1 !== words.length) {
    throw new InputError(words[0], 'give one file and the options, then --, and then the command.');
  }
  if (limits && untilFailure)
    throw new InputError(
      '--limits',
      '--until-failure runs every command to its end. Leave out one.',
    );
  if (limits && appendLog !== undefined)
    throw new InputError(
      '--limits',
      '--append-log would keep a stopped try as one that cannot succeed. Leave out one.',
    );
  const inputs = [costs, weights, only];
  if (observed !== undefined) checkOutput(observed, { overwrite: true, inputs: [file, ...inputs] });
  if (appendLog === undefined) return;
  checkOutput(appendLog, { overwrite: true, inputs });
  if (format === 'module')
    throw new InputError(
      '--append-log',
      "a log holds elements, and a module's outcomes may be anything. Leave it out.",
    );
  if (await isSameFile(appendLog, observed))
    throw new InputError('--append-log', '--observed names this file too. Give the log its own.');
  if (only === undefined && !existsSync(file) && (await isSameFile(file, appendLog)))
    throw new InputError(
      file,
      'there is no such log yet. To start it, name the items with --only.',
    );
}

export async function isSameFile(path: string, other: string | undefined): Promise<boolean> {
  return other !== undefined && (await finalPath(path)) === (await finalPath(other));
}
