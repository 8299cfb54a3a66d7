import { isAbsolute, tidy } from './paths.js';

export interface Rooted {
  readonly path: string;
  /** The folders that the report's paths start from, where it says. */
  readonly roots: readonly string[];
}

/** Roots are copied for each file, so past this many characters they are not used. */
const LONGEST_ROOTS = 4096;

/** A source file as a report names it, with a key that is the same wherever it is named so. */
export function rooted(path: string, given: readonly string[] = []): Rooted & { key: string } {
  let length = 0;
  const roots = given.every((root) => (length += root.length) <= LONGEST_ROOTS) ? [...given] : [];
  return { path, roots, key: roots.length === 0 ? path : [path, ...roots].join('\0') };
}

/** The path under each of its roots, or none if it stands by itself. */
export function underRoots({ path, roots }: Rooted): string[] {
  return isAbsolute(tidy(path)) ? [] : roots.map((root) => tidy(`${root}/${path}`));
}

/** Each file's path, with a root before it only where the same path also lies under another. */
export function distinctPaths(files: readonly Rooted[]): string[] {
  // For each path, the first full path of every file that it is found to name.
  const places = new Map<string, Map<string, string>>();
  const full = files.map((file) => {
    const known = places.get(tidy(file.path)) ?? new Map<string, string>();
    places.set(tidy(file.path), known);
    const candidates = underRoots(file);
    const place = candidates.map((each) => known.get(each)).find(Boolean) ?? candidates[0];
    for (const each of candidates) if (!known.has(each)) known.set(each, place);
    return place as string | undefined;
  });
  const clashing = new Set(
    [...places].flatMap(([path, known]) => (new Set(known.values()).size > 1 ? path : [])),
  );
  return files.map(({ path }, at) => (clashing.has(tidy(path)) && full[at]) || path);
}
