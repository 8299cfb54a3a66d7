import { expect, test } from 'vitest';
import { readInstance, type ReadOptions } from '../src/index.js';
import { file, read, refusal, sketch, sketchOf } from './support.js';

const folder = (files: Record<string, string>, options?: ReadOptions) =>
  readInstance(
    {
      name: 'reports',
      files: Object.entries(files).map(([name, text]) => file(text, name)),
    },
    options,
  );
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
  expect(await refusal(folder({ 'a.json': `{"a.js":{"s":{},"f":${'['.repeat(1e5)}` }))).toContain(
    '64 levels',
  );
  expect(await refusal(folder({ 'a.md': 'text' }))).toContain('holds no coverage reports');
});

const cobertura = (...hits: number[]) =>
  `<?xml version="1.0"?>\n<!DOCTYPE coverage SYSTEM "coverage-04.dtd">\n<coverage><class filename="a.js"><lines>${hits.map((count, at) => `<line number="${at + 1}" hits="${count}"/>`).join('')}</lines></class></coverage>`;
const coveragePy = (record: object) => JSON.stringify({ meta: {}, files: { 'a.js': record } });

test('Cobertura, coverage.py and LCOV name a line alike, and Go names a block', async () => {
  const { model, warnings } = await folder({
    'a/cobertura-coverage.xml': cobertura(3, 0),
    'b.json': coveragePy({ executed_lines: [2], missing_lines: [1] }),
    'c.info': lcov(1, 1),
    'c/cobertura.xml': cobertura(0, 0),
    'd/cover.out': 'mode: count\nm/a.go:3.9,5.2 2 4\nm/a.go:6.1,6.9 1 0\nmode: count\n',
  });
  expect([sketch(model), warnings]).toEqual([
    ['a [a.js:1]', 'b [a.js:2]', 'c [a.js:1 a.js:2]', 'd [m/a.go:3.9,5.2]'],
    [expect.stringContaining('same run: "c/cobertura.xml"')],
  ]);
});

test("coverage.py's contexts are tests, whatever their phase", async () => {
  const contexts = { 1: [''], 2: ['t::a|setup', 't::b|run'], 3: ['t::a|run', ''] };
  expect(await sketchOf(coveragePy({ executed_lines: [1, 2, 3], contexts }))).toEqual([
    't::a [a.js:2 a.js:3]',
    't::b [a.js:2]',
  ]);
  expect(await refusal(read(coveragePy({ executed_lines: [1] })))).toContain('--show-contexts');
});

test('a test covers the mutants that it killed', async () => {
  const mutant = (id: string, status: string, killedBy?: string[]) => ({
    id,
    status,
    killedBy,
    location: { start: { line: 4 } },
  });
  const tests = (...names: string[]) => ({
    tests: names.map((each) => ({ id: each[0], name: each.slice(1) })),
  });
  const { model, warnings } = await read(
    JSON.stringify({
      files: {
        m: {
          source: 'x'.repeat(70_000),
          mutants: [
            mutant('1', 'Killed', ['0']),
            mutant('2', 'Killed', ['2']),
            mutant('3', 'Survived'),
            mutant('4', 'Timeout'),
          ],
        },
      },
      testFiles: { s: tests('0adds', '1idles'), t: tests('2adds') },
    }),
  );
  expect(sketch(model)).toEqual(['s::adds [m:4 mutant 1]', 'idles', 't::adds [m:4 mutant 2]']);
  expect(warnings).toEqual([
    expect.stringContaining('1 mutants timed out'),
    expect.stringContaining('--disableBail'),
  ]);
});

test('inputs that differ only in their ending are different inputs', async () => {
  const { model } = await folder({
    'p.1': '1:1',
    'p.2': '2:1',
    's.json': '3:1',
    's.txt': '',
    't.txt': '4:1',
  });
  expect(sketch(model)).toEqual(['p.1 [1]', 'p.2 [2]', 's.json [3]', 's.txt', 't [4]']);
});

test('branches and hit counts are read on request, and a warning says when they matter', async () => {
  const taking = (branch: number, ...hits: number[]) =>
    lcov(...hits).replace('end_', `BRDA:1,0,${branch},1\nBRDA:1,0,9,-\nend_`);
  const files = { 'a.info': taking(0, 1, 1), 'b.info': taking(1, 1, 0) };
  expect((await folder(files)).warnings).toEqual([
    expect.stringMatching(/"a.js:1 branch 0,1".*--branches/),
  ]);
  expect(sketch((await folder(files, { branches: true })).model)[1]).toBe(
    'b [a.js:1 a.js:1 branch 0,1]',
  );
  // Only "a" has line 2 and only "b" line 3, so every cover has both.
  const implied = { ...files, 'b.info': taking(1, 1, 0, 1), 'c.info': taking(1, 1) };
  expect((await folder(implied)).warnings).toEqual([]);

  const maps = { a: '7:1\n', b: '7:3\n' };
  expect((await folder(maps)).warnings).toEqual([expect.stringContaining('--hit-counts')]);
  expect(sketch((await folder(maps, { hitCounts: true })).model)).toEqual(['a [7:1]', 'b [7:3]']);
  expect(await refusal(folder(maps, { branches: true }))).toContain('Leave out --branches');
  expect(await refusal(folder(files, { hitCounts: true }))).toContain('for afl-showmap');
});

