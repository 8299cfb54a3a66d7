import { defineConfig } from 'vitest/config';

// These need browsers and a build, so they are kept out of `pnpm test`.
export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ['e2e/*.test.ts'],
    // One browser leaves a second core idle much of the time.
    maxWorkers: 2,
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
