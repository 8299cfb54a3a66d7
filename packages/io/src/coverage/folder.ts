import { InputError } from '@subcover/types';
import { printable, quote, quoteSome } from '@subcover/types/internal';
import type { Parsed } from '../readers/parsed.js';
import type { ReadOptions, TextOptions } from '../reading.js';
import { Remarks } from '../remarks.js';
import type { FileSource, FolderSource } from '../source.js';
import { openFile, type OpenFile } from '../text/open.js';
import { Collector } from './collector.js';
import { readReport, reportKind, type ReportKind } from './report.js';
import { runName, type RunName } from './test-names.js';

const REPORT_ENDINGS = /\.(?:info|lcov|gz)$/i;

interface Report {
  /** Inside the folder. */
  readonly path: string;
  readonly file: OpenFile;
  readonly kind: ReportKind;
}

/** A coverage report for each test or input. Repeated runs of one test are its outcomes. */
export async function readCoverageFolder(
  folder: FolderSource,
  options: ReadOptions,
  remarks: Remarks,
): Promise<Parsed> {
  const name = printable(folder.name);
  const inOrder = new Intl.Collator('en', { numeric: true }).compare;
  const reports: Report[] = [];
  const skipped: string[] = [];
  for (const source of folder.files.toSorted((a, b) => inOrder(a.name, b.name))) {
    const report = await openReport(folder, source, options, remarks);
    if (report) reports.push(report);
    else skipped.push(source.name);
  }
  const kinds = [...new Set(reports.map(({ kind }) => kind))].filter((kind) => kind !== 'empty');
  if (kinds.length === 0) {
    const fix =
      'Put one LCOV, Istanbul, coverage.py, Cobertura, Go or afl-showmap file in it for each test, or name a file instead.';
    throw new InputError(name, `this folder holds no coverage reports. ${fix}`);
  }
  if (options.repeats)
    throw new InputError(
      name,
      '--repeats is for one LCOV file. In a folder, the names of the files give the runs.',
    );

  const collector = new Collector({ name, remarks });
  const isInput = kinds.every((kind) => kind === 'afl-showmap');
  const names = namesOf(reports, isInput);
  const chosen = new Map<string, Report>();
  names.forEach(({ stem }, at) => {
    const other = chosen.get(stem);
    if (!other || (isPreferred(reports[at]) && !isPreferred(other))) chosen.set(stem, reports[at]);
  });
  for (const [at, named] of names.entries()) {
    const { test, stem, run, isGuess } = named;
    const { path, file } = reports[at];
    if (chosen.get(stem) !== reports[at]) {
      skipped.push(path);
      continue;
    }
    if (isGuess) {
      remarks.tally('run number', () =>
        isInput
          ? `${file.name}: this was read as an input of its own. If it is a run of one, put "run" before its number.`
          : `${file.name}: this was read as a run of ${quote(test)}. If it is a test of its own, put "-" or "_" before its number.`,
      );
    }
    // `login.run1` and `login.try1` are two runs.
    collector.begin(test, collector.has(test, run) ? stem : run);
    await collect(reports[at], collector);
  }

  if (skipped.length > 0) {
    remarks.warn(
      name,
      `skipped what is no test's coverage report, or a second one of the same run: ${quoteSome(skipped)}.`,
    );
  }
  if (folder.brokenLinks?.length)
    remarks.warn(name, `skipped links that lead nowhere: ${quoteSome(folder.brokenLinks)}.`);
  const { runs, tests } = collector.counts;
  remarks.note(
    `${name}: ${runs} runs of ${tests} tests, from ${kinds.join(' and ')}. ` +
      'Files named like TEST.run1 and TEST.run2, or TEST/run1 and TEST/run2, are runs of one test.',
  );
  return collector.build(options);
}

/** Tools often write one run in several formats at once. */
function isPreferred({ kind }: Report): boolean {
  return kind === 'LCOV' || kind === 'Istanbul JSON';
}

/** Reports of one kind whose names differ only in their endings are of different tests, and keep them. */
function namesOf(reports: readonly Report[], isInput: boolean): RunName[] {
  const plain = reports.map(({ path }) => runName(path, { isInput }));
  const ended = reports.map(({ path }) => runName(path, { isInput, keepsEnding: true }));
  const firsts = new Map<string, string>();
  const clashing = new Set<string>();
  reports.forEach(({ kind }, at) => {
    const key = `${isInput ? '' : kind} ${plain[at].stem}`;
    if (!firsts.has(key)) firsts.set(key, ended[at].stem);
    if (firsts.get(key) !== ended[at].stem) clashing.add(plain[at].test);
  });
  return plain.map((named, at) => (clashing.has(named.test) ? ended[at] : named));
}

async function collect({ file, kind }: Report, collector: Collector): Promise<void> {
  const tests = new Set<string>();
  await readReport(file, kind, {
    isByTest: false,
    test: (name) => name !== '' && tests.size < 2 && tests.add(name),
    source: (path) => collector.source(path),
    element: (key, reached) => collector.add(key, reached, false),
    detail: (key, reached) => collector.add(key, reached, true),
  });
  if (tests.size < 2) return;
  file.remarks.tally(
    'several tests',
    () =>
      `${file.name}: it names several tests, such as ${quoteSome([...tests])}, which were read as one item. To tell them apart, give this file in place of the folder.`,
  );
}

async function openReport(
  folder: FolderSource,
  source: FileSource,
  options: TextOptions,
  remarks: Remarks,
): Promise<Report | undefined> {
  const name = `${folder.name.replace(/[\\/]$/, '')}/${source.name}`;
  const named =
    'bytes' in source
      ? { name, bytes: source.bytes }
      : { name, size: source.size, chunks: () => source.chunks() };
  let kind: ReportKind | undefined;
  try {
    // What is said of a file that turns out to be no report would only be noise.
    kind = reportKind(await openFile(named, options, new Remarks()));
  } catch (error) {
    if (!(error instanceof InputError) || REPORT_ENDINGS.test(name)) throw error;
  }
  if (kind === undefined || kind === 'mutation report') return undefined;
  return { path: source.name, file: await openFile(named, options, remarks), kind };
}
