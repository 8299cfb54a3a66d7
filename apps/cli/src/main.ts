import { CommanderError } from 'commander';
import { EXIT, type ExitStatus } from './exit-status.js';
import { createProgram } from './program.js';

export async function main(args: readonly string[]): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.answer;
  try {
    const program = createProgram((ended) => (status = ended));
    if (args.some((arg) => /^--reader(?:=|$)/.test(arg)))
      await (await import('./files/readers.js')).addReaderFlags(program, args);
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.answer;
    const { explainFailure } = await import('./terminal/failure.js');
    return explainFailure(error);
  }
}
