import { plan, preparePolicy, type PlanOptions, type PolicyChoice } from '@subcover/engine';
import { InputError } from '@subcover/types';
import type { Command } from 'commander';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { checkOutput } from '../files/check-output.js';
import { openSubject } from '../files/open-subject.js';
import type { Subject } from '../files/subject.js';
import type { RunCommandFlags } from '../flags/run.js';
import { follow } from '../run/follow.js';
import { Interruption } from '../run/interruption.js';
import { lockFile } from '../run/lock.js';
import { StateFile } from '../run/state-file.js';
import { Trier } from '../run/trier.js';
import { printPieces } from '../terminal/output.js';
import { tell, warn } from '../terminal/status-line.js';
import { engineOptions, policyIn } from './engine-options.js';
import { answerWith } from './plan-answer.js';

export async function runRun(
  file: string,
  words: readonly string[],
  flags: RunCommandFlags,
  command: Command,
): Promise<ExitStatus> {
  checkUsage(words, command);
  checkOutput(flags.observed, { overwrite: true, inputs: [file, flags.costs, flags.weights] });
  const unlock = await lockFile(flags.observed);
  try {
    return await runLocked(await openSubject(file, flags), words, command);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    tell('Stopped. What had finished is recorded, and the same command goes on from there.');
    // A shell stops a script only if its command died of the signal.
    process.kill(process.pid, error.signal);
    return EXIT.bug;
  } finally {
    unlock();
  }
}

async function runLocked(
  subject: Subject,
  words: readonly string[],
  command: Command,
): Promise<ExitStatus> {
  const flags = command.opts<RunCommandFlags>();
  const { source, notation } = subject;
  const choice = await policyIn(flags.policy);
  const { rounds, jobs = 1, timeout } = flags;
  const shown = new Set<string>();
  const onWarning = (warning: string): void => {
    if (!shown.has(warning)) warn(warning);
    shown.add(warning);
  };
  const state = new StateFile(flags.observed, notation);
  (await state.load()).forEach(onWarning);
  const options = (): PlanOptions<unknown, PolicyChoice> => ({
    ...engineOptions(subject, flags),
    policy: choice,
    rounds,
    observed: state.all,
    onWarning,
  });

  const { policy } = await preparePolicy(source, options());
  if (flags.mode === 'batch' && policy.rounds === null) {
    throw new InputError(
      '--mode',
      `${policy.name} tries one item at a time, not batches. Choose another policy.`,
    );
  }
  // A file that cannot be written should be found out before anything is paid for.
  await state.save();
  const trier = new Trier({ command: words, notation, timeout });
  try {
    await follow(policy, { state, trier, jobs });
  } finally {
    trier.close();
    if (!state.isSaved) await printUnsaved(state);
  }

  const report = await plan(source, options());
  return answerWith(report, { subject, observed: await state.read(), command });
}

/** What was paid for must not be lost with the disk. */
async function printUnsaved(state: StateFile<unknown>): Promise<void> {
  warn(
    'The state could not be saved, so it is on standard output. To go on, put that in a file and give it as --observed.',
  );
  await printPieces([state.text()]);
}

function checkUsage(
  words: readonly string[],

  command: Command,
): void {
  const all = command.parent?.args ?? [];
  if (!all.includes('--') || all.length - all.indexOf('--') - 1 !== words.length) {
    throw new InputError(words[0], 'give one file and the options, then --, and then the command.');
  }
}
