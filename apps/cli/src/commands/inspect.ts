import { inspect } from '@subcover/engine';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { readModel, readObserved } from '../files/read.js';
import type { InspectFlags } from '../flags/inspect.js';
import { printJson, printPage } from '../terminal/output.js';
import { inspectPage } from '../views/inspect.js';
import { commonOptions } from './engine-options.js';

export async function runInspect(file: string, flags: InspectFlags): Promise<ExitStatus> {
  const reading = await readModel(file, flags);
  const { rounds: observed, warnings } = await readObserved(flags.observed, reading.model, flags);
  const report = await inspect(reading.model, { ...commonOptions(reading.model, flags), observed });
  if (flags.json) {
    printJson({
      ...report,
      format: reading.format,
      columns: reading.table?.columns ?? null,
      warnings: [...reading.warnings, ...warnings, ...report.warnings],
      notes: [...reading.notes, ...report.notes],
    });
  } else {
    printPage(inspectPage(report, reading));
  }
  return EXIT.answer;
}
