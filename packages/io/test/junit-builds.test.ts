import { expect, test } from 'vitest';
import type { CoverageModel } from '../src/index.js';
import { folder, refusal } from './support.js';

const ran = (name: string, time: number, inside = '', classname = 'C') =>
  `<testcase classname="${classname}" name="${name}" time="${time}">${inside}</testcase>`;
const report = (timestamp: string, ...tests: string[]) =>
  `<testsuite name="s" timestamp="${timestamp}">${tests.join('')}</testsuite>`;

/** For each test, its tries as `build seconds`, with a `!` for a failure. */
function tries({ itemIds, log }: CoverageModel): Record<string, string[]> {
  const { starts, runs, runIds, branches, costs } = log!;
  const of = (item: number) =>
    Array.from(runs.subarray(starts[item], starts[item + 1]), (run, at) => {
      const entry = starts[item] + at;
      return `${runIds[run]} ${costs?.[entry]}${branches[entry] < 0 ? '' : '!'}`;
    });
  return Object.fromEntries(itemIds.map((id, item) => [id, of(item)]));
}

test('builds follow their timestamps, a failure is a find and a skip is a gap', async () => {
  const { model, format, warnings } = await folder(
    {
      'a.xml': report('2030-01-02T09:00:00', ran('x', 1, '<failure/>'), ran('y', 0, '<skipped/>')),
      'b.xml': report('2030-01-02T10:00:00+02:00', ran('x', 2), ran('y', 5, '<error/>')),
      'c.xml': report(
        '2030-01-03T00:00:00Z',
        ran('x', 6, '<flakyFailure/>'),
        ran('y', 7, '<skipped type="todo"/><failure/>'),
      ),
    },
    { runOrder: 'time' },
  );
  expect([format, model.elementIds, [...model.costs], warnings]).toEqual([
    'junit',
    ['found'],
    [3, 6],
    [],
  ]);
  expect(tries(model)).toEqual({
    'C::x': ['b.xml 2', 'a.xml 1!', 'c.xml 6'],
    'C::y': ['b.xml 5!', 'c.xml 7'],
  });
});

test('a folder is one build, and without timestamps 9 comes before 10', async () => {
  const { model } = await folder({
    'ci/10/TEST-C.xml': report('', ran('x', 1, '<failure/>'), ran('x', 2)),
    'ci/10/more/TEST-D.xml': report('', ran('x', 4, '', 'D')),
    'ci/9/TEST-C.xml': report('', ran('x', 5)),
    'ci/9/C.txt': 'Tests run: 1',
  });
  expect(tries(model)).toEqual({ 'C::x': ['9/ 5', '10/ 3!'], 'D::x': ['10/ 4'] });
});

test("pytest's tests get the names that it takes, and Node's those of their suites", async () => {
  const text = `<testsuites><testsuite name="pytest">${ran('t[1.5]', 1, '<failure/>', 'tests.test_m.TestA')}</testsuite><testsuite name="cart"><testsuite name="adding">${ran('one', 1, '', 'test')}</testsuite></testsuite></testsuites>`;
  expect((await folder({ '1.xml': text, '2.xml': text })).model.itemIds).toEqual([
    'tests/test_m.py::TestA::t[1.5]',
    'cart::adding::one',
  ]);
});

test("one build's reports are not taken for a history, nor are those beside coverage", async () => {
  const one = { 'TEST-C.xml': report('', ran('x', 1)), 'TEST-D.xml': report('', ran('y', 1)) };
  expect(await refusal(folder(one))).toContain('they are one build');
  const covered = { ...one, 'x.info': 'SF:a\nDA:1,1\nend_of_record\n' };
  expect((await folder(covered)).format).toBe('coverage');
});

test('a build with no timestamp among dated ones gets a warning', async () => {
  const failed = ran('x', 1, '<failure/>');
  const files = {
    'a.xml': report('2030-01-02T09:00:00', failed),
    'b.xml': report('1/2/30', failed),
  };
  expect((await folder(files)).warnings).toEqual([
    expect.stringContaining('"b.xml" has no timestamp'),
  ]);
});
