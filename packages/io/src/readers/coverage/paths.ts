import { quote } from '@subcover/types/internal';
import type { OpenFile } from '../../text/open.js';

export interface SourceFile {
  readonly path: string;
  /** The reports that name it. */
  readonly reports: ReadonlySet<number>;
  /** The same for two files with the same lines. */
  readonly outline: string;
}

export type Origin = Pick<OpenFile, 'name' | 'remarks'>;

const ABSOLUTE = /^(?:[a-z]:)?\//i;
const MOST_SEGMENTS = 64;

export function isAbsolute(tidied: string): boolean {
  return ABSOLUTE.test(tidied);
}

export function tidy(path: string): string {
  return path
    .trim()
    .replaceAll('\\', '/')
    .replace(/^file:\/\/(?:\/(?=[a-z]:))?/i, '')
    .replace(/^[a-z]:/i, (drive) => drive.toUpperCase())
    .replace(/\/(?:\.?\/)+/g, '/')
    .replace(/^\.\//, '');
}

/** The folders of a comma list, longest first. */
export function rootsIn(list: string): string[] {
  return list
    .split(',')
    .filter(Boolean)
    .map((root) => tidy(`${root}/`))
    .sort((a, b) => b.length - a.length);
}

export function withoutRoot(tidied: string, roots: readonly string[]): string {
  return tidied.slice(roots.find((root) => tidied.startsWith(root))?.length);
}

/** The name of each source file, which is the same for two paths that lead to one file. */
export function sourceNames(
  files: readonly SourceFile[],
  sourceRoot: string | undefined,
  origin: Origin,
): string[] {
  const roots = rootsIn(sourceRoot ?? '');
  const tidied = files.map(({ path }) => tidy(path));
  const keys = tidied.map((path) => withoutRoot(path, roots));
  for (const root of roots.filter((each) => !tidied.some((path) => path.startsWith(each)))) {
    origin.remarks.warn('--source-root', `no source path begins with ${quote(root)}. Check it.`);
  }
  if (sourceRoot === undefined) {
    matchAbsolute(files, keys, origin);
    remarkOnTwins(files, keys, origin);
  }
  // A file with one spelling keeps it.
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return keys.map((key, at) =>
    counts.get(key) === 1 && key === tidied[at] ? files[at].path : key,
  );
}

function areEverTogether(one: SourceFile, other: SourceFile): boolean {
  const [fewer, more] = one.reports.size < other.reports.size ? [one, other] : [other, one];
  return [...fewer.reports].some((report) => more.reports.has(report));
}

/** Shortens each absolute path that ends in a relative one, under the roots that explain the most. */
function matchAbsolute(
  files: readonly SourceFile[],
  keys: string[],
  { name, remarks }: Origin,
): void {
  const relative = new Map(
    keys.flatMap((key, at) => (ABSOLUTE.test(key) ? [] : [[key, at] as const])),
  );
  const matches = new Map<string, number[]>();
  keys.forEach((key, at) => {
    if (!ABSOLUTE.test(key) || relative.size === 0) return;
    for (const { index } of [...key.matchAll(/\//g)].slice(0, MOST_SEGMENTS)) {
      const other = relative.get(key.slice(index + 1));
      if (other === undefined || areEverTogether(files[at], files[other])) continue;
      const root = key.slice(0, index + 1);
      const own = matches.get(root) ?? [];
      matches.set(root, own);
      own.push(at);
    }
  });
  const taken = new Map<string, number[]>();
  for (const [root, own] of [...matches].sort(
    (a, b) => b[1].length - a[1].length || a[0].length - b[0].length,
  )) {
    for (const at of own.filter((each) => ABSOLUTE.test(keys[each]))) {
      const key = keys[at].slice(root.length);
      const earlier = taken.get(key) ?? [];
      if (earlier.slice(0, MOST_SEGMENTS).some((other) => areEverTogether(files[at], files[other])))
        continue;
      taken.set(key, earlier);
      earlier.push(at);
      keys[at] = key;
      remarks.tally(
        'same path',
        () =>
          `${name}: the paths ${quote(files[at].path)} and ${quote(key)} were read as one source file. To say so, give --source-root ${quote(root)}; to keep them apart, --source-root "".`,
      );
    }
  }
}

/** Files of one name with the same lines, which no report has both of, may be one in two checkouts. */
function remarkOnTwins(
  files: readonly SourceFile[],
  keys: readonly string[],
  { name, remarks }: Origin,
): void {
  const firsts = new Map<string, number>();
  files.forEach((file, at) => {
    if (file.outline === '') return;
    const likeness = `${keys[at].slice(keys[at].lastIndexOf('/') + 1)} ${file.outline}`;
    const first = firsts.get(likeness) ?? at;
    firsts.set(likeness, first);
    if (keys[first] === keys[at] || areEverTogether(files[first], file)) return;
    remarks.tally(
      'twin path',
      () =>
        `${name}: the paths ${quote(files[first].path)} and ${quote(file.path)} look like one source file, but were kept apart. If they are one, give --source-root with the folders to take off, as a comma list; if not, --source-root "".`,
    );
  });
}
