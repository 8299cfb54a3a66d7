import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { publishedPackages, readManifest, ROOT, withNeeds } from '../scripts/workspaces.js';

const packages = publishedPackages();

it("the root repeats the command's dependencies, for an install from git", () => {
  const needed = withNeeds(['@subcover/cli'])
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([, range]) => !range.startsWith('workspace:'));
  const names = (pairs: string[][]) => new Set(pairs.map((pair) => pair.join('@')));
  expect(names(Object.entries(readManifest(ROOT).dependencies!))).toEqual(names(needed));
});

it.each(packages)("$manifest.name has the project's licence", ({ folder, manifest }) => {
  const licenceIn = (folder: string) => readFileSync(join(folder, 'LICENSE'), 'utf8');
  expect(manifest.license).toBe('MIT');
  expect(licenceIn(folder)).toBe(licenceIn(ROOT));
});
