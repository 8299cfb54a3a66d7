import type { CoverageModel } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { TextOptions } from '../../reading.js';
import type { OpenFile } from '../../text/open.js';
import { junitFiles } from './folder.js';
import { endings, fromUniqueId, keyOf, looseKey, withoutTypes } from './names.js';
import { readJunit, type JunitReport } from './report.js';

/** A test, or with no name a suite's set-up, over all the times that it ran. */
interface Timed {
  readonly name?: string;
  /** Its class, its file and its suites. */
  readonly groups: readonly string[];
  seconds: number;
  runs: number;
}

/** Sets each item's cost to the mean time of the test, class, suite or file that it names. */
export async function readDurations(
  source: OpenFile,
  options: TextOptions,
): Promise<(model: CoverageModel) => void> {
  const timed = new Map<string, Timed>();
  if (!source.folder) gather(readJunit(source, options), timed);
  else {
    for (const file of await junitFiles(source, source.folder, options))
      gather(readJunit(await file.open(source.remarks), options), timed);
  }
  return (model) => applyDurations(model, [...timed.values()], source);
}

function gather({ tests, setUps }: JunitReport, timed: Map<string, Timed>): void {
  const add = (name: string | undefined, owners: (string | undefined)[], seconds: number): void => {
    const groups = owners.filter((owner) => owner !== undefined);
    const key = JSON.stringify([name, groups]);
    const own = timed.get(key) ?? { name, groups, seconds: 0, runs: 0 };
    timed.set(key, { ...own, seconds: own.seconds + seconds, runs: own.runs + 1 });
  };
  // An inner suite goes by its own name, and by its path from the outermost.
  const paths = (suites: readonly string[]): string[] =>
    suites.flatMap((name, at) => (at === 0 ? name : [name, suites.slice(0, at + 1).join(' > ')]));
  for (const { name, className, file, suites, seconds, verdict } of tests) {
    if (verdict !== 'skipped' && seconds !== undefined)
      add(name, [className, file, ...paths(suites)], seconds);
  }
  for (const { file, suites, seconds } of setUps) add(undefined, [file, ...paths(suites)], seconds);
}

function applyDurations(model: CoverageModel, timed: Timed[], { name, remarks }: OpenFile): void {
  const tests = timed.filter((each): each is Required<Timed> => each.name !== undefined);
  const byTest = [
    lookUp(tests, (id) => id, { isQualified: false }),
    lookUp(tests, keyOf),
    lookUp(tests, looseKey),
    lookUp(tests, (id) => looseKey(withoutTypes(fromUniqueId(id)))),
  ];
  const byGroup = indexBy(timed, ({ name: test = '', groups }) => {
    // The cases of one test are named `test[parameters]`.
    const whole = withoutTypes(test.slice(0, Math.max(0, test.indexOf('['))));
    return [...groups, ...(whole ? [`${groups[0] ?? ''}::${whole}`] : [])].flatMap(endings);
  });
  let matched = 0;
  model.itemIds.forEach((id, item) => {
    const named = byTest.reduce<Timed[] | undefined>((found, find) => found ?? find(id), undefined);
    const found = named ?? byGroup.get(looseKey(id));
    const warn = (kind: string, problem: string): void =>
      remarks.tally(kind, () => `${name}: ${problem}`);
    if (!found) {
      const problem = `no test, class, suite or file here is named ${quote(id)}`;
      return warn('no duration', `${problem}, so its cost is ${model.costs[item]}.`);
    }
    if (named && named.length > 1) {
      const problem = `${named.length} tests are named ${quote(id)}, so it costs their sum.`;
      warn('same name', `${problem} To tell them apart, name the item with its class.`);
    }
    const seconds = found.reduce((sum, each) => sum + each.seconds / each.runs, 0);
    if (seconds === 0)
      warn('no time', `${quote(id)} took a time that rounds to 0, so it costs nothing.`);
    model.costs[item] = Number(seconds.toPrecision(12));
    matched++;
  });
  if (matched > 0 || model.itemIds.length === 0) return;
  const example = tests.length > 0 ? `, such as ${quote(tests[0].name)},` : '';
  throw new InputError(
    name,
    `none of its timed tests${example} is named like an item, such as ${quote(model.itemIds[0])}. Name them alike, or give a table of costs.`,
  );
}

/** Finds the tests whose names have an id's key: with a whole group before them, bare, or with a group's end. */
function lookUp(
  tests: readonly Required<Timed>[],
  key: (id: string) => string,
  { isQualified = true } = {},
): (id: string) => Timed[] | undefined {
  const keysOf: ((test: Required<Timed>) => string[])[] = [
    ({ name, groups }) => groups.map((group) => `${looseKey(group)}.${key(name)}`),
    ({ name }) => [key(name.normalize())],
    ({ name, groups }) => groups.flatMap(endings).map((ending) => `${ending}.${key(name)}`),
  ];
  // Most suites never need the looser ways, so each index is built when it is first asked.
  const indexes: Map<string, Timed[]>[] = [];
  return (id) => {
    for (const way of isQualified ? [0, 1, 2] : [1]) {
      const found = (indexes[way] ??= indexBy(tests, keysOf[way])).get(key(id));
      if (found) return found;
    }
    return undefined;
  };
}

function indexBy<Entry>(
  entries: readonly Entry[],
  keysOf: (entry: Entry) => string[],
): Map<string, Entry[]> {
  const index = new Map<string, Entry[]>();
  for (const entry of entries) {
    for (const key of new Set(keysOf(entry))) {
      if (index.get(key)?.push(entry) === undefined) index.set(key, [entry]);
    }
  }
  return index;
}
