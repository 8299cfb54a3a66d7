// Makes the command that an install from git gets. There npm knows nothing of the workspace, so our
// packages are inlined from source, and the root's manifest repeats their dependencies.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './workspaces.js';

// Beside dist, so that the command finds its version in the same manifest.
const outdir = join(ROOT, 'apps/cli/bundle');

rmSync(outdir, { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: { bin: 'apps/cli/src/bin.ts', worker: 'packages/engine/src/node/worker.ts' },
  outdir,
  tsconfig: 'tsconfig.json',
  bundle: true,
  // Each command loads only its own code, and `--help` loads none of them.
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});