test('a baseline is no test, and a repeated name is a run or a part of one', async () => {
  const twice = `TN:\n${lcov(0, 0, 0)}TN:a\n${lcov(1, 1)}TN:a\n${lcov(1, 0)}`;
  const { model, warnings } = await read(twice);
  expect([sketch(model), model.elementIds.length]).toEqual([
    ['a 0.5[a.js:1 a.js:2] 0.5[a.js:1]'],
    3,
  ]);
  expect(warnings).toEqual([expect.stringContaining('--repeats parts')]);
  expect(await sketchOf(twice, { repeats: 'parts' })).toEqual(['a [a.js:1 a.js:2]']);
  const header = `TN:a\n${lcov(1, 0)}${lcov(1).replace('a.js', 'b.js')}${lcov(0, 1)}`;
  expect(await sketchOf(header)).toEqual(['a [a.js:1 b.js:1 a.js:2]']);
  expect(await refusal(read(`TN:\n${lcov(1)}`))).toContain('does not say which test');
});

test.each<[string[], ReadOptions, number, string?]>([
  [['src/a.js', '/app/src/a.js'], {}, 1, 'were read as one'],
  [['./src/a.js', 'src\\a.js'], {}, 1],
  [['src/a.js', 'file:///c:/app/src/a.js', 'C:\\app\\src\\a.js'], { sourceRoot: 'c:\\app' }, 1],
  [['src/a.js', '/app/src/a.js'], { sourceRoot: '' }, 2],
  [['a.js /app/lib/a.js'], {}, 2],
  [['a.js', '/app/a.js /app/lib/a.js'], {}, 2, 'were read as one'],
  [['/one/a.js', '/two/a.js'], {}, 2, 'were kept apart'],
  [['/one/a.js', '/two/a.js'], { sourceRoot: '/one,/two/' }, 1],
])('the paths %j with %j are %i files', async (reports, options, count, warning) => {
  const files = reports.map((paths, at) => [
    `t${at}.info`,
    paths
      .split(' ')
      .map((path) => lcov(1).replace('a.js', path))
      .join(''),
  ]);
  const { model, warnings } = await folder(Object.fromEntries(files), options);
  expect(model.elementIds).toHaveLength(count);
  expect(warnings.slice(0, 1)).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('JUnit XML gives the cost of a test, a class or a file', async () => {
  const timed = (name: string, time: string, inside = '') =>
    `<testcase classname="tests.test_m.Sums" name="${name}" time="${time}">${inside}</testcase>`;
  const costs = file(
    `<testsuites><testsuite name="all">${timed('adds', '1')}${timed('adds', '3')}${timed('p[1]', '4')}${timed('p[2]', '4')}${timed('a &amp; b', '0,5')}${timed('off', '0', '<skipped/>')}</testsuite></testsuites>`,
  );
  const ids = [
    'adds',
    'tests/test_m.py::Sums::a & b',
    'test_m.Sums.adds',
    'Sums',
    'all',
    'off',
    'p',
  ];
  const { model, warnings } = await read(`item,element\n${ids.map((id) => `${id},x\n`).join('')}`, {
    costs,
  });
  expect([...model.costs]).toEqual([2, 0.5, 2, 10.5, 10.5, 1, 8]);
  expect(warnings).toEqual([expect.stringContaining('is named "off"')]);
  expect(await refusal(read('item,element\nq,x\n', { costs }))).toContain(
    'none of its timed tests',
  );
  expect(await refusal(readInstance(costs))).toContain('--costs');
});

test('XML expands no entity, and its depth is bounded', async () => {
  const entity = cobertura(1)
    .replace('SYSTEM "coverage-04.dtd"', '[<!ENTITY e "a">]')
    .replace('a.js', '&e;');
  expect(await refusal(folder({ 'a.xml': entity }))).toContain(
    'line 3: not valid XML: undefined entity',
  );
  expect(await refusal(folder({ 'a.xml': `<coverage>${'<a>'.repeat(1e5)}` }))).toContain(
    '64 levels',
  );
  expect(await refusal(folder({ 'a.xml': cobertura(1).slice(0, -11) }))).toContain('not valid XML');
});
