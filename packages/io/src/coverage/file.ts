import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { Parsed } from '../readers/parsed.js';
import type { ReadOptions } from '../reading.js';
import type { OpenFile } from '../text/open.js';
import { Collector } from './collector.js';
import { readLcov } from './line-reports.js';
import { readReport, reportKind, type ReportKind } from './report.js';

/** The kinds of report that can name their tests, and how to make one do so. */
const NAMING: Partial<Record<ReportKind, string>> = {
  LCOV: ', or LCOV with a TN: name for each',
  'coverage.py JSON':
    ', or run pytest with --cov-context=test and then coverage json --show-contexts',
  'mutation report': ', or run Stryker with a test runner that names the tests',
};

/** One report that says which test covered what. */
export async function readCoverageFile(file: OpenFile, options: ReadOptions): Promise<Parsed> {
  const kind = reportKind(file) ?? 'empty';
  const unnamed = (): InputError =>
    new InputError(
      file.name,
      `this report does not say which test covered what. Give a folder with a report for each test${NAMING[kind] ?? ''}.`,
    );
  if (!NAMING[kind]) throw unnamed();
  if (options.repeats && kind !== 'LCOV')
    throw new InputError(file.name, '--repeats is for an LCOV file. Leave it out.');
  const runs = kind === 'LCOV' ? runsOfRecords(file, options) : undefined;
  const collector = new Collector(file);
  let test = '';
  let record = 0;
  // A record with no name and no hits is a baseline, which only lists the lines.
  const add = (isDetail: boolean) => (key: string | number, reached: boolean) => {
    if (reached && test === '') throw unnamed();
    collector.add(key, reached, isDetail);
  };
  await readReport(file, kind, {
    isByTest: true,
    test(name) {
      test = name;
      if (kind !== 'LCOV') collector.begin(name);
    },
    source(path) {
      if (kind === 'LCOV' && test !== '') collector.begin(test, runs?.[record++]);
      collector.source(path);
    },
    element: add(false),
    detail: add(true),
  });
  if (collector.counts.tests === 0) throw unnamed();
  return collector.build(options);
}

/**
 * The run of each named record, if there are runs. A test's records repeat a source file when the
 * test was run again, but also when several of its compilation units include one header.
 */
function runsOfRecords(file: OpenFile, { repeats }: ReadOptions): string[] | undefined {
  const tests = new Map<
    string,
    { run: number; lastRecord: number; lastRuns: Map<string, number>; counts: Map<string, number> }
  >();
  const runs: string[] = [];
  let test = '';
  let repeated: string | undefined;
  let comesBack = false;
  const ignore = (): void => undefined;
  readLcov(file, {
    isByTest: true,
    test: (name) => (test = name),
    source(path) {
      if (test === '') return;
      const own = tests.get(test) ?? {
        run: 1,
        lastRecord: -1,
        lastRuns: new Map<string, number>(),
        counts: new Map<string, number>(),
      };
      tests.set(test, own);
      if (own.lastRuns.get(path) === own.run) {
        own.run++;
        repeated ??= `the test ${quote(test)} has ${quote(path)} twice`;
        comesBack ||= own.lastRecord < runs.length - 1;
      }
      own.lastRuns.set(path, own.run);
      own.counts.set(path, (own.counts.get(path) ?? 0) + 1);
      own.lastRecord = runs.push(`run${own.run}`) - 1;
    },
    element: ignore,
    detail: ignore,
  });
  if (repeated === undefined) return undefined;
  const isEven = [...tests.values()].every(({ run, counts }) =>
    [...counts.values()].every((count) => count === run),
  );
  const areRuns = repeats ? repeats === 'runs' : comesBack || isEven;
  if (repeats === undefined) {
    file.remarks.warn(
      file.name,
      areRuns
        ? `${repeated}, which was read as repeated runs. If they are parts of one run, give --repeats parts.`
        : `${repeated}, which was read as parts of one run. If they are repeated runs, give --repeats runs.`,
    );
  }
  return areRuns ? runs : undefined;
}
