import { InputError } from '@subcover/types';
import { ModelBuilder } from '../model/builder.js';
import { printable, quote, quoteSome } from '../model/printable.js';
import type { TextOptions } from '../reading.js';
import { Remarks } from '../remarks.js';
import { Runs } from '../runs/runs.js';
import type { FileSource, FolderSource } from '../source.js';
import { openFile, type OpenFile } from '../text/open.js';
import type { Parsed } from './parsed.js';
import { runName } from './test-names.js';
import { readReport, reportKind, type ReportKind } from './test-reports.js';

const REPORT_ENDINGS = /\.(?:info|lcov|gz)$/i;

/** A coverage report for each test or input. Repeated runs of one test are its outcomes. */
export async function readCoverageFolder(
  folder: FolderSource,
  options: TextOptions,
  remarks: Remarks,
): Promise<Parsed> {
  const name = printable(folder.name);
  let place = name;
  const builder = new ModelBuilder({ place: () => place });
  const runs = new Runs(builder, () => place);
  const kindOfRun = new Map<string, ReportKind>();
  const skipped: string[] = [];
  const inOrder = new Intl.Collator('en', { numeric: true }).compare;

  for (const source of folder.files.toSorted((a, b) => inOrder(a.name, b.name))) {
    const report = await openReport(folder, source, options, remarks);
    const { test, stem, run, isGuess } = runName(source.name);
    if (report === undefined || kindOfRun.has(stem)) {
      skipped.push(source.name);
      continue;
    }
    if (isGuess) {
      remarks.tally(
        'run number',
        () =>
          `${report.file.name}: this was read as a run of ${quote(test)}. If it is a test of its own, put "-" or "_" before its number.`,
      );
    }
    place = report.file.name;
    kindOfRun.set(stem, report.kind);
    const item = builder.item(test);
    // `login.run1` and `login.try1` are two runs.
    const branch = runs.branch(item, runs.run(runs.has(item, runs.run(run)) ? stem : run));
    readReport(report.file, report.kind, {
      element(id, reached) {
        const element = builder.element(id);
        if (reached) builder.cover(branch, element);
      },
    });
  }

  const kinds = [...new Set(kindOfRun.values())].filter((kind) => kind !== 'empty');
  if (kinds.length === 0) {
    const fix =
      'Put one LCOV, Istanbul JSON or afl-showmap file in it for each test, or name a file instead.';
    throw new InputError(name, `this folder holds no coverage reports. ${fix}`);
  }
  if (skipped.length > 0) {
    remarks.warn(
      name,
      `skipped what is no coverage report, or a second one of the same run: ${quoteSome(skipped)}.`,
    );
  }
  remarks.note(
    `${name}: ${runs.count} runs of ${builder.itemCount} tests, from ${kinds.join(' and ')}. ` +
      'Files named like TEST.run1 and TEST.run2, or TEST/run1 and TEST/run2, are runs of one test.',
  );
  return runs.build();
}

async function openReport(
  folder: FolderSource,
  source: FileSource,
  options: TextOptions,
  remarks: Remarks,
): Promise<{ file: OpenFile; kind: ReportKind } | undefined> {
  const name = `${folder.name.replace(/[\\/]$/, '')}/${source.name}`;
  const named =
    'bytes' in source
      ? { name, bytes: source.bytes }
      : { name, size: source.size, chunks: () => source.chunks() };
  try {
    // What is said of a file that turns out to be no report would only be noise.
    const kind = reportKind(await openFile(named, options, new Remarks()));
    return kind && { file: await openFile(named, options, remarks), kind };
  } catch (error) {
    if (error instanceof InputError && !REPORT_ENDINGS.test(name)) return undefined;
    throw error;
  }
}

/** One LCOV file whose `TN:` lines name the tests. */
export function readCoverageFile(file: OpenFile): Parsed {
  const builder = new ModelBuilder({ place: () => file.name });
  const unnamed = (): InputError =>
    new InputError(
      file.name,
      'this report does not say which test covered what. Give a folder with a report for each test, or LCOV with a TN: name for each.',
    );
  if (reportKind(file) !== 'LCOV') throw unnamed();
  let test = '';
  readReport(file, 'LCOV', {
    test: (name) => (test = name),
    element(id, reached) {
      if (test === '') throw unnamed();
      const known = builder.itemCount;
      const item = builder.item(test);
      if (item === known) builder.branch(item);
      const element = builder.element(id);
      if (reached) builder.cover(item, element);
    },
  });
  return { model: builder.build() };
}
