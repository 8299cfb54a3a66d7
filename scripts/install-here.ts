// Installs the named packages, and those of ours that they need, in the project that it is called
// from. Their tarballs stay there, so that a later `npm install` needs no clone.

import { existsSync, mkdirSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { run } from './packages/project.js';
import { publishedPackages, readManifest, ROOT, withNeeds } from './workspaces.js';

const VENDOR = 'vendor';

const project = process.env.INIT_CWD ?? process.cwd();
const known = publishedPackages().map(({ folder }) => basename(folder));
const asked = process.argv.slice(2).map((name) => name.replace('@subcover/', ''));

if (asked.length === 0 || asked.some((name) => !known.includes(name))) {
  refuse(`name one or more of these packages: ${known.join(', ')}.`);
}
if (relative(ROOT, project) === '') {
  refuse("this is subcover's clone. Run it in your own project, with --dir and the clone's path.");
}

// Those that the project has already are packed again, so that all come from one commit.
const own = existsSync(join(project, 'package.json')) ? readManifest(project) : undefined;
const earlier = Object.keys({ ...own?.dependencies, ...own?.devDependencies });
const packages = withNeeds([...asked.map((name) => `@subcover/${name}`), ...earlier]);

mkdirSync(join(project, VENDOR), { recursive: true });
const tarballs = packages.map(({ folder, manifest }) => {
  console.log(`Packing ${manifest.name}`);
  const tarball = `./${VENDOR}/subcover-${basename(folder)}.tgz`;
  run(folder, 'pnpm', ['pack', '--out', join(project, tarball)]);
  return tarball;
});

console.log(run(project, 'npm', ['install', '--prefix=.', ...tarballs]));

function refuse(problem: string): never {
  console.error(`error: ${problem}`);
  process.exit(2);
}
