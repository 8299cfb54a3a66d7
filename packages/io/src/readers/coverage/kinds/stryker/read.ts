import { quote } from '@subcover/types/internal';
import { readId, readJson } from '../../../../json/document.js';
import type { OpenFile } from '../../../../text/open.js';
import { warnOfFirstKillers, warnOfUncredited } from '../../faults.js';
import type { ReportVisitor } from '../../report-kind.js';

/** A test covers the mutants that it killed. */
export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  const names = testNames(file);
  for (const name of names.values()) visitor.test(name);
  let uncredited = 0;
  let hasSeveralKillers = false;
  let mayHaveBailed = false;
  let isBailDisabled = false;
  readJson(file, (json) => {
    const ids = (): string[] => (json.isNull() ? [] : json.array(() => readId(json)));
    const readMutant = (): void => {
      const mutant = { id: '', line: 0, status: '', killedBy: [] as string[], coverers: 0 };
      json.pick({
        id: () => (mutant.id = readId(json)),
        status: () => (mutant.status = json.string()),
        killedBy: () => (mutant.killedBy = ids()),
        coveredBy: () => (mutant.coverers = ids().length),
        location: () =>
          json.pick({ start: () => json.pick({ line: () => (mutant.line = json.number()) }) }),
      });
      const { id, line, status, killedBy, coverers } = mutant;
      if (id === '') throw json.error('this mutant has no "id". Write the report again.');
      if (/^(?:CompileError|RuntimeError|Ignored)$/.test(status)) return;
      const key = `${line} mutant ${id}`;
      visitor.element(key, false);
      if (killedBy.length === 0 && /^(?:Killed|Timeout)$/.test(status)) uncredited++;
      hasSeveralKillers ||= killedBy.length > 1;
      mayHaveBailed ||= killedBy.length === 1 && coverers !== 1;
      for (const test of killedBy) {
        if (names.size > 0 && !names.has(test))
          throw json.error(
            `the test ${quote(test)} is not in "testFiles". Write the report again.`,
          );
        visitor.test(names.get(test) ?? test);
        visitor.element(key, true);
      }
    };
    json.pick({
      config: () =>
        json.pick({
          disableBail: () => (isBailDisabled = json.literal('true or false') === 'true'),
        }),
      files: () =>
        json.entries((path) => {
          visitor.source(path);
          json.pick({ mutants: () => json.list(readMutant) });
        }),
    });
  });
  warnOfUncredited(file, uncredited);
  if (mayHaveBailed && !hasSeveralKillers && !isBailDisabled)
    warnOfFirstKillers(file, 'Run Stryker with --disableBail.');
}

/** By id. A name that several tests share gets its file, and then its id. */
function testNames(file: OpenFile): Map<string, string> {
  const tests: { id: string; name: string; path: string }[] = [];
  readJson(file, (json) => {
    const readTest = (path: string): void => {
      const test = { id: '', name: '', path };
      json.pick({
        id: () => (test.id = readId(json)),
        name: () => (test.name = json.string().trim()),
      });
      if (test.id === '') throw json.error('this test has no "id". Write the report again.');
      tests.push({ ...test, name: test.name || test.id });
    };
    json.pick({
      testFiles: () =>
        json.entries((path) => json.pick({ tests: () => json.list(() => readTest(path)) })),
    });
  });
  for (const lengthen of ['path', 'id'] as const) {
    const counts = new Map<string, number>();
    for (const { name } of tests) counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const test of tests.filter(({ name }) => counts.get(name) !== 1)) {
      test.name = lengthen === 'path' ? `${test.path}::${test.name}` : `${test.name} #${test.id}`;
    }
  }
  return new Map(tests.map(({ id, name }) => [id, name]));
}
