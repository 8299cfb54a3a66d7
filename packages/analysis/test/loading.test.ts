import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { randomSource } from '@subcover/distributions';
import { missingElement } from '@subcover/edifice';
import { expect, it, vi } from 'vitest';

it('makes do without HiGHS if its file is missing, and loads it once the file is found', async () => {
  // An earlier test file in this process may have loaded it.
  vi.resetModules();
  const { lowerBounds } = await import('../src/index.js');
  const boundsWith = (locateFile: () => string) =>
    lowerBounds(missingElement({ size: 5 }), { random: randomSource(1), locateFile });

  const without = await boundsWith(() => fileURLToPath(new URL('missing.wasm', import.meta.url)));
  expect(without.notes).toEqual([expect.stringMatching(/HiGHS did not load/)]);
  expect(without.best!.value).toBeCloseTo(2, 3);

  const locateFile = vi.fn(() => createRequire(import.meta.url).resolve('highs/runtime'));
  expect((await boundsWith(locateFile)).notes).toEqual([]);
  expect(locateFile).toHaveBeenCalledWith('highs.wasm', expect.anything());
});
