import type { PlanReport } from '@subcover/engine';
import type { Command } from 'commander';
import { EXIT, type ExitStatus } from '../exit-status.js';
import type { Subject } from '../files/subject.js';
import type { PlanFlags } from '../flags/plan.js';
import type { Rounds } from '../notation/notation.js';
import { printJson, printPage } from '../terminal/output.js';
import { nextStep } from '../views/next-step.js';
import { planPage } from '../views/plan.js';

export interface AnswerOptions {
  readonly subject: Subject;
  readonly observed: { readonly rounds: Rounds<unknown>; readonly warnings: readonly string[] };
  readonly command: Command;
  /** The text of the sheet, if one was written. */
  readonly sheet?: string;
}

/** Prints a plan, or why there is none: the answer of both `plan` and `run`. */
export async function answerWith(
  report: PlanReport,
  { subject, observed, command, sheet }: AnswerOptions,
): Promise<ExitStatus> {
  const { json, all = false } = command.opts<PlanFlags>();
  if (json) {
    printJson({
      ...report,
      warnings: [...subject.warnings, ...observed.warnings, ...report.warnings],
    });
  } else {
    // A mean over a log's runs has more digits than meaning.
    const digits = subject.model?.log?.costs ? 4 : undefined;
    const costs = indexesOf(report, subject.itemIds).map((item) =>
      Number(subject.costs[item].toPrecision(digits)),
    );
    printPage([
      ...(await planPage(report, { model: subject.model, costs, showsAll: all })),
      ...nextStep(report, { command, sheet }),
    ]);
  }
  return report.status === 'plan' || report.status === 'done' ? EXIT.answer : EXIT.noWayOn;
}

export function indexesOf({ items }: PlanReport, itemIds: readonly string[]): number[] {
  const indexes = new Map(items.map((id) => [id, -1]));
  itemIds.forEach((id, index) => indexes.has(id) && indexes.set(id, index));
  return items.map((id) => indexes.get(id) ?? -1);
}
