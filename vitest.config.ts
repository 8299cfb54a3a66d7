import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const packages = fileURLToPath(new URL('packages', import.meta.url));

/** The docs take longest by far. Started late, they would end with the other cores idle. */
class DocsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number =>
      moduleId.endsWith('/docs.test.ts') ? 0 : 1;
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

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
    // Node loads the built command itself, so that it meets the built packages.
    server: { deps: { external: [/\/apps\/cli\/dist\//] } },
    // Test files share a process for each core, and so its loaded and warmed-up code.
    maxWorkers: '100%',
    isolate: false,
    sequence: { sequencer: DocsFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
