import { plan } from '@subcover/engine';
import type { Command } from 'commander';
import type { ExitStatus } from '../exit-status.js';
import { openSubject, readSubjectObserved } from '../files/open-subject.js';
import { checkSheet, writeSheetFile } from '../files/sheet.js';
import type { PlanFlags } from '../flags/plan.js';
import { warn } from '../terminal/status-line.js';
import { engineOptions, policyIn } from './engine-options.js';
import { answerWith, indexesOf } from './plan-answer.js';

export async function runPlan(
  file: string,
  flags: PlanFlags,
  command: Command,
): Promise<ExitStatus> {
  const { rounds, writeSheet } = flags;
  checkSheet(file, flags);
  const policy = await policyIn(flags.policy);
  const subject = await openSubject(file, flags);
  const observed = await readSubjectObserved(subject, flags);
  const options = { ...engineOptions(subject, flags), policy, rounds, observed: observed.rounds };
  const report = await plan<unknown>(subject.source, options);

  let sheet: string | undefined;
  if (writeSheet !== undefined && report.status === 'plan') {
    const sheets = subject.sheets();
    const round = {
      observed: sheets.recorded(observed.rounds),
      items: indexesOf(report, subject.itemIds),
      limits: report.limits,
    };
    sheet = await writeSheetFile(writeSheet, sheets.model, round, flags);
  } else if (writeSheet !== undefined && report.status !== 'done') {
    warn(`There is no round to plan, so ${writeSheet} was not written.`);
  }
  return answerWith(report, { subject, observed, command, sheet });
}
