import { basename } from 'node:path';
import { compare } from '@subcover/engine';
import { writeFileAtomic } from '@subcover/io/node';
import { EXIT, type ExitStatus } from '../exit-status.js';
import { checkOutput } from '../files/check-output.js';
import { openSubject } from '../files/open-subject.js';
import { readTestLog, STANDARD_INPUT } from '../files/read.js';
import type { CompareFlags } from '../flags/compare.js';
import { printJson, printPage } from '../terminal/output.js';
import { comparePage } from '../views/compare.js';
import { engineOptions, policyIn } from './engine-options.js';

export async function runCompare(file: string, flags: CompareFlags): Promise<ExitStatus> {
  const { policy: policies, rounds, lowerBound, report: reportFile, overwrite } = flags;
  if (reportFile !== undefined) {
    checkOutput(reportFile, {
      overwrite,
      inputs: [file, flags.costs, flags.weights, flags.testOn],
    });
  }
  const subject = await openSubject(file, flags);
  const test =
    flags.testOn === undefined ? undefined : await readTestLog(flags.testOn, file, flags);
  const compared = await compare(subject.source, {
    ...engineOptions(subject, flags),
    policies: policies && (await Promise.all([...new Set(policies)].map(policyIn))),
    rounds,
    lowerBound,
    testOn: test?.model,
  });
  const report = {
    ...compared,
    warnings: [...subject.warnings, ...(test?.warnings ?? []), ...compared.warnings],
  };

  if (reportFile !== undefined) {
    const { htmlReport } = await import('@subcover/charts/node');
    const title = file === STANDARD_INPUT ? undefined : basename(file);
    await writeFileAtomic(reportFile, htmlReport(report, { title }), { overwrite });
  }
  if (flags.json) printJson(report);
  else
    printPage([
      ...(await comparePage(report)),
      reportFile === undefined ? [] : [`Wrote ${reportFile}.`],
    ]);
  return report.status === 'unreachable' ? EXIT.noWayOn : EXIT.answer;
}
