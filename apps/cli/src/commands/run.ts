import { plan, preparePolicy, type PlanOptions, type PolicyChoice } from '@subcover/engine';
import { InputError } from '@subcover/types';
import { printable } from '@subcover/types/internal';
import type { Command } from 'commander';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { openSubject } from '../files/open-subject.js';
import type { RunCommandFlags } from '../flags/run.js';
import { follow } from '../run/follow.js';
import type { Kept } from '../run/trier.js';
import { Interruption } from '../run/interruption.js';
import { lockFile } from '../run/lock.js';
import { openRunLog } from '../run/run-log.js';
import { StateFile } from '../run/state-file.js';
import { Trier } from '../run/trier.js';
import { failedItems, failureJudge, failureStatus } from '../run/until-failure.js';
import { checkUsage, isSameFile } from '../run/usage.js';
import { printJson, printPage, printPieces } from '../terminal/output.js';
import { tell, warn } from '../terminal/status-line.js';
import { failurePage, tryEnd, verdict } from '../views/run.js';
import { engineOptions, policyIn } from './engine-options.js';
import { answerWith } from './plan-answer.js';

export async function runRun(
  file: string,
  words: readonly string[],
  flags: RunCommandFlags,
  command: Command,
): Promise<ExitStatus> {
  await checkUsage(file, words, flags, command);
  const unlock = flags.observed === undefined ? undefined : await lockFile(flags.observed);
  try {
    return await runLocked(file, words, flags, command);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    tell(
      unlock
        ? 'Stopped. What had finished is recorded, and the same command goes on from there.'
        : 'Stopped.',
    );
    // A shell stops a script only if its command died of the signal.
    process.kill(process.pid, error.signal);
    return EXIT.bug;
  } finally {
    unlock?.();
  }
}

async function runLocked(
  file: string,
  words: readonly string[],
  flags: RunCommandFlags,
  command: Command,
): Promise<ExitStatus> {
  const { appendLog, untilFailure, jobs = 1, timeout } = flags;
  const isOwnLog = await isSameFile(file, appendLog);
  // Before the instance is read, which on the first day is this very log, just begun.
  const log = appendLog === undefined ? undefined : await openRunLog(appendLog, flags);
  const subject = await openSubject(file, { ...(isOwnLog && { runOrder: 'time' }), ...flags });
  const { source, notation } = subject;
  const judge = untilFailure ? failureJudge(subject) : notation;
  const choice = await policyIn(flags.policy);
  const onWarning = warningOnce();
  const state = new StateFile(flags.observed, notation);
  (await state.load()).forEach(onWarning);
  const options = (): PlanOptions<unknown, PolicyChoice> => ({
    ...engineOptions(subject, flags),
    ...(untilFailure && { listAll: true }),
    policy: choice,
    rounds: flags.rounds ?? (untilFailure ? 1 : undefined),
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
  const trier = new Trier({ command: words, judge, timeout, paysSeconds: isOwnLog });
  const onTry = async (kept: Kept<unknown>): Promise<void> => {
    tell(printable(untilFailure ? verdict(kept) : tryEnd(kept)));
    const { covered } = notation.written(kept.observation) as { covered: string[] };
    await log?.({ item: kept.id, covered, seconds: kept.seconds });
  };
  const status = await follow(policy, { state, trier, jobs, onTry }).finally(async () => {
    trier.close();
    if (!state.isSaved) await printUnsaved(state);
  });

  if (!untilFailure)
    return answerWith(await plan(source, options()), {
      subject,
      observed: await state.read(),
      command,
    });
  const failed = failedItems(subject, state.all);
  if (flags.json) printJson({ ...(await plan(source, options())), failed });
  else printPage(failurePage({ failed, tries: state.all.flat().length, status }));
  return failureStatus(failed, status);
}

function warningOnce(): (warning: string) => void {
  const shown = new Set<string>();
  return (warning) => {
    if (!shown.has(warning)) warn(warning);
    shown.add(warning);
  };
}

/** What was paid for must not be lost with the disk. */
async function printUnsaved(state: StateFile<unknown>): Promise<void> {
  warn(
    'The state could not be saved, so it is on standard output. To go on, put that in a file and give it as --observed.',
  );
  await printPieces([state.text()]);
}
