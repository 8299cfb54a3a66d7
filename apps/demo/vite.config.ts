import { fileURLToPath } from 'node:url';
import { defineConfig, runnerImport, type Plugin } from 'vite';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));

// The site is built from the packages' source, so it needs no build of theirs.
const alias = [
  { find: /^@subcover\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@subcover\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
];

// HiGHS imports this only when it runs in Node.
const external = ['node:module'];

/** Importing `file.ts?computed` runs that file during the build, and gives its default export. */
const computed: Plugin = {
  name: 'computed',
  enforce: 'pre',
  async load(id) {
    const [file, query] = id.split('?');
    if (query !== 'computed') return undefined;
    const { module } = await runnerImport<{ default: unknown }>(file, { resolve: { alias } });
    return `export default ${JSON.stringify(module.default)};`;
  },
};

export default defineConfig({
  base: './',
  plugins: [computed],
  resolve: { alias },
  worker: { format: 'es', rolldownOptions: { external } },
  build: {
    // The page holds its charts and its opening results, so that it shows them at once.
    chunkSizeWarningLimit: 800,
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    license: { fileName: 'licenses.md' },
    rolldownOptions: { external, checks: { pluginTimings: false } },
  },
});
