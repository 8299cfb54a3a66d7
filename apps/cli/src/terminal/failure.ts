import { InputError, PolicyError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import { CommanderError } from 'commander';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { tell } from './status-line.js';

/** Bad input gets its message alone. Only a bug gets a stack trace. */
export function explainFailure(error: unknown): ExitStatus {
  if (error instanceof InputError || error instanceof PolicyError) {
    tell(`error: ${printable(error.message)}`);
    return EXIT.badInput;
  }
  if (error instanceof CommanderError) {
    const hasShownHelp = error.code === 'commander.help';
    const hint = error.code === 'commander.invalidArgument' ? '' : '\nAdd --help to see the usage.';
    if (!hasShownHelp) tell(printableLines(error.message) + hint);
    return EXIT.badInput;
  }
  const trace = (error instanceof Error && error.stack) || String(error);
  tell(`This is a bug in subcover. Please report it, with the command.\n${printableLines(trace)}`);
  return EXIT.bug;
}

function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}
