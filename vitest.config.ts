import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests read the packages' source, so they need no build between edits.
    alias: [
      { find: /^@subcover\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@subcover\/(\w+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ['{packages,apps,examples}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['test/seed-fast-check.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
