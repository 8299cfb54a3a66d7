import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { publishedPackages, readManifest, ROOT } from '../scripts/workspaces.js';

const packages = publishedPackages();

/** Other people's packages that one of ours needs, directly or through more of ours. */
function needsOf(name: string): string[] {
  const { manifest } = packages.find(({ manifest }) => manifest.name === name)!;
  return Object.entries(manifest.dependencies ?? {}).flatMap(([needed, range]) =>
    range.startsWith('workspace:') ? needsOf(needed) : [`${needed}@${range}`],
  );
}

it("the root repeats the command's dependencies, for an install from git", () => {
  const repeated = Object.entries(readManifest(ROOT).dependencies!).map((pair) => pair.join('@'));
  expect(repeated.sort()).toEqual([...new Set(needsOf('@subcover/cli'))].sort());
});

it.each(packages)("$manifest.name has the project's licence", ({ folder, manifest }) => {
  const licenceIn = (folder: string) => readFileSync(join(folder, 'LICENSE'), 'utf8');
  expect(manifest.license).toBe('MIT');
  expect(licenceIn(folder)).toBe(licenceIn(ROOT));
});
