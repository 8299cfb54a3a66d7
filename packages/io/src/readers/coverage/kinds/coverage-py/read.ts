import type { JsonCursor } from '../../../../json/cursor.js';
import { readJson } from '../../../../json/document.js';
import type { OpenFile } from '../../../../text/open.js';
import type { ReportVisitor } from '../../report-kind.js';

/** pytest-cov gives each test a context for each of these. */
const PHASE = /\|(?:setup|run|teardown)$/;

interface Measured {
  executed?: number[];
  missing: number[];
  /** The tests that ran each line. */
  readonly contexts: Map<number, Set<string>>;
  readonly branches: Map<string, boolean>;
}

/** What `coverage json` writes. With `--show-contexts`, each line lists the tests that ran it. */
export function readReport(file: OpenFile, visitor: ReportVisitor): void {
  const seen = { tests: new Set<string>(), outside: 0, isShared: false, hasBranches: false };
  const visit = ({ executed, missing, contexts, branches }: Measured): void => {
    for (const line of executed ?? []) visitor.element(line, !visitor.isByTest);
    for (const line of missing) visitor.element(line, false);
    if (!visitor.isByTest) return branches.forEach((reached, key) => visitor.detail(key, reached));
    seen.hasBranches ||= branches.size > 0;
    // Contexts also list the later lines of a statement, and excluded ones, which no other report has.
    const statements = new Set(executed ?? contexts.keys());
    for (const [line, tests] of contexts) {
      seen.isShared ||= tests.size > 1;
      if (tests.size === 0 && statements.has(line)) seen.outside++;
      for (const test of tests) {
        seen.tests.add(test);
        visitor.test(test);
        if (statements.has(line)) visitor.element(line, true);
      }
    }
  };
  readJson(file, (json) =>
    json.pick({
      files: () =>
        json.entries((path) => {
          visitor.source(path);
          visit(readSource(json));
        }),
    }),
  );
  const { name, remarks } = file;
  if (seen.outside > 0) {
    remarks.note(
      `${name}: ${seen.outside} lines ran outside any test, as on import, so no test covers them.`,
    );
  }
  if (seen.tests.size > 0 && !seen.isShared) {
    remarks.warn(
      name,
      'no line has two tests among its contexts. From Python 3.14, coverage.py keeps only the first, and tests go missing. If so, measure again with COVERAGE_CORE=ctrace.',
    );
  }
  if (seen.hasBranches) {
    remarks.warn(
      name,
      'it does not say which test took which branch, so only lines were read. For branches, give a folder with a report for each test, and --branches.',
    );
  }
}

function readSource(json: JsonCursor): Measured {
  const source: Measured = { missing: [], contexts: new Map(), branches: new Map() };
  let excluded = new Set<number>();
  const numbers = (): number[] => json.array(() => json.number());
  const branches = (reached: boolean) => () =>
    json.list(() => {
      const [from, to] = numbers();
      source.branches.set(`${from} branch to ${to < 0 ? 'exit' : to}`, reached);
    });
  const readContexts = (line: string): void => {
    if (!/^\d+$/.test(line)) throw json.error('this is not the number of a line.');
    const tests = json.array(() => json.string().replace(PHASE, ''));
    source.contexts.set(Number(line), new Set(tests.filter(Boolean)));
  };
  json.pick({
    executed_lines: () => (source.executed = numbers()),
    missing_lines: () => (source.missing = numbers()),
    excluded_lines: () => (excluded = new Set(numbers())),
    executed_branches: branches(true),
    missing_branches: branches(false),
    contexts: () => json.entries(readContexts),
  });
  // Older versions count an excluded line that ran as executed.
  return { ...source, executed: source.executed?.filter((line) => !excluded.has(line)) };
}
