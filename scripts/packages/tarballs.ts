import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import type { Package } from '../workspaces.js';
import { run } from './project.js';

const STALE = 'dist/deleted-source.js';

/** Packs a package, with the output of a deleted source planted in it, and returns the tarball. */
export function pack({ folder, manifest }: Package, destination: string): string {
  const tarball = join(destination, `${manifest.name.replace('@subcover/', '')}.tgz`);
  const stale = join(folder, STALE);
  writeFileSync(stale, '');
  try {
    run(folder, 'pnpm', ['pack', '--out', tarball]);
  } finally {
    rmSync(stale, { force: true });
  }
  return tarball;
}

/** Checks a package as it was installed from its tarball. */
export async function checkContents(folder: string): Promise<void> {
  const { messages, pkg } = await publint({ pkgDir: folder, pack: false, strict: true });
  const complaints = messages.map((message) => formatMessage(message, pkg));
  assert.deepEqual(complaints, [], `publint on ${pkg.name}: ${complaints.join('\n')}`);
  assert.doesNotMatch(JSON.stringify(pkg), /workspace:/);
  for (const name of ['LICENSE', 'README.md']) {
    assert(existsSync(join(folder, name)), `${pkg.name} has no ${name}.`);
  }

  assert(!existsSync(join(folder, STALE)), `${pkg.name} holds a deleted source's output.`);
  // The command is a bundle, with no source beside it.
  if ('bin' in pkg) return;

  const built = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(js|d\.ts)$/.test(path))
    .map((path) => join(folder, 'dist', path));
  for (const file of built) {
    assert(existsSync(`${file}.map`), `${file} is stale, or has no source map.`);
    const { sources } = JSON.parse(readFileSync(`${file}.map`, 'utf8')) as { sources: string[] };
    for (const source of sources) {
      assert(existsSync(join(dirname(file), source)), `${file} maps to a missing ${source}.`);
    }
  }
}
