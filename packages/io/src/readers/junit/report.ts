import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { TextOptions } from '../../reading.js';
import { parseNumberText } from '../../table/number-text.js';
import type { OpenFile } from '../../text/open.js';
import { readXml, tagsAround, type Tag } from '../../xml/read-xml.js';

export interface TestCase {
  readonly name: string;
  readonly className?: string;
  readonly file?: string;
  /** The names of the suites that it is in, outermost first. */
  readonly suites: readonly string[];
  readonly seconds?: number;
  readonly verdict: 'passed' | 'failed' | 'skipped';
}

/** The time that a suite took besides that of its tests and inner suites. */
export interface SetUp extends Pick<TestCase, 'file' | 'suites'> {
  readonly seconds: number;
}

export interface JunitReport {
  readonly tests: TestCase[];
  readonly setUps: SetUp[];
  /** The suites' timestamps, as written. */
  readonly timestamps: string[];
}

/** These are marked as skipped, though they ran and may fail: pytest's, and Node's. */
const EXPECTED_TO_FAIL = ['pytest.xfail', 'todo'];
/** The names of a test's suites are copied for each test, which these two bound. */
const [LONGEST_GROUP, DEEPEST_SUITES] = [1000, 8];

export function readJunit(file: OpenFile, options: TextOptions): JunitReport {
  const report: JunitReport = { tests: [], setUps: [], timestamps: [] };
  const marks = new Map<string, Tag>();
  const insides = new Map<Tag | undefined, { seconds: number; files: Set<string | undefined> }>();
  const addTo = (suite: Tag | undefined, seconds: number, path: string | undefined): void => {
    const inside = insides.get(suite) ?? { seconds: 0, files: new Set() };
    insides.set(suite, { seconds: inside.seconds + seconds, files: inside.files.add(path) });
  };
  readXml(file.name, file.text(), {
    allowsControls: true,
    close(tag, place) {
      const { attributes, parent } = tag;
      if (parent?.name === 'testcase') marks.set(tag.name, tag);
      if (!/^test(?:case|suites?)$/.test(tag.name)) return;
      if (attributes.timestamp) report.timestamps.push(attributes.timestamp);
      if (tag.name === 'testsuites') return;
      const seconds = secondsIn(attributes.time, { file, place }, options);
      const suites = tagsAround(tag, 'testsuite')
        .slice(-DEEPEST_SUITES)
        .flatMap((suite) => group(suite.attributes.name) ?? []);
      let path = group(attributes.file ?? parent?.attributes.file);
      if (tag.name === 'testcase') {
        const [name, className] = [unescaped(attributes.name ?? ''), group(attributes.classname)];
        const verdict = verdictOf(tag, marks);
        report.tests.push({ name, className, file: path, suites, seconds, verdict });
        marks.clear();
        return addTo(parent, seconds ?? 0, path);
      }
      const inside = insides.get(tag);
      insides.delete(tag);
      if (inside?.files.size === 1) path ??= [...inside.files][0];
      const rest = Math.max(0, (seconds ?? 0) - (inside?.seconds ?? 0));
      const name = group(attributes.name);
      if (name && seconds)
        report.setUps.push({ file: path, suites: [...suites, name], seconds: rest });
      addTo(parent, (inside?.seconds ?? 0) + rest, path);
    },
  });
  return report;
}

/** A test that Surefire ran again until it passed has a `flakyFailure`, and has passed. */
function verdictOf({ attributes }: Tag, marks: ReadonlyMap<string, Tag>): TestCase['verdict'] {
  const skip = marks.get('skipped');
  if (EXPECTED_TO_FAIL.includes(skip?.attributes.type ?? '')) return 'passed';
  if (marks.has('failure') || marks.has('error')) return 'failed';
  // GoogleTest and CTest say so in an attribute.
  return skip || /^(?:notrun|disabled|skipped)$/.test(attributes.status ?? '')
    ? 'skipped'
    : 'passed';
}

function group(name: string | undefined): string | undefined {
  return name && name.length <= LONGEST_GROUP ? unescaped(name) : undefined;
}

/** Node escapes a quote twice. */
function unescaped(name: string): string {
  return name.replaceAll('&quot;', '"');
}

/** Older versions of Maven group thousands, and some tools write the local decimal mark. */
function secondsIn(
  time: string | undefined,
  { file, place }: { file: OpenFile; place: () => string },
  { decimal }: TextOptions,
): number | undefined {
  if (!time) return undefined;
  const number = parseNumberText(time.trim());
  const seconds = number?.[decimal ?? (Number.isNaN(number['.']) ? ',' : '.')];
  if (seconds === undefined || !(seconds >= 0 && seconds < Infinity))
    throw new InputError(place(), `${quote(time)} is not a time. Give seconds, 0 or more.`);
  if (!decimal && number && number[','] < number['.']) {
    file.remarks.tally(
      'grouped time',
      () =>
        `${place()}: ${quote(time)} was read as ${seconds} seconds. If it means ${number[',']}, give --decimal ",".`,
    );
  }
  return seconds;
}
