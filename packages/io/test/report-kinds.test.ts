import { expect, test } from 'vitest';
import { file, folder, read, refusal, sketch, sketchOf } from './support.js';

const jacoco = (packages: string) =>
  `<?xml version="1.0"?>\n<!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd"><report name="r">${packages}</report>`;
const util = (name: string, ...counts: number[]) =>
  `<package name="${name}"><class name="U"/><sourcefile name="U.java">${counts.map((ci, at) => `<line nr="${at + 1}" mi="1" ci="${ci}"/>`).join('')}</sourcefile></package>`;

test('in JaCoCo a line counts if any instruction ran, under its package and module', async () => {
  const group = (name: string, inside: string) => `<group name="${name}">${inside}</group>`;
  const { model } = await folder({
    'A/site/jacoco/jacoco.xml': jacoco(util('a/b', 2, 0) + util('', 1) + ' '.repeat(70_000)),
    'B.xml': jacoco(group('api', util('c', 1)) + group('web', util('c', 0, 1))),
  });
  expect(sketch(model)).toEqual(['A [a/b/U.java:1 U.java:1]', 'B [api/c/U.java:1 web/c/U.java:2]']);
});

test.each([
  [jacoco(util('a')), 'javac -g'],
  [jacoco(util('a', 1)).replace('nr="1"', 'nr="x"'), 'line 2: a line needs'],
  [jacoco(util('a', 1)).slice(0, -9), 'not valid XML'],
  [jacoco('<group>'.repeat(100)), '64 levels'],
])('a faulty JaCoCo report is refused (%#)', async (text, message) => {
  expect(await refusal(folder({ 'A.xml': text }))).toContain(message);
});

const branches = (then: number) => ({ '[:if, 0, 1, 0, 3, 3]': { '[:then, 1, 3, 2, 3, 9]': then } });
const RESULT_SET = JSON.stringify({
  old: { coverage: { 'a.rb': [1, null, 0] }, timestamp: 1 },
  new: { coverage: { 'a.rb': { lines: [0, null, 2], branches: branches(2) } }, timestamp: 2 },
});

test("SimpleCov's command names are tests, in the file or in its folder", async () => {
  const tests = ['old [a.rb:1]', 'new [a.rb:3]'];
  expect(await sketchOf(RESULT_SET)).toEqual(tests);
  expect(sketch((await folder({ '.resultset.json': RESULT_SET })).model)).toEqual(tests);
  expect(await sketchOf(RESULT_SET, { branches: true })).toContain(
    'new [a.rb:3 a.rb:3 branch then 1]',
  );
  expect(await refusal(read(RESULT_SET.replace('null,2', 'null,"x"')))).toContain(
    'new.coverage["a.rb"].lines[2]: this is not a count',
  );
});

test("a folder may have SimpleCov's result set or its formatter's file for each test", async () => {
  const coverage = { 'a.rb': { lines: ['ignored', 1], branches: [] } };
  const merged = JSON.stringify({ meta: { simplecov_version: '0.22.0' }, coverage, groups: {} });
  const { model } = await folder({
    'a/.resultset.json': JSON.stringify({ RSpec: { coverage: { 'a.rb': { lines: [1, 0] } } } }),
    'b/coverage.json': merged,
  });
  expect(sketch(model)).toEqual(['a [a.rb:1]', 'b [a.rb:2]']);
  expect(await refusal(read(merged))).toContain('command_name');
});

const mutation = (status: string, tests: string, index = 1) =>
  `<mutation detected='${status !== 'SURVIVED'}' status='${status}'><sourceFile>S.java</sourceFile><mutatedClass>p.S$In</mutatedClass><mutatedMethod>&lt;init&gt;</mutatedMethod><lineNumber>8</lineNumber><mutator>org.Math</mutator><indexes>\n<index>${index}</index></indexes>${tests}</mutation>`;
const killers = (names: string) => `<killingTests>${names}</killingTests>`;

test("PIT's full matrix gives each test the mutants that it killed", async () => {
  const { model, warnings } = await read(
    `<mutations>${[
      mutation('KILLED', `${killers('a|b[x|y](T)')}<succeedingTests>c</succeedingTests>`),
      mutation('KILLED', killers('<![CDATA[a]]>')),
      mutation('SURVIVED', killers(''), 2),
      mutation('TIMED_OUT', killers(''), 3),
      mutation('NON_VIABLE', killers(''), 4),
    ].join('')}</mutations>`,
  );
  const first = 'p/S.java:8 mutant <init> Math 1';
  expect(sketch(model)).toEqual([`a [${first} ${first} #2]`, `b[x|y](T) [${first}]`, 'c']);
  expect(model.elementIds).toHaveLength(4);
  expect(warnings).toEqual([expect.stringContaining('1 mutants timed out')]);
});

test('PIT without its full matrix gets a warning, and a faulty mutation an error', async () => {
  const text = `<mutations>${mutation('KILLED', '<killingTest>a</killingTest>')}</mutations>`;
  expect((await read(text)).warnings).toEqual([expect.stringContaining('fullMutationMatrix')]);
  expect(await refusal(read(text.replace('>8<', '><')))).toContain('line 2: a mutation needs');
  expect(await refusal(folder({ 'mutations.xml': text }))).toContain('name reports/mutations.xml');
});

test("Surefire's times fit the names that PIT gives tests", async () => {
  const id = (...steps: string[]) =>
    `p.T.[engine:junit-jupiter]/[class:p.T]/[${steps.join(']/[')}]`;
  const names = [
    id('method:adds()'),
    id('nested-class:In', 'method:adds(java.io.File)'),
    id('test-template:each(int)', 'test-template-invocation:#2'),
    'p.T.old(p.T)',
  ];
  const timed = (classname: string, name: string, time: number) =>
    `<testcase classname="${classname}" name="${name}" time="${time}"/>`;
  const costs = file(
    `<testsuite>${timed('p.T', 'adds', 2)}${timed('p.T$In', 'adds(File)', 3)}${timed('p.T', 'each(int)[1]', 9)}${timed('p.T', 'each(int)[2]', 4)}${timed('p.T', 'old', 5)}</testsuite>`,
  );
  const text = `<mutations>${mutation('KILLED', killers(names.join('|')))}</mutations>`;
  expect([...(await read(text, { costs })).model.costs]).toEqual([2, 3, 4, 5]);
});
