import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { matches, promisedOutput } from '../../test/docs-output.js';
import { blocksOf } from '../../test/docs-page.js';
import { publishedPackages, ROOT } from '../workspaces.js';
import { Project } from './project.js';

/** Follows the README's words in an empty folder beside a fresh clone, and runs its first program. */
export function checkReadme(scratch: string, repository: string): Project {
  const blocks = blocksOf(join(ROOT, 'README.md'));
  const project = new Project(join(scratch, 'from-readme'), { isBare: true });
  project.run('git', ['clone', repository, '../subcover']);
  const installing = blocks.find(({ text }) => text.includes('install-here'));
  const program = blocks.find(({ language }) => language === 'ts');
  assert(installing && program, 'The README should say how to install, and have a program.');

  // What is installed globally goes under this prefix.
  project.run('bash', ['-ec', installing.text], {
    npm_config_prefix: join(project.folder, 'global'),
  });
  project.write('program.mts', program.text);
  project.compile('program.mts', { lib: ['es2022', 'dom'], types: [] });
  const output = project.run(process.execPath, ['program.mjs']);
  assert(matches(program.output ?? promisedOutput(program.text), output), `It printed ${output}`);
  return project;
}

/** The same for the example of a contributed package, beside the clone that `checkReadme` made. */
export function checkContributed(scratch: string): void {
  const project = new Project(join(scratch, 'contributed'), { isBare: true });
  const blocks = blocksOf(join(ROOT, 'examples/custom-family/README.md'));
  const starting = blocks.find(({ text }) => text.includes('install-here'));
  assert(starting, 'The example should say how to start a package.');
  project.run('bash', ['-ec', starting.text]);
  assert.match(project.read('swarm.html'), /<svg/);
}

export function checkPackingAll(scratch: string, repository: string): void {
  const project = new Project(join(scratch, 'packed'), { isBare: true });
  project.run('git', ['clone', repository, '.']);
  project.run('npx', ['--yes', 'pnpm@10', '-r', 'pack']);
  const files = readdirSync(project.folder);
  for (const { manifest } of publishedPackages()) {
    const tarball = `${manifest.name.replace('@subcover/', 'subcover-')}-${manifest.version}.tgz`;
    assert(files.includes(tarball), `There is no ${tarball}.`);
  }
}
