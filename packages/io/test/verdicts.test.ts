import { expect, test } from 'vitest';
import { writeInstance, type CoverageModel, type ReadInstanceOptions } from '../src/index.js';
import { file, read, refusal, sketch, sketchOf } from './support.js';

const SCORES =
  'item,element,status,score\na,x,FAIL,0.95\na,y,error,90%\na,z,pass,-1\nb,x,pass,1.0\nb,y,NA,\n';

test.each([
  ['status=fail', ['a [x]', 'b']],
  ['status = fail,error', ['a [x y]', 'b']],
  ['status!=pass', ['a [x y]', 'b']],
  ['score>=0.9', ['a [x y]', 'b [x]']],
  ['score>0.9', ['a [x]', 'b [x]']],
  ['score<0', ['a [z]', 'b']],
  ['score==1', ['a', 'b [x]']],
  ['score=true', ['a', 'b [x]']],
  ['score=', ['a', 'b [y]']],
  ['status=pass and 4>0', ['a', 'b [x]']],
])('a row covers when %s', async (coversWhen, items) => {
  expect(await sketchOf(SCORES, { coversWhen })).toEqual(items);
});

test.each([
  ['statsu=fail', /no column "statsu" for --covers-when. Did you mean "status"/],
  ['status', /is no condition/],
  ['status=fail or score>1', /is no condition/],
  ['status>1', /row 2, column "status": "FAIL" is not a number/],
  ['score>high', /"high" is not a number/],
])('the condition %s is refused', async (coversWhen, message) => {
  expect(await refusal(read(SCORES, { coversWhen }))).toMatch(message);
});

test('a word that no row has, and a row with no verdict, are pointed out', async () => {
  expect((await read(SCORES, { coversWhen: 'status!=passed' })).warnings).toEqual([
    expect.stringMatching(/row 6, column "status": there is no value/),
    expect.stringMatching(
      /no row has "passed" under "status", which holds "FAIL", "error", "pass"/,
    ),
  ]);
});

test('rows that repeat and disagree are tries, and not a sure item', async () => {
  const text = 'item,element,ok\na,x,yes\na,y,yes\na,x,no\nb,x,no\na,x,no\na,y,yes\na,x,no\n';
  const { model, warnings } = await read(text, { flagColumn: 'ok' });
  expect(sketch(model)).toEqual(['a [x@0.25 y]', 'b']);
  expect(warnings).toEqual([expect.stringMatching(/row 2: .*disagree.* 25%.*--run-column/)]);
});

const BUILDS = 'item,run,failed,cost\na,2,1,4\nb,2,0,3\na,1,0,2\na,3,0,NA\nb,3,1,3\na,4,1,9\n';
const FAILED = { coversWhen: 'failed=1' };
const paid = ({ itemIds, log }: CoverageModel) =>
  itemIds.map((_, item) =>
    Array.from(log!.runs.subarray(log!.starts[item], log!.starts[item + 1]), (run, at) =>
      [log!.runIds[run], log!.costs?.[log!.starts[item] + at]].join(':'),
    ).sort(),
  );

test("a verdict log has one element, and keeps each try's own cost through JSON", async () => {
  const { model, warnings } = await read(BUILDS, { ...FAILED, runOrder: 'time' });
  expect(sketch(model)).toEqual(['a $5 0.5[found]', 'b $3 0.5[found]']);
  expect(paid(model)).toEqual([
    ['1:2', '2:4', '3:5', '4:9'],
    ['2:3', '3:3'],
  ]);
  expect(warnings).toEqual([expect.stringContaining('1 of the tries have none')]);
  expect((await read([...writeInstance(model)].join(''))).model).toEqual(model);
});

test('a gap that is filled costs the mean, and a side table replaces every cost of its item', async () => {
  const paidWith = async (options: ReadInstanceOptions) =>
    paid((await read(BUILDS, { ...FAILED, ...options })).model);
  expect((await paidWith({ absent: 'nothing' }))[1]).toEqual(['1:3', '2:3', '3:3', '4:3']);
  expect((await paidWith({ costs: file('b,7\n') }))[1]).toEqual(['2:7', '3:7']);
  expect((await paidWith({ costs: file('a,7\n') }))[0]).toEqual(['1:', '2:', '3:', '4:']);
});

test('one try cannot have two costs', async () => {
  expect(await refusal(read('item,run,element,cost\na,1,x,2\na,1,y,3\n'))).toMatch(
    /row 3.*one cost/,
  );
});

test('without runs, each verdict is a try', async () => {
  expect(await sketchOf('item,failed,cost\na,1,2\na,0,4\n', FAILED)).toEqual(['a $3 [found@0.5]']);
});

test.each(['time', 'Impact', 'value'])(
  'advice on a column %s never says only to drop the zeros',
  async (header) => {
    const [warning] = (await read(`item,element,${header}\na,x,0\na,y,45\nb,y,0\nb,x,20\n`))
      .warnings;
    expect(warning).toContain(`--covers-when "${header}<=N"`);
    expect(warning).not.toContain('--flag-column');
  },
);

test.each([
  ['status=failed', 'covered nothing.'],
  ['status!=passed', 'covered.'],
])('a skipped test is pointed out, with %s', async (coversWhen, reading) => {
  const text = 'item,run,status\na,1,failed\na,2,Skipped\na,3,passed\n';
  expect((await read(text, { coversWhen })).warnings).toEqual([
    expect.stringContaining(`row 3, column "status": "Skipped" was read as a try that ${reading}`),
  ]);
});
