import { expect, test } from 'vitest';
import { readInstance } from '../src/index.js';
import { file, refusal, sketch, sketchOf } from './support.js';

const folder = (files: Record<string, string>) =>
  readInstance({
    name: 'reports',
    files: Object.entries(files).map(([name, text]) => file(text, name)),
  });
const lcov = (...hits: number[]) =>
  `SF:a.js\n${hits.map((count, at) => `DA:${at + 1},${count}\n`).join('')}end_of_record\n`;
const istanbul = (...hits: number[]) =>
  JSON.stringify({
    'a.js': {
      statementMap: {
        ...hits.map((_, at) => ({
          start: { line: at + 1, column: 0 },
          end: { line: 9, column: null },
        })),
      },
      s: { ...hits },
      b: { 0: [1, 0] },
    },
  });

test.each([
  ['login.run1.info', 'login.run2.info', 'search.info'],
  ['login/run-1.json', 'login/run-2.json', 'search/coverage-final.json'],
  ['run1/login/lcov.info', 'run2/login/lcov.info', 'run1/search/lcov.info'],
  ['login/1.info', 'login/2.info', 'search/1.info'],
])('%s and %s are runs of one test', async (first, second, other) => {
  const report = first.endsWith('json') ? istanbul : lcov;
  const { model } = await folder({
    [first]: report(1, 0, 0),
    [second]: report(4, 2, 0),
    [other]: report(0, 1, 0),
  });
  expect(sketch(model)).toEqual(['login 0.5[a.js:1] 0.5[a.js:1 a.js:2]', 'search [a.js:2]']);
  expect(model.elementIds).toContain('a.js:3');
});

test('afl-showmap files are inputs, and other files are skipped aloud', async () => {
  const { model, warnings } = await folder({
    'id-1': '000012:1\n000340:8\n',
    'id-2': '',
    'notes.md': '# Notes',
    'logo.png': '\0\0\0\0',
  });
  expect(sketch(model)).toEqual(['id-1 [000012 000340]', 'id-2']);
  expect(warnings).toEqual([expect.stringContaining('"logo.png", "notes.md"')]);
});

test('one LCOV file may name its tests', async () => {
  expect(await sketchOf(`TN:a\n${lcov(1, 0)}TN:b\n${lcov(0, 1)}`)).toEqual([
    'a [a.js:1]',
    'b [a.js:2]',
  ]);
});

test('a report that is cut short or nested too deep is refused', async () => {
  expect(await refusal(folder({ 'a.info': lcov(1, 1).slice(0, -14) }))).toContain(
    'reports/a.info: the record of "a.js" has no end_of_record',
  );
  expect(await refusal(folder({ 'a.json': `{"a.js":{"s":{},"b":${'['.repeat(1e5)}` }))).toContain(
    '64 levels',
  );
  expect(await refusal(folder({ 'a.md': 'text' }))).toContain('holds no coverage reports');
});
