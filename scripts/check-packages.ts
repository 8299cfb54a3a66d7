// Proves, in empty folders outside the checkout, that each way of installing subcover works.

import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkCommand } from './packages/command.js';
import { checkDeclarations } from './packages/declarations.js';
import { checkOwnFamily } from './packages/own-family.js';
import { Project } from './packages/project.js';
import { checkContributed, checkPackingAll, checkReadme } from './packages/readme.js';
import { snapshot } from './packages/snapshot.js';
import { checkContents, pack } from './packages/tarballs.js';
import { publishedPackages } from './workspaces.js';

const scratch = mkdtempSync(join(tmpdir(), 'subcover-packages-'));
console.log(`Working in ${scratch}, which is kept if a check fails.`);

const packages = publishedPackages();
const tarballs = Object.fromEntries(
  packages.map((published) => [published.manifest.name, pack(published, scratch)]),
);

const fromTarballs = new Project(join(scratch, 'tarballs'));
fromTarballs.install(...Object.values(tarballs));
const answers = checkCommand(fromTarballs);
console.log('✓ From tarballs, compare runs on two threads, with a lower bound and a report.');

fromTarballs.install('@types/node@20');
checkDeclarations(fromTarballs);
console.log("✓ The declarations compile with only Node's types, and with only the DOM's.");

checkOwnFamily(new Project(join(scratch, 'own-family')), (name) => tarballs[name]);
console.log('✓ A family of your own runs on types, distributions and core alone.');

const repository = snapshot(join(scratch, 'snapshot.git'));
const fromGit = new Project(join(scratch, 'git'));
fromGit.install(`git+${repository}`);
fromGit.run('npm', ['install', '--no-audit']);
assert.deepEqual(checkCommand(fromGit), answers);
console.log('✓ From git, the command gives the same output and the same report.');

assert.deepEqual(checkCommand(checkReadme(scratch, repository), 'global/bin'), answers);
console.log("✓ The README's words install its first program's packages, and the command globally.");

checkContributed(scratch);
console.log('✓ A copy of the example package builds, passes its tests and gets a report.');

checkPackingAll(scratch, repository);
console.log('✓ A fresh clone packs every package.');

for (const { manifest } of packages) {
  await checkContents(join(fromTarballs.folder, 'node_modules', manifest.name));
}
console.log(`✓ All ${packages.length} packages pass publint, with source maps and nothing stale.`);

rmSync(scratch, { recursive: true });
