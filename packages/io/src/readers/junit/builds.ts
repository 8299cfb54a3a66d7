import { ModelBuilder } from '@subcover/model';
import { InputError } from '@subcover/types';
import { quote } from '@subcover/types/internal';
import type { TextOptions } from '../../reading.js';
import { Runs } from '../../runs/runs.js';
import type { OpenFile } from '../../text/open.js';
import { FOUND, type Parsed } from '../parsed.js';
import { junitFiles } from './folder.js';
import { readJunit, type JunitReport } from './report.js';
import { testId } from './test-id.js';

interface Try {
  readonly hasFailed: boolean;
  readonly seconds: number | undefined;
}

interface Build {
  readonly id: string;
  /** By item. */
  readonly tries: Map<number, Try>;
  /** In milliseconds since 1970. Infinity if no report says. */
  began: number;
}

/** A report, or a folder of them, for each build. A test that failed has found what we look for. */
export async function readBuilds(source: OpenFile, options: TextOptions): Promise<Parsed> {
  const { name, folder, remarks } = source;
  if (!folder)
    throw new InputError(name, 'this is one file. Give a folder with a report for each build.');
  const files = await junitFiles(source, folder, options);
  const ids = buildIds(files.map(({ path }) => path));
  const builder = new ModelBuilder({ place: () => name });
  const builds = new Map<string, Build>();
  for (const [at, file] of files.entries()) {
    const build = builds.get(ids[at]) ?? { id: ids[at], tries: new Map(), began: Infinity };
    builds.set(build.id, build);
    addReport(build, readJunit(await file.open(remarks), options), builder);
  }

  const found = builder.element(FOUND);
  const runs = new Runs(builder, () => name);
  const failing = new Set<string>();
  let untimed = 0;
  const inOrder = oldestFirst([...builds.values()], source).filter(({ tries }) => tries.size > 0);
  for (const { id, tries } of inOrder) {
    const run = runs.run(id);
    for (const [item, { hasFailed, seconds }] of tries) {
      const branch = runs.branch(item, run);
      if (seconds === undefined) untimed++;
      else runs.pay(item, run, seconds);
      if (!hasFailed) continue;
      builder.cover(branch, found);
      failing.add(id);
    }
  }
  if (runs.count === builder.itemCount) {
    throw new InputError(
      name,
      "no test ran in two of these reports, so they are one build. Put each build's reports in a folder of its own inside this one. For the tests' times, give this folder as --costs.",
    );
  }
  if (untimed > 0)
    remarks.warn(name, `${untimed} tries have no time, so each costs its test's mean, or else 1.`);
  remarks.note(
    `${name}: ${inOrder.length} builds of ${builder.itemCount} tests, with a failure in ${failing.size}. A test covers ${quote(FOUND)} by failing.`,
  );
  return runs.build();
}

/** The first part of each path, after any folders that all of them are in. */
function buildIds(paths: readonly string[]): string[] {
  const parts = paths.map((path) => path.split('/'));
  let depth = 0;
  while (parts.every((own) => own.length > depth + 1 && own[depth] === parts[0][depth])) depth++;
  // With its slash, a folder's number cannot overrule the timestamps.
  return parts.map((own) => own[depth] + (own.length > depth + 1 ? '/' : ''));
}

/** A test that a build ran several times took all of that time, and failed if any of them did. */
function addReport(build: Build, { tests, timestamps }: JunitReport, builder: ModelBuilder): void {
  for (const timestamp of timestamps) {
    // Without a zone it would be read in that of this machine.
    const time = Date.parse(timestamp.replace(/:\d\d:\d\d(?:\.\d+)?$/, '$&Z'));
    if (/^\d{4}-\d\d-\d\d/.test(timestamp) && time < build.began) build.began = time;
  }
  for (const test of tests) {
    if (test.verdict === 'skipped') continue;
    const item = builder.item(testId(test) || 'unnamed');
    const before = build.tries.get(item);
    build.tries.set(item, {
      hasFailed: test.verdict === 'failed' || Boolean(before?.hasFailed),
      seconds: before?.seconds === undefined ? test.seconds : before.seconds + (test.seconds ?? 0),
    });
  }
}

/** By their timestamps if all have one, and else as they come, which is by name. */
function oldestFirst(builds: Build[], { name, remarks }: OpenFile): Build[] {
  const undated = builds.filter(({ began, tries }) => began === Infinity && tries.size > 0);
  if (undated.length === 0) return builds.sort((a, b) => a.began - b.began || 0);
  const inOrder = 'the builds were taken in the order of their names';
  if (undated.length === builds.length) remarks.note(`${name}: with no timestamps, ${inOrder}.`);
  else
    remarks.warn(name, `${quote(undated[0].id)} has no timestamp that can be read, so ${inOrder}.`);
  return builds;
}
