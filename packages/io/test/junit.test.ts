import { expect, test } from 'vitest';
import { readInstance, type Source } from '../src/index.js';
import { file, folderOf, read, refusal } from './support.js';

const testCase = (name: string, time: number, inside = '', classname = 'test') =>
  `<testcase name="${name}" time="${time}" classname="${classname}">${inside}</testcase>`;
const suite = (name: string, time: number, ...inside: string[]) =>
  `<testsuite name="${name}" time="${time}">${inside.join('')}</testsuite>`;
const suites = (...inside: string[]) =>
  `<?xml version="1.0"?>\n<testsuites>${inside.join('')}</testsuites>`;

async function costsOf(ids: string[], costs: Source): Promise<number[]> {
  const instance = JSON.stringify(Object.fromEntries(ids.map((id) => [id, ['x']])));
  const { model, warnings } = await read(instance, { costs });
  expect(warnings).toEqual([]);
  return [...model.costs];
}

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

test('a suite costs its own set-up, and its inner suites with theirs', async () => {
  const inner = suite('adding', 9, testCase('one', 3), testCase('many', 5));
  const report = suites(
    suite('cart', 40, inner, testCase('empty', 1)),
    suite('stock', 0, suite('adding', 0, testCase('one', 2))),
  );
  const ids = ['cart', 'cart > adding', 'many', 'stock adding one', 'stock'];
  expect(await costsOf(ids, file(report))).toEqual([40, 9, 5, 2, 2]);
});

test('a test that is expected to fail has run', async () => {
  const marked = (type: string, time: number) => testCase(type, time, `<skipped type="${type}"/>`);
  const report = suites(marked('pytest.xfail', 8), marked('todo', 3));
  expect(await costsOf(['pytest.xfail', 'todo'], file(report))).toEqual([8, 3]);
});

test('parameters that differ only in dots and slashes are different tests', async () => {
  const cases = ['1.5', '1/5', './a', '../a', 'a.py::b'].map((each) => `test_p[${each}]`);
  const report = suites(...cases.map((name, at) => testCase(name, 2 ** at, '', 'tests.test_m')));
  const ids = [...cases, 'test_p'].map((name) => `tests/test_m.py::${name}`);
  expect(await costsOf(ids, file(report))).toEqual([1, 2, 4, 8, 16, 31]);
});

test("control characters in a message, and Node's quotes, are no obstacle", async () => {
  const failure = '<failure message="\u001b[31m\0">&#27;[39m\u0007</failure>';
  const report = suites(testCase('a &amp;quot;b&amp;quot;', 4, failure));
  expect(await costsOf(['a "b"'], file(report))).toEqual([4]);
});

test('a folder of reports gives costs, and the mean where a class ran twice', async () => {
  const ran = (name: string, time: number) => suite(name, time, testCase('t', 1, '', name));
  const reports = {
    'TEST-p.A.xml': ran('p.A', 3),
    'again/TEST-p.A.xml': ran('p.A', 5),
    'TEST-p.B.xml': ran('p.B', 2),
    'p.A.txt': 'Tests run: 1',
    'failsafe-summary.xml': '<failsafe-summary/>',
  };
  expect(await costsOf(['A', 'p.B#t'], folderOf(reports))).toEqual([4, 1]);
  const cut = { ...reports, 'TEST-p.B.xml': ran('p.B', 2).slice(0, -4) };
  expect(await refusal(costsOf(['A'], folderOf(cut)))).toContain('TEST-p.B.xml, line 1: not valid');
  expect(await refusal(costsOf(['A'], folderOf({ 'a.csv': 'A,1' })))).toContain('no JUnit XML');
});
