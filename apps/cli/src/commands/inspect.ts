import { inspect } from '@subcover/engine';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { openSubject, readSubjectObserved } from '../files/open-subject.js';
import type { InspectFlags } from '../flags/inspect.js';
import { printJson, printPage } from '../terminal/output.js';
import { inspectPage } from '../views/inspect.js';
import { engineOptions } from './engine-options.js';

export async function runInspect(file: string, flags: InspectFlags): Promise<ExitStatus> {
  const subject = await openSubject(file, flags);
  const { reading } = subject;
  const { rounds: observed, warnings } = await readSubjectObserved(subject, flags);
  const report = await inspect(subject.source, { ...engineOptions(subject, flags), observed });
  if (flags.json) {
    printJson({
      ...report,
      format: reading.format,
      columns: reading.table?.columns ?? null,
      warnings: [...subject.warnings, ...warnings, ...report.warnings],
      notes: [...reading.notes, ...report.notes],
    });
  } else {
    printPage(inspectPage(report, reading));
  }
  return EXIT.answer;
}
