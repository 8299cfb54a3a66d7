import { InputError } from '@subcover/types';
import { printable, quoteSome } from '@subcover/types/internal';
import { filesOf, glance, type FolderFile } from '../../folder-files.js';
import type { ReadOptions } from '../../reading.js';
import type { Remarks } from '../../remarks.js';
import type { FolderSource } from '../../source.js';
import { isGzipped } from '../../text/open.js';
import type { Parsed } from '../parsed.js';
import { Collector } from './collector.js';
import { readCoverageFile } from './file.js';
import { REPORT_KINDS } from './kinds/list.js';
import type { ReportKind } from './report-kind.js';
import { EMPTY, reportKind } from './report.js';
import { nameReports } from './test-names.js';

const REPORT_ENDINGS = /\.(?:info|lcov|gz)$/i;

interface Report extends FolderFile {
  readonly kind: ReportKind;
  readonly isGzipped: boolean;
}

/** A coverage report for each test or input. Repeated runs of one test are its outcomes. */
export async function readCoverageFolder(
  folder: FolderSource,
  options: ReadOptions,
  remarks: Remarks,
): Promise<Parsed> {
  const origin = { name: printable(folder.name), remarks };
  const { name } = origin;
  const { all, skipped } = await reportsIn(folder, options);
  const reports = chosenKinds(all);
  const kinds = [...new Set(reports.map(({ kind }) => kind))].filter((kind) => kind !== EMPTY);
  if (kinds.length === 0) throw noReports(name, all);
  skipped.push(...all.flatMap(({ kind, path }) => (kind.inFolder === 'never' ? path : [])));
  if (options.repeats === 'parts')
    throw new InputError(name, '--repeats parts is for one LCOV file. Give runs or tests.');

  const collector = new Collector(origin);
  const names = nameReports(reports, options, origin);
  const chosen = new Map<string, Report>();
  names.forEach(({ stem }, at) => {
    const other = chosen.get(stem);
    if (!other || (isPreferred(reports[at]) && !isPreferred(other))) chosen.set(stem, reports[at]);
  });
  const runsBegun = new Map<string, string>();
  for (const [at, { test, stem, run }] of names.entries()) {
    const report = reports[at];
    const isPart = report.kind.isOfProcess && report.kind === chosen.get(stem)?.kind;
    if (chosen.get(stem) !== report && !isPart) {
      skipped.push(report.path);
      continue;
    }
    // `login.run1` and `login.try1` are two runs.
    if (!runsBegun.has(stem)) runsBegun.set(stem, collector.has(test, run) ? stem : run);
    collector.begin(test, runsBegun.get(stem));
    const named = await collect(report, collector, options, remarks);
    if (named.length < 2) continue;
    if (reports.length === 1) return readCoverageFile(await report.open(remarks), options);
    remarks.tally(
      'several tests',
      () =>
        `${printable(report.source.name)}: it names several tests, such as ${quoteSome(named)}, which were read as one item. To tell them apart, give this file in place of the folder.`,
    );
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
    `${name}: ${runs} runs of ${tests} tests, from ${kinds.map((kind) => kind.name).join(' and ')}. ` +
      'Files named like TEST.run1 and TEST.run2, or TEST/run1 and TEST/run2, are runs of one test.',
  );
  const parsed = collector.build(options, { skipsTests: kinds.some((kind) => kind.isOfProcess) });
  const former = new Map(names.map(({ test, formerTest }) => [test.normalize(), formerTest]));
  if (names.every(({ test, formerTest }) => test === formerTest)) return parsed;
  const formerItemIds = parsed.model.itemIds.map((id) => former.get(id)?.normalize() ?? id);
  return { ...parsed, model: { ...parsed.model, formerItemIds } };
}

async function reportsIn(
  folder: FolderSource,
  options: ReadOptions,
): Promise<{ all: Report[]; skipped: string[] }> {
  const all: Report[] = [];
  const skipped: string[] = [];
  for (const file of filesOf(folder, options)) {
    const kind = await glance(file, reportKind, REPORT_ENDINGS);
    if (kind) all.push({ ...file, kind, isGzipped: isGzipped(file.source) });
    else skipped.push(file.path);
  }
  return { all, skipped };
}

function chosenKinds(reports: readonly Report[]): Report[] {
  const fit = reports.filter(({ kind }) => kind.inFolder !== 'never');
  const made = fit.filter(({ kind }) => kind.inFolder !== 'raw');
  return made.some(({ kind }) => kind !== EMPTY) ? made : fit;
}

function isPreferred({ kind }: Report): boolean {
  return kind.inFolder === 'preferred';
}

function noReports(name: string, reports: readonly Report[]): InputError {
  const whole = reports.find(({ kind }) => kind.inFolder === 'never');
  const known = REPORT_KINDS.flatMap((kind) => (kind.inFolder === 'never' ? [] : kind.name));
  const fix = whole
    ? `For the mutants, name ${printable(whole.source.name)} instead.`
    : `Put a file in it for each test (${known.join(', ')}), or name a file instead.`;
  return new InputError(name, `this folder holds no coverage reports. ${fix}`);
}

/** Adds the report to the run that was begun, and gives up to two of the tests that it names. */
async function collect(
  report: Report,
  collector: Collector,
  options: ReadOptions,
  remarks: Remarks,
): Promise<string[]> {
  const tests = new Set<string>();
  const { readReport } = await report.kind.load();
  readReport(
    await report.open(remarks),
    {
      isByTest: false,
      test: (name) => name !== '' && tests.size < 2 && tests.add(name),
      source: (path, roots) => collector.source(path, roots),
      element: (key, reached) => collector.element(key, reached),
      detail: (key, reached) => collector.detail(key, reached),
      span: (span, reached) => collector.span(span, reached),
    },
    options,
  );
  return [...tests];
}
