import { LimitError } from '@subcover/types';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHeaders, readInstance } from '../src/index.js';
import { ARFF, BAR_CHART } from './samples.js';
import { file, read, refusal, sketch, sketchOf } from './support.js';

test('one table reads the same as CSV, JSON records, JSON Lines and ARFF', async () => {
  const anyId = fc.constantFrom('a', 'b c', "it's", '"q"', 'x,y', '%', '?', '{1}', 'é\\', '7');
  const anyRow = fc.record({
    who: anyId,
    what: anyId,
    day: fc.nat(2),
    score: fc.integer({ min: -2, max: 2 }),
  });
  const options = {
    itemColumn: 'who',
    elementColumn: 'what',
    runColumn: 'day',
    coversWhen: 'score>0',
    runs: 'separate',
  } as const;
  await fc.assert(
    fc.asyncProperty(fc.array(anyRow, { minLength: 1 }), async (rows) => {
      const lines = (write: (text: string) => string) =>
        rows
          .map(({ who, what, day, score }) => `${write(who)},${write(what)},${day},${score}\n`)
          .join('');
      const header = ['who string', 'what string', 'day integer', 'score real'];
      const { model } = await read(
        `who,what,day,score\n${lines((id) => `"${id.replaceAll('"', '""')}"`)}`,
        options,
      );
      for (const text of [
        JSON.stringify(rows, undefined, 1),
        JSON.stringify({ meta: { n: [1] }, results: rows, done: true }),
        [...rows, {}].map((row) => JSON.stringify(row)).join('\n'),
        `@relation r\n${header.map((each) => `@attribute ${each}\n`).join('')}@data\n${lines((id) => `'${id.replace(/['\\]/g, '\\$&')}'`)}`,
      ])
        expect((await read(text, options)).model, text).toEqual(model);
    }),
    { numRuns: 25 },
  );
});

test('records may nest, hold lists, leave keys out, be a matrix or be a side table', async () => {
  const text =
    '[{"item":"a","hits":{"ids":["x","y, z",3]},"loss":NaN},{"item":"b","cost":1.234,"hits":{"ids":[]}}]';
  expect(await readHeaders(file(text))).toEqual(['item', 'hits.ids', 'loss', 'cost']);
  expect(await sketchOf(text, { elementColumn: 'hits.ids' })).toEqual(['a [x y, z 3]', 'b $1.234']);
  const costs = file('[{"item":"a","cost":4}]', 'costs.json');
  expect(await sketchOf('[{"item":"a","x":true,"y":false}]', { costs })).toEqual(['a $4 [x]']);
});

test('ARFF has quotes, comments, missing values and sparse rows', async () => {
  expect(await sketchOf(ARFF, { itemColumn: 'the item', coversWhen: 'status=ok' })).toEqual([
    'a, 1 [x]',
    'b " 2 [y]',
    'c [x]',
    'd',
  ]);
});

test('a PACE vertex is an item', async () => {
  expect(await sketchOf('c sets\np hs 4 2\n1 2 \nc more\n2 3\n')).toEqual([
    '1 [1]',
    '2 [1 2]',
    '3 [2]',
    '4',
  ]);
  expect(await sketchOf('p ds 3 1\n2 1\n')).toEqual(['1 [1 2]', '2 [2 1]', '3 [3]']);
});

test('each week of a bar chart that has checklists is an item', async () => {
  expect(await sketchOf(BAR_CHART)).toEqual([
    'Jan week 1 [Heron@0.5]',
    'Jan week 3 [Heron Rail@0.002]',
  ]);
});

test('a quote in a GMT description swallows nothing', async () => {
  const text = 'a\t"cut short\tx\nb\tna\ty\n"c, d"\t5"\tz\n';
  expect(await sketchOf(text, { format: 'gmt' })).toEqual(['a [x]', 'b [y]', 'c, d [z]']);
});

test("SciPy's symmetric matrix is no graph without a word", async () => {
  const scipy = (entries: string) =>
    read(`%%MatrixMarket matrix coordinate unsigned-integer symmetric\n%\n2 2 ${entries}\n`);
  expect(sketch((await scipy('2\n2 1 1\n2 2 1')).model)).toEqual(['1 [2]', '2 [1 2]']);
  expect((await scipy('1\n2 1 1')).warnings).toEqual([
    expect.stringMatching(/symmetric.*--format matrix/),
  ]);
});

test.each([
  ['[{"item":"a","element":"x"},{"item":"b"', /ends in the middle/],
  ['{"item":"a","element":"x"}\n{"item":"b","item":"c"}', /given twice/],
  [
    '{"item":"a","element":"x"}\n{"item":"b","element":"x","cost":"low"}',
    /record 2, column "cost"/,
  ],
  [`[${'{"a":'.repeat(70)}1${'}'.repeat(70)}]`, /64 levels/],
  [`${ARFF}e,x\n`, /line 12: there are 2 values for 3 attributes/],
  [`${ARFF}'e,x,ok\n`, /line 12: a quote does not close/],
  ['p hs 3 2\n1 2\n', /ends after 1 of its 2 lines/],
  ['p ds 3 1\n1 4\n', /line 2: .*from 1 to 3/],
  ['p ds 9000000 1\n1 2\n', /states 9000000 items/],
  ['p cnf 3 1\n1 -2 0\n', /"p hs"/],
  [BAR_CHART.slice(0, -9), /44 numbers/],
])('the damaged file %j is refused', async (text, message) => {
  expect(await refusal(read(text))).toMatch(message);
});

test('records that each have keys of their own are refused before they are spread out', async () => {
  const text = Array.from({ length: 7200 }, (_, at) => `{"k${at}":1}`).join('\n');
  await expect(readInstance(file(text))).rejects.toThrow(LimitError);
});
