// Builds the command. Our packages are inlined from source: loading their 300 modules one by one
// would take longer than a small plan does, and an install from git knows nothing of the workspace.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './workspaces.js';

const outdir = join(ROOT, 'apps/cli/dist');

rmSync(outdir, { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: {
    bin: 'apps/cli/src/bin.ts',
    main: 'apps/cli/src/main.ts',
    sweeper: 'apps/cli/src/run/sweeper.ts',
    worker: 'packages/engine/src/node/worker.ts',
  },
  outdir,
  tsconfig: 'tsconfig.json',
  bundle: true,
  // Each command loads only its own code, and `--help` loads none of them.
  splitting: true,
  // A bundle's constants become variables, which hot loops would read again and again.
  minifySyntax: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});
