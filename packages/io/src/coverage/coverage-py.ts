import { readJson } from '../json/document.js';
import type { OpenFile } from '../text/open.js';
import type { ReportVisitor } from './visitor.js';

/** pytest-cov gives each test a context for each of these. */
const PHASE = /\|(?:setup|run|teardown)$/;

/** What `coverage json` writes. With `--show-contexts`, each line lists the tests that ran it. */
export function readCoveragePy(file: OpenFile, visitor: ReportVisitor): void {
  const { isByTest } = visitor;
  let outside = 0;
  let hasBranches = false;
  readJson(file, (json) => {
    const lines = (reached: boolean) => () =>
      json.list(() => visitor.element(json.number(), reached));
    const branches = (reached: boolean) => () =>
      json.list(() => {
        const [from, to] = json.array(() => json.number());
        if (isByTest) hasBranches = true;
        else visitor.detail(`${from} branch to ${to < 0 ? 'exit' : to}`, reached);
      });
    const readLine = (line: string): void => {
      if (!/^\d+$/.test(line)) throw json.error('this is not the number of a line.');
      const tests = json.array(() => json.string().replace(PHASE, '')).filter(Boolean);
      if (tests.length === 0) outside++;
      for (const test of tests) {
        visitor.test(test);
        visitor.element(Number(line), true);
      }
    };
    json.pick({
      files: () =>
        json.entries((path) => {
          visitor.source(path);
          json.pick({
            executed_lines: lines(!isByTest),
            missing_lines: lines(false),
            executed_branches: branches(true),
            missing_branches: branches(false),
            contexts: () => json.entries(readLine),
          });
        }),
    });
  });
  if (isByTest && outside > 0) {
    file.remarks.note(
      `${file.name}: ${outside} lines ran outside any test, as on import, so no test covers them.`,
    );
  }
  if (hasBranches) {
    file.remarks.warn(
      file.name,
      'it does not say which test took which branch, so only lines were read. For branches, give a folder with a report for each test, and --branches.',
    );
  }
}
