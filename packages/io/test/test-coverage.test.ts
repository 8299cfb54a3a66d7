import { expect, test } from 'vitest';
import { readObservations, readResult, type ReadInstanceOptions } from '../src/index.js';
import { file, folder, read, refusal, sketch, sketchOf } from './support.js';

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

test('an input keeps its whole name', async () => {
  const { model } = await folder({
    'p.1': '1:1',
    'p.2': '2:1',
    's.json': '3:1',
    's.txt': '',
    't.txt': '4:1',
  });
  expect(sketch(model)).toEqual(['p.1 [1]', 'p.2 [2]', 's.json [3]', 's.txt', 't.txt [4]']);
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

test.each<[string[], ReadInstanceOptions, number, string?]>([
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

test.each<[string[], ReadInstanceOptions, string[], string?]>([
  [['T', 'T_Attempt2'], {}, ['T', 'T_Attempt2'], '--repeats runs'],
  [['s-run-1', 's-run-2', 'o'], {}, ['o', 's-run-1', 's-run-2'], '--repeats runs'],
  [['s-run-1', 's-run-2', 'o'], { repeats: 'runs' }, ['o', 's']],
  [['dry_run_1', 'o'], {}, ['dry_run_1', 'o']],
  [['a_run1', 'a_run2', 'b_run1', 'b_run2'], {}, ['a', 'b'], '--repeats tests'],
  [['a.1', 'a.2'], {}, ['a'], '--repeats tests'],
  [['a.1', 'a.2'], { repeats: 'tests' }, ['a.1', 'a.2']],
])('reports named %j with %j are the tests %j', async (names, options, tests, warning) => {
  const files = Object.fromEntries(names.map((name) => [`${name}.info`, lcov(1)]));
  const { model, warnings } = await folder(files, options);
  expect(model.itemIds.toSorted()).toEqual(tests);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('inputs are runs only if named so, and files with their shorter names still open', async () => {
  const maps = { 'a.json': '1:1', 'b-run-1': '2:1', 'c.run1': '3:1', 'c.run2': '' };
  const { model } = await folder(maps, { costs: file('item,cost\na,5\nb,2\nc,3\n') });
  expect(sketch(model)).toEqual(['a.json $5 [1]', 'b-run-1 $2 [2]', 'c $3 0.5[3]']);
  const { rounds } = await readObservations(file('round,item,element\n1,a,1\n1,b,2\n'), model);
  expect(rounds[0].map(({ item }) => item)).toEqual([0, 1]);
});

test('one Cobertura path under two sources is two files', async () => {
  const under = (roots: string[], ...hits: number[]) =>
    cobertura(...hits).replace(
      '<class',
      `<sources>${roots.map((root) => `<source>${root}</source>`).join('')}</sources><class`,
    );
  const apart = { 'p.xml': under(['/api'], 1), 'q.xml': under(['/web'], 1, 0) };
  const { model } = await folder(apart);
  expect(sketch(model)).toEqual(['p [/api/a.js:1]', 'q [/web/a.js:1]']);
  const { observation } = await readResult(file(apart['q.xml']), model, { item: 1 });
  expect(observation).toEqual({ item: 1, outcome: [1] });
  const one = ['p [a.js:1]', 'q [a.js:1]'];
  expect(sketch((await folder(apart, { sourceRoot: '/api,/web' })).model)).toEqual(one);
  const overlapping = { ...apart, 'p.xml': under(['/api', '/web'], 1) };
  expect(sketch((await folder(overlapping)).model)).toEqual(one);
});

test("the tests' own files get a warning, whose advice leaves them out", async () => {
  const report = (own: string) =>
    ['a.js', own].map((path) => lcov(1).replace('a.js', `/tests/app/${path}`)).join('');
  const files = { 'x.info': report('tests/x.js'), 'y.info': report('y.spec.js') };
  const { warnings } = await folder(files, { sourceRoot: '' });
  const skipSources = /--skip-sources "(.*)"/.exec(warnings[0])?.[1];
  const { model } = await folder(files, { skipSources });
  expect(model.elementIds).toEqual(['/tests/app/a.js:1']);
  expect((await folder(files, { skipSources: 'lib' })).warnings).toContainEqual(
    expect.stringContaining('no source path fits "lib"'),
  );
});

test('contexts that name only the first test of each line get a warning', async () => {
  const warnings = async (contexts: object) =>
    (await read(coveragePy({ executed_lines: [1, 2], contexts }))).warnings.join();
  expect(await warnings({ 1: ['a|setup', 'a|run'], 2: ['b|run'] })).toContain('=ctrace');
  expect(await warnings({ 1: ['a|run', 'b|run'], 2: ['b|run'] })).toBe('');
  expect(await refusal(warnings({ 1: [''], 2: [''] }))).toContain('=ctrace');
});

test("a test's own coverage.py report says just what its context did", async () => {
  // Line 1 runs on import, 3 goes on from 2, and 4 is excluded.
  const contexts = { 1: [''], 2: ['a'], 3: ['a'], 4: ['a'], 5: ['b'] };
  const record = (...lines: number[]) => ({ executed_lines: lines, excluded_lines: [4] });
  const { model } = await read(coveragePy({ contexts, ...record(1, 2, 4, 5) }));
  expect(sketch(model)).toEqual(['a [a.js:2]', 'b [a.js:5]']);
  expect(await readResult(file(coveragePy(record(1, 2, 4))), model, { item: 0 })).toEqual({
    observation: { item: 0, outcome: [model.elementIds.indexOf('a.js:2')] },
    warnings: [],
  });
});
