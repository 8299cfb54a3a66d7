import { foreignJsonKind } from '../json/kind.js';
import { headOf, type OpenFile } from '../text/open.js';
import { xmlRoot } from '../xml/root.js';
import { readCoveragePy } from './coverage-py.js';
import { readIstanbul } from './istanbul.js';
import { GO_MODE, readGoProfile, readLcov, readShowmap } from './line-reports.js';
import { readMutationReport } from './mutation.js';
import type { ReportVisitor } from './visitor.js';

const READERS = {
  LCOV: readLcov,
  'Istanbul JSON': readIstanbul,
  'coverage.py JSON': readCoveragePy,
  'Cobertura XML': async (file: OpenFile, visitor: ReportVisitor) =>
    (await import('./cobertura.js')).readCobertura(file, visitor),
  'Go cover profile': readGoProfile,
  'afl-showmap': readShowmap,
  'mutation report': readMutationReport,
  empty: () => undefined,
};

export type ReportKind = keyof typeof READERS;

export function reportKind(file: OpenFile): ReportKind | undefined {
  const head = headOf(file).trimStart();
  if (head === '' || /^\{\s*\}\s*$/.test(head)) return 'empty';
  if (head[0] === '{') {
    const kind = foreignJsonKind(file);
    return kind === 'lists' ? undefined : kind;
  }
  // Clover's reports have the same root, and a project in it.
  if (head[0] === '<')
    return xmlRoot(head) === 'coverage' && !/<project\s/.test(head) ? 'Cobertura XML' : undefined;
  const first =
    head
      .split('\n')
      .map((line) => line.trim())
      .find((line) => line !== '' && line[0] !== '#') ?? '';
  if (/^(?:TN|SF):/.test(first)) return 'LCOV';
  if (GO_MODE.test(first)) return 'Go cover profile';
  return /^\d+:\d+[ \t]*(?:\n|$)/.test(head) ? 'afl-showmap' : undefined;
}

export async function readReport(
  file: OpenFile,
  kind: ReportKind,
  visitor: ReportVisitor,
): Promise<void> {
  await READERS[kind](file, visitor);
}
