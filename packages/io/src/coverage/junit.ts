import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { TextOptions } from '../reading.js';
import { parseNumberText } from '../table/number-text.js';
import type { OpenFile } from '../text/open.js';
import { readXml, type Tag } from '../xml/read-xml.js';

interface Test {
  readonly name: string;
  /** Its class, its suite and its file. */
  readonly groups: readonly string[];
  seconds: number;
  runs: number;
}

const MOST_SEGMENTS = 12;
/** A suite's name is copied for each of its tests. */
const LONGEST_GROUP = 1000;

/** Sets each item's cost to the mean duration of the test that it names, or the sum for a class, suite or file. */
export function applyDurations(model: CoverageModel, file: OpenFile, options: TextOptions): void {
  const tests = readTests(file, options);
  const single = [
    indexBy(tests, ({ name, groups }) => groups.map((group) => keyOf(`${group}::${name}`))),
    indexBy(tests, ({ name }) => [keyOf(name)]),
    indexBy(tests, ({ name, groups }) =>
      groups.flatMap((group) => endings(keyOf(group)).map((ending) => `${ending}.${keyOf(name)}`)),
    ),
  ];
  const grouped = indexBy(tests, ({ name, groups }) => {
    // pytest names each case of a test `test[parameters]`.
    const cases = name.includes('[')
      ? [`${groups[0] ?? ''}::${name.slice(0, name.indexOf('['))}`]
      : [];
    return [...groups, ...cases].flatMap((group) => endings(keyOf(group)));
  });
  const exact = indexBy(tests, ({ name }) => [name.normalize()]);
  let matched = 0;
  model.itemIds.forEach((id, item) => {
    const key = keyOf(id);
    const named = exact.get(id) ?? single.map((index) => index.get(key)).find(Boolean);
    const found = named ?? grouped.get(key);
    if (!found) {
      file.remarks.tally(
        'no duration',
        () =>
          `${file.name}: no test, class, suite or file here is named ${quote(id)}, so its cost is ${model.costs[item]}.`,
      );
      return;
    }
    if (named && named.length > 1) {
      file.remarks.tally(
        'same name',
        () =>
          `${file.name}: ${named.length} tests are named ${quote(id)}, so it costs their sum. To tell them apart, name the item with its class.`,
      );
    }
    const seconds = found.reduce((sum, test) => sum + test.seconds / test.runs, 0);
    if (seconds === 0)
      file.remarks.tally(
        'no time',
        () => `${file.name}: ${quote(id)} took a time that rounds to 0, so it costs nothing.`,
      );
    model.costs[item] = Number(seconds.toPrecision(15));
    matched++;
  });
  if (matched > 0 || model.itemIds.length === 0) return;
  const example = tests.length > 0 ? `, such as ${quote(tests[0].name)},` : '';
  throw new InputError(
    file.name,
    `none of its timed tests${example} is named like an item, such as ${quote(model.itemIds[0])}. Name them alike, or give a table of costs.`,
  );
}

function readTests(file: OpenFile, { decimal }: TextOptions): Test[] {
  const tests = new Map<string, Test>();
  let skipped: Tag | undefined;
  readXml(file.name, file.text(), {
    close(tag, place) {
      if (tag.name === 'skipped') skipped = tag.parent;
      const { name = '', classname, file: path, time } = tag.attributes;
      if (tag.name !== 'testcase' || tag === skipped || !time) return;
      // Older versions of Maven group thousands, and some tools write the local decimal mark.
      const number = parseNumberText(time.trim());
      const seconds =
        number &&
        (decimal ? number[decimal] : Number.isNaN(number['.']) ? number[','] : number['.']);
      if (seconds === undefined || !(seconds >= 0 && seconds < Infinity)) {
        throw new InputError(place(), `${quote(time)} is not a time. Give seconds, 0 or more.`);
      }
      if (!decimal && number && number[','] < number['.']) {
        file.remarks.tally(
          'grouped time',
          () =>
            `${place()}: ${quote(time)} was read as ${seconds} seconds. If it means ${number[',']}, give --decimal ",".`,
        );
      }
      const suite = tag.parent?.attributes;
      const groups = [classname, suite?.name, path ?? suite?.file].filter(
        (group): group is string =>
          group !== undefined && group !== '' && group.length <= LONGEST_GROUP,
      );
      const key = JSON.stringify([name, groups]);
      const test = tests.get(key) ?? { name, groups, seconds: 0, runs: 0 };
      tests.set(key, test);
      test.seconds += seconds;
      test.runs++;
    },
  });
  return [...tests.values()];
}

/** The same for `tests/test_a.py::TestB::test_c` and `tests.test_a.TestB.test_c`. */
function keyOf(name: string): string {
  return name
    .normalize()
    .replace(/(?:\.(?:test|spec))?\.(?:py|[cm]?[jt]sx?|rb|go|php|java)(?=::|$)/, '')
    .replace(/[\s./\\:>›#]+/g, '.')
    .replace(/^\.|\.$/g, '');
}

/** `a.b.c`, `b.c` and `c`, since tools differ in where a path begins. */
function endings(key: string): string[] {
  const parts = key.split('.');
  return [
    key,
    ...parts
      .slice(1)
      .slice(-MOST_SEGMENTS)
      .map((_, at, kept) => kept.slice(at).join('.')),
  ];
}

function indexBy(tests: readonly Test[], keysOf: (test: Test) => string[]): Map<string, Test[]> {
  const index = new Map<string, Test[]>();
  for (const test of tests) {
    for (const key of new Set(keysOf(test))) {
      if (index.get(key)?.push(test) === undefined) index.set(key, [test]);
    }
  }
  return index;
}
