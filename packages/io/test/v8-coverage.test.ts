import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readResult } from '../src/index.js';
import { flatten, type Range } from '../src/readers/coverage/kinds/v8/flatten.js';
import { file, folder, refusal, sketch } from './support.js';

type Counted = [start: number, end: number, count: number];

const report = (scripts: Record<string, Counted[]>) =>
  JSON.stringify({
    result: Object.entries(scripts).map(([url, ranges]) => ({
      scriptId: '1',
      url,
      functions: ranges.map(([startOffset, endOffset, count]) => ({
        ranges: [{ startOffset, endOffset, count }],
      })),
    })),
  });
/** A script of 100 characters that ran, but for these stretches. */
const without = (...gaps: [number, number][]): Counted[] => [
  [0, 100, 1],
  ...gaps.map(([start, end]): Counted => [start, end, 0]),
];
const lib = (...gaps: [number, number][]) => report({ 'file:///p/a.js': without(...gaps) });
const pieces = (...keys: string[]) => `[${keys.map((key) => `/p/a.js:${key}`).join(' ')}]`;

test('at each offset the innermost range holds', () => {
  const anyRange = fc.tuple(fc.nat(12), fc.nat(8), fc.boolean());
  const nests = (a: Range, b: Range) =>
    a.end <= b.start || b.end <= a.start || (a.start - b.start) * (a.end - b.end) <= 0;
  fc.assert(
    fc.property(fc.array(anyRange), (drawn) => {
      const ranges = drawn
        .map(([start, length, reached]) => ({ start, end: start + length, reached }))
        .filter((range, at, all) => all.slice(0, at).every((other) => nests(range, other)));
      const flat = flatten(ranges);
      for (let offset = 0; offset < 20; offset++) {
        const holds = ({ start, end }: Range) => start <= offset && offset < end;
        const widestFirst = ranges.filter(holds).sort((a, b) => b.end - b.start - a.end + a.start);
        expect(flat.filter(holds).map(({ reached }) => reached)).toEqual(
          widestFirst.slice(-1).map(({ reached }) => reached),
        );
      }
    }),
    { seed: 1 },
  );
});

test('a block that V8 does not list ran, and a result is cut as the model is', async () => {
  const { model } = await folder({ 'whole.json': lib([20, 60]), 'part.json': lib([30, 40]) });
  expect(sketch(model)).toEqual([
    `part ${pieces('0-20', '20-30', '40-60', '60-100')}`,
    `whole ${pieces('0-20', '60-100')}`,
  ]);
  const { observation } = await readResult(file(lib([45, 50])), model, { item: 0 });
  expect(observation.outcome.map((at) => model.elementIds[at])).toEqual(
    ['0-20', '20-30', '60-100'].map((key) => `/p/a.js:${key}`),
  );
});

test("a test's processes are one run, without Node, packages and the test itself", async () => {
  const noise = ['node:fs', '', 'file:///p/node_modules/m/i.js', 'file:///p/test/t.js'];
  const files = {
    't/coverage-7-1-0.json': lib([0, 50]),
    't/coverage-8-1-0.json': report({
      ...Object.fromEntries(noise.map((url) => [url, without()])),
      'file:///p/a.js?again': without([40, 100]),
    }),
  };
  const { model, warnings } = await folder(files);
  expect([sketch(model), warnings]).toEqual([[`t ${pieces('50-100', '0-40')}`], []]);
  const result = await readResult(file(files['t/coverage-8-1-0.json']), model, { item: 0 });
  expect(result.observation).toEqual({
    item: 0,
    outcome: [model.elementIds.indexOf('/p/a.js:0-40')],
  });
  expect((await folder(files, { skipSources: '' })).model.elementIds).toContain(
    '/p/test/t.js:0-100',
  );
});

test('the raw files that c8 leaves beside its report are not read', async () => {
  const { model, warnings } = await folder({
    't/lcov.info': 'SF:a.js\nDA:1,1\nend_of_record\n',
    't/tmp/coverage-7-1-0.json': lib(),
  });
  expect([sketch(model), warnings]).toEqual([['t [a.js:1]'], []]);
});

test('a range that ends before it starts is refused with its place', async () => {
  expect(await refusal(folder({ 'a.json': lib([9, 3]) }))).toContain(
    'reports/a.json, result[0].functions[1].ranges[0]: a range needs',
  );
});
