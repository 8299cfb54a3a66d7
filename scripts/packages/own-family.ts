import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Project } from './project.js';

/** A strict program with its own function family needs three of our packages, and seedrandom. */
export function checkOwnFamily(project: Project, tarballOf: (name: string) => string): void {
  project.install(tarballOf('@subcover/types'), tarballOf('@subcover/core'));
  assert.deepEqual(project.installed(), ['@subcover/core', '@subcover/types']);

  project.install(tarballOf('@subcover/distributions'));
  const expected = ['@subcover/core', '@subcover/distributions', '@subcover/types', 'seedrandom'];
  assert.deepEqual(project.installed(), expected);

  const program = readFileSync(new URL('fixtures/own-family.ts', import.meta.url), 'utf8');
  project.write('program.ts', program);
  project.compile('program.ts', { lib: ['es2022', 'dom'], types: [] });

  // It pays 1, and half of the time 10 more. The standard error is 0.11.
  const mean = Number(project.run(process.execPath, ['program.js']));
  assert(Math.abs(mean - 6) < 0.4, `The mean cost is ${mean}, and should be about 6.`);
}
