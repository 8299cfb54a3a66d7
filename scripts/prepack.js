// Run in a package before it is packed. It is plain JavaScript, since `pnpm pack` installs nothing
// first, even in a fresh clone.

import { execSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

// Standard output is for pack's own answer.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

const isBundled = process.argv.includes('--bundled');

if (!existsSync('../../node_modules/turbo')) run('pnpm install --dir ../..');
// Neither tsc nor turbo removes a deleted source's output. No other build reads a bundle.
if (isBundled) rmSync('dist', { recursive: true, force: true });
run('pnpm exec turbo run build --output-logs=errors-only');

for (const path of isBundled ? [] : readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
  const source = path.replace(/\.(js|d\.ts)(\.map)?$/, '.ts');
  if (!existsSync(join('src', source))) {
    rmSync(join('dist', path), { recursive: true, force: true });
  }
}
