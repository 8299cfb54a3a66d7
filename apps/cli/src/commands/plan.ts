import { plan } from '@subcover/engine';
import type { Command } from 'commander';
import type { ExitStatus } from '../exit-status.js';
import { readModuleObserved } from '../files/module.js';
import { openSubject } from '../files/open-subject.js';
import { readObserved } from '../files/read.js';
import { checkSheet, writeSheetFile } from '../files/sheet.js';
import type { PlanFlags } from '../flags/plan.js';
import { warn } from '../terminal/status-line.js';
import { engineOptions } from './engine-options.js';
import { answerWith, indexesOf } from './plan-answer.js';

export async function runPlan(
  file: string,
  flags: PlanFlags,
  command: Command,
): Promise<ExitStatus> {
  const { policy, rounds, writeSheet } = flags;
  checkSheet(file, flags);
  const subject = await openSubject(file, flags);
  const { model } = subject;
  const ofModel = model && (await readObserved(flags.observed, model, flags));
  const observed = ofModel ?? (await readModuleObserved(flags.observed, subject));
  const options = { ...engineOptions(subject, flags), policy, rounds, observed: observed.rounds };
  const report = await plan<unknown>(subject.source, options);

  let sheet: string | undefined;
  if (writeSheet !== undefined && model && report.status === 'plan') {
    const round = { observed: ofModel?.rounds, items: indexesOf(report, model.itemIds) };
    sheet = await writeSheetFile(writeSheet, model, round, flags);
  } else if (writeSheet !== undefined && report.status !== 'done') {
    warn(`There is no round to plan, so ${writeSheet} was not written.`);
  }
  return answerWith(report, { subject, observed, command, sheet });
}
