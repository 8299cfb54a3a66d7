import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { publishedPackages, readManifest, ROOT, withNeeds } from '../scripts/workspaces.js';

const packages = publishedPackages();

it("the command and the root list what the bundle's packages need", () => {
  const { dependencies, devDependencies } = readManifest(join(ROOT, 'apps/cli'));
  const inlined = withNeeds(Object.keys(devDependencies!))
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([, range]) => !range.startsWith('workspace:'));
  const own = ['commander', 'cross-spawn', 'pidtree', 'string-width'];
  expect(dependencies).toEqual({
    ...Object.fromEntries(inlined),
    ...Object.fromEntries(own.map((name) => [name, dependencies![name]])),
  });
  expect(readManifest(ROOT).dependencies).toEqual(dependencies);
});

it.each(packages)("$manifest.name has the project's licence", ({ folder, manifest }) => {
  const licenceIn = (folder: string) => readFileSync(join(folder, 'LICENSE'), 'utf8');
  expect(manifest.license).toBe('MIT');
  expect(licenceIn(folder)).toBe(licenceIn(ROOT));
});
