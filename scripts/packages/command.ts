import assert from 'node:assert/strict';
import { join } from 'node:path';
import { readManifest, ROOT } from '../workspaces.js';
import type { Project } from './project.js';

const PROBE = new URL('fixtures/thread-probe.js', import.meta.url);

/** The instance is large enough for workers to start at once, however fast the machine is. */
const GENERATE = 'generate random --items 500 --elements 200 --pairs 20000 --output made-up.json';
const COMPARE = 'compare made-up.json --rounds 1,2 --trials 200 --effort 0.2 --threads 3 --json';

interface Comparison {
  readonly lowerBound: { readonly value: number } | null;
  readonly results: readonly { readonly cost: { readonly mean: number } }[];
}

/** Checks the installed command, and returns what it printed and the report that it wrote. */
export function checkCommand(project: Project, bin: string = 'node_modules/.bin'): string[] {
  const subcover = (line: string, variables = {}): string =>
    project.run(join(project.folder, bin, 'subcover'), line.split(' '), variables);

  assert.equal(subcover('--version').trim(), readManifest(join(ROOT, 'apps/cli')).version);
  subcover(GENERATE);
  const output = subcover(`${COMPARE} --report report.html`, { NODE_OPTIONS: `--import=${PROBE}` });

  const threads = new Set(project.read('threads.log').trim().split('\n'));
  assert.equal(threads.size, 2, 'Two workers should have answered tasks.');

  const { lowerBound, results } = JSON.parse(output) as Comparison;
  assert(lowerBound !== null && lowerBound.value > 0, 'There is no lower bound.');
  assert.equal(results.length, 2);
  for (const { cost } of results) assert(cost.mean >= lowerBound.value);

  const report = project.read('report.html');
  assert.match(report, /<svg/);
  return [output, report];
}
