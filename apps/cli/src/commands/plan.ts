import { plan, type PlanReport } from '@subcover/engine';
import type { Command } from 'commander';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { readModel, readObserved } from '../files/read.js';
import { checkSheet, writeSheetFile } from '../files/sheet.js';
import type { PlanFlags } from '../flags/plan.js';
import { printJson, printPage } from '../terminal/output.js';
import { warn } from '../terminal/status-line.js';
import { nextStep } from '../views/next-step.js';
import { planPage } from '../views/plan.js';
import { waysOn } from '../views/ways-on.js';
import { modelToPlan, engineOptions } from './engine-options.js';

export async function runPlan(
  file: string,
  flags: PlanFlags,
  command: Command,
): Promise<ExitStatus> {
  const { policy, rounds, writeSheet } = flags;
  checkSheet(file, flags);
  const reading = await readModel(file, flags);
  const model = modelToPlan(reading.model, flags);
  const { rounds: observed, warnings } = await readObserved(flags.observed, model, flags);
  const report = await plan(model, { ...engineOptions(model, flags), policy, rounds, observed });

  const items = flags.json && writeSheet === undefined ? [] : indexesOf(report, model.itemIds);
  let sheet: string | undefined;
  if (writeSheet !== undefined && report.status === 'plan') {
    sheet = await writeSheetFile(writeSheet, model, { observed, items }, flags);
  } else if (writeSheet !== undefined && report.status !== 'done') {
    warn(`There is no round to plan, so ${writeSheet} was not written.`);
  }

  if (flags.json) {
    printJson({ ...report, warnings: [...reading.warnings, ...warnings, ...report.warnings] });
  } else {
    const costs = items.map((item) => model.costs[item]);
    printPage([
      ...planPage(report, { model, costs, showsAll: flags.all === true }),
      ...nextStep(report, {
        command,
        sheet,
        ways: waysOn(report, mostAttempts(observed), cheapest(model.costs)),
      }),
    ]);
  }
  return report.status === 'plan' || report.status === 'done' ? EXIT.answer : EXIT.noWayOn;
}

function mostAttempts(observed: readonly (readonly { readonly item: number }[])[]): number {
  const made = new Map<number, number>();
  for (const { item } of observed.flat()) made.set(item, (made.get(item) ?? 0) + 1);
  return [...made.values()].reduce((most, count) => Math.max(most, count), 0);
}

function cheapest(costs: Float64Array): number {
  return costs.reduce((least, cost) => (cost > 0 ? Math.min(least, cost) : least), Infinity);
}

function indexesOf({ items }: PlanReport, itemIds: readonly string[]): number[] {
  const indexes = new Map(itemIds.map((id, index) => [id, index]));
  return items.map((id) => indexes.get(id) ?? -1);
}
