import { quote } from '@subcover/types/internal';
import type { OpenFile } from '../../../../text/open.js';
import { linesOf } from '../../../../text/window.js';
import type { CoverageOptions } from '../../options.js';

interface Test {
  run: number;
  lastRecord: number;
  /** By source file. */
  readonly lastRuns: Map<string, number>;
  readonly counts: Map<string, number>;
}

/**
 * The run of each named record, if there are runs. A test's records repeat a source file when the
 * test was run again, but also when several of its compilation units include one header.
 */
export function runsOfRecords(file: OpenFile, { repeats }: CoverageOptions): string[] | undefined {
  const tests = new Map<string, Test>();
  const runs: string[] = [];
  let test = '';
  let repeated: string | undefined;
  let comesBack = false;
  for (const { text } of linesOf(file)) {
    if (text.startsWith('TN:')) test = text.slice(3).trim();
    if (!text.startsWith('SF:') || test === '') continue;
    const path = text.slice(3);
    const own: Test = tests.get(test) ?? {
      run: 1,
      lastRecord: -1,
      lastRuns: new Map(),
      counts: new Map(),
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
  }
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
