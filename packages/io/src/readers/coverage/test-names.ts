import { quote } from '@subcover/types/internal';
import { REPORT_KINDS } from './kinds/list.js';
import type { Origin } from './paths.js';
import type { CoverageOptions } from './options.js';
import type { ReportKind } from './report-kind.js';
import { EMPTY } from './report.js';
import { runMark, type RunMark, type Sureness } from './run-marks.js';

const ENDING = /\.(?:info|lcov|json|xml|txt|map|showmap|cov|coverprofile|dat|out)$/i;
/** What many tools call their report, in any format. */
const STOCK_NAME = /(?:\/coverage)?[/.](?:lcov|coverage|coverage-final|cobertura(?:-coverage)?)$/i;

/** The run of a report whose name gives none. */
export const UNNUMBERED = 'unnumbered';

interface Report {
  readonly path: string;
  readonly kind: ReportKind;
  readonly isGzipped: boolean;
}

interface Parts {
  readonly path: string;
  /** The path, less a stock name and the ending. */
  readonly stem: string;
  /** The ending, if it is needed to tell this report from another. */
  readonly ending: string;
  readonly mark: RunMark | undefined;
}

export interface RunName {
  readonly test: string;
  /** What 0.1.0 called the test. It dropped an input's ending, and took more names for runs. */
  readonly formerTest: string;
  /** The same for two reports of one run of a test. */
  readonly stem: string;
  /** The same for all the tests of one run. */
  readonly run: string;
}

/** `login/run2.info`, `login.run2.info`, `run2/login.info` and `login/run2/lcov.info` are all `login`. */
export function nameReports(
  reports: readonly Report[],
  { repeats }: CoverageOptions,
  origin: Origin,
): RunName[] {
  const areInputs = reports.every(({ kind }) => kind === EMPTY || kind.isNamedAsInput);
  const parts = partsOf(reports, areInputs);
  const taken: Record<Sureness, boolean> = {
    sure: repeats !== 'tests',
    likely: repeats ? repeats === 'runs' : !areInputs,
    doubtful: repeats ? repeats === 'runs' : !areInputs && areAllRepeated(parts),
  };
  if (repeats === undefined) warnOfGuesses(parts, taken, origin);
  return parts.map(({ path, stem, ending, mark }, at) => {
    const wasRun = mark && !(areInputs && /[/.#]\d+$/.test(stem) && mark.sureness === 'likely');
    const formerTest = (wasRun ? mark.test : stem) + ending;
    if (mark && taken[mark.sureness])
      return {
        test: mark.test + ending,
        formerTest,
        stem: stem + ending,
        run: `run${mark.number}`,
      };
    const whole = reports[at].isGzipped ? path.replace(/\.gz$/i, '') : path;
    const test = areInputs ? whole : stem + ending;
    return { test, formerTest, stem: test, run: UNNUMBERED };
  });
}

/** Reports of one kind whose names differ only in their endings are of different tests, and keep them. */
function partsOf(reports: readonly Report[], areInputs: boolean): Parts[] {
  const parts = reports.map(({ path }) => {
    const unpacked = path.replace(/\.gz$/i, '');
    const bare = unpacked.replace(ENDING, '');
    const stock = REPORT_KINDS.find(({ stockName }) => stockName?.test(unpacked))?.stockName;
    const stem = (stock ? unpacked.replace(stock, '') : bare.replace(STOCK_NAME, '')) || path;
    return { path, stem, ending: unpacked.slice(bare.length), mark: runMark(stem) };
  });
  const firsts = new Map<string, string>();
  const clashing = new Set<string>();
  parts.forEach(({ stem, ending, mark }, at) => {
    const key = `${areInputs ? '' : reports[at].kind.name} ${stem}`;
    if (!firsts.has(key)) firsts.set(key, ending);
    if (firsts.get(key) !== ending) clashing.add(mark?.test ?? stem);
  });
  return parts.map((own) =>
    clashing.has(own.mark?.test ?? own.stem) ? own : { ...own, ending: '' },
  );
}

/** Several tests, each under several numbers, are the work of a loop and not names by chance. */
function areAllRepeated(parts: readonly Parts[]): boolean {
  const stems = stemsByTest(parts);
  return stems.size > 1 && parts.every(({ mark }) => mark && stems.get(mark.test)?.size !== 1);
}

function stemsByTest(parts: readonly Parts[]): Map<string, Set<string>> {
  const stems = new Map<string, Set<string>>();
  for (const { stem, mark } of parts) {
    const test = mark?.test ?? stem;
    stems.set(test, (stems.get(test) ?? new Set<string>()).add(stem));
  }
  return stems;
}

function warnOfGuesses(
  parts: readonly Parts[],
  taken: Record<Sureness, boolean>,
  { name, remarks }: Origin,
): void {
  const stems = stemsByTest(parts);
  for (const { path, mark } of parts) {
    if (!mark || mark.sureness === 'sure') continue;
    const isRun = taken[mark.sureness];
    if (!isRun && stems.get(mark.test)?.size === 1) continue;
    remarks.tally(`run number ${isRun}`, () =>
      isRun
        ? `${name}: ${quote(path)} was read as a run of ${quote(mark.test)}. If it is a test of its own, give --repeats tests.`
        : `${name}: ${quote(path)} was read as an item of its own. If it is a run of ${quote(mark.test)}, give --repeats runs.`,
    );
  }
}
