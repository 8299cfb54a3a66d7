// Builds the command. Our packages are inlined from source: loading their 300 modules one by one
// would take longer than a small plan does, and an install from git knows nothing of the workspace.

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { ROOT } from './workspaces.js';

const outdir = join(ROOT, 'apps/cli/dist');

const settings: BuildOptions = {
  absWorkingDir: ROOT,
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
};

/** Runs each `*.data.ts` now, and puts the values that it exports in its place. */
const dataFiles: Plugin = {
  name: 'data files',
  setup(bundler) {
    bundler.onLoad({ filter: /\.data\.ts$/ }, async ({ path }) => {
      const scratch = mkdtempSync(join(outdir, 'data-'));
      try {
        await build({ ...settings, entryPoints: { data: path }, outdir: scratch });
        const values = (await import(pathToFileURL(join(scratch, 'data.js')).href)) as object;
        const lines = Object.entries(values).map(
          ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`,
        );
        return { contents: lines.join('\n') };
      } finally {
        rmSync(scratch, { recursive: true });
      }
    });
  },
};

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir);
await build({
  ...settings,
  entryPoints: {
    bin: 'apps/cli/src/bin.ts',
    main: 'apps/cli/src/main.ts',
    sweeper: 'apps/cli/src/run/sweeper.ts',
    worker: 'packages/engine/src/node/worker.ts',
  },
  outdir,
  plugins: [dataFiles],
});
