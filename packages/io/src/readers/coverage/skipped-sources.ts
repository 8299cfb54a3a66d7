import { quote, quoteSome } from '@subcover/types/internal';
import type { Origin } from './paths.js';

/** Where the usual runners look for tests. */
export const TEST_FILES =
  'test/**,tests/**,__tests__/**,spec/**,*.test.*,*.spec.*,*-test.*,*_test.*,*_spec.*,test_*.py,conftest.py,test.*js';

/** For each pattern of a comma list, whether a path ends in it. `*` stays within a folder, and `**` does not. */
export function patternsOf(list: string): { pattern: string; fits: (path: string) => boolean }[] {
  return list
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean)
    .map((pattern) => {
      const source = pattern
        .replaceAll('\\', '/')
        .replace(/^(?:\.?\/|\*\*\/)+|\/$/g, '')
        .replace(/[.+?^${}()|[\]]/g, '\\$&')
        .replace(/\*+/g, (stars) => (stars === '*' ? '[^/]*' : '.*'));
      const expression = new RegExp(`(?:^|/)${source}(?:/|$)`);
      return { pattern, fits: (path) => expression.test(path.replaceAll('\\', '/')) };
    });
}

/**
 * Which of these source files do not count. Only a test reaches its own file, so with those every
 * test is needed: they are left out where the tool cannot do so itself, and else get a warning.
 */
export function skippedSources(
  paths: readonly string[],
  { given, skipsTests }: { given: string | undefined; skipsTests: boolean },
  { name, remarks }: Origin,
): Set<string> {
  // The project itself may lie in a folder named `test`.
  const shared = sharedFolderLength(paths);
  const matches = patternsOf(given ?? TEST_FILES).map(({ pattern, fits }) => {
    const inside = paths.filter((path) => fits(path.slice(shared)));
    return { pattern, own: given === undefined || inside.length > 0 ? inside : paths.filter(fits) };
  });
  const skipped = new Set(matches.flatMap(({ own }) => own));
  if (given !== undefined) {
    for (const { pattern } of matches.filter(({ own }) => own.length === 0))
      remarks.warn('--skip-sources', `no source path fits ${quote(pattern)}. Check it.`);
    return skipped;
  }
  if (skipped.size === 0 || paths.every((path) => skipped.has(path))) return new Set();
  const some = quoteSome([...skipped]);
  if (skipsTests) {
    remarks.note(`${name}: the tests' own files were left out (see --skip-sources): ${some}.`);
    return skipped;
  }
  const fitting = matches.flatMap(({ pattern, own }) => (own.length > 0 ? pattern : []));
  remarks.warn(
    name,
    `what look like the tests' own files are counted, so each test is needed for its own lines: ${some}. To leave them out, give --skip-sources "${fitting.join()}".`,
  );
  return new Set();
}

function sharedFolderLength([first = '', ...others]: readonly string[]): number {
  let shared = first;
  for (const path of others) while (!path.startsWith(shared)) shared = shared.slice(0, -1);
  return Math.max(shared.lastIndexOf('/'), shared.lastIndexOf('\\')) + 1;
}
