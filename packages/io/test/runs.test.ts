import { randomSource } from '@subcover/distributions';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstance, writeInstance, type CoverageModel } from '../src/index.js';
import { file, read, refusal, sketch } from './support.js';

/** For each item, `run:elements` for each run in which it was measured. */
function entries({ log, itemIds, elementIds, pairStarts, pairElements }: CoverageModel) {
  return itemIds.map((_, item) =>
    Array.from(log!.runs.subarray(log!.starts[item], log!.starts[item + 1]), (run, at) => {
      const branch = log!.branches[log!.starts[item] + at];
      const covered =
        branch < 0 ? [] : pairElements.slice(pairStarts[branch], pairStarts[branch + 1]);
      return `${log!.runIds[run]}:${Array.from(covered, (e) => elementIds[e])
        .sort()
        .join('')}`;
    }),
  );
}

const GAPS = 'run,item,element\nMon,a,x\ntue,b,y\ntue,a,\nwed,a,x\nmon,b,y\nmon,b,z\n';

test('a log keeps every row, in any order, and JSON keeps the log and the attempts', async () => {
  const anyRow = fc.tuple(fc.nat(3), fc.nat(3), fc.constantFrom('', 'x', 'y', 'z'));
  await fc.assert(
    fc.asyncProperty(fc.array(anyRow, { maxLength: 30 }), async (some) => {
      const rows = [[0, 0, 'x'], [1, 0, ''], ...some];
      const text = `run,item,element\n${rows.join('\n')}\n`;
      const { model } = await read(text, { runs: 'separate', attempts: 3 });
      const distinct = (values: unknown[]) => [...new Set(values)];
      const expected = distinct(rows.map((row) => row[1])).map((item) =>
        distinct(rows.map((row) => row[0])).flatMap((run) => {
          const own = rows.filter((row) => row[0] === run && row[1] === item);
          return own.length
            ? [
                `${run}:${distinct(own.map((row) => row[2]))
                  .sort()
                  .join('')}`,
              ]
            : [];
        }),
      );
      expect(entries(model)).toEqual(expected);
      expect((await read([...writeInstance(model)].join(''))).model).toEqual(model);
    }),
  );
});

test('an absent item was not measured, or covered nothing', async () => {
  const { model } = await read(GAPS);
  expect(entries(model)[1]).toEqual(['Mon:yz', 'tue:y']);
  expect(sketch(model)[1]).toBe('b 0.5[y] 0.5[y z]');
  const filled = (await read(GAPS, { absent: 'nothing', runs: 'exhaustive' })).model;
  expect(entries(filled)[1]).toEqual(['Mon:yz', 'tue:y', 'wed:']);
  expect(sketch(filled)[1]).toBe(`b ${1 / 3}[y] ${1 / 3}[y z]`);
  expect(filled.log).toMatchObject({ kind: 'exhaustive', isDetected: false });
});

test("a folder's runs are matched by their numbers, and two that complement go together", async () => {
  const files = Object.entries({
    'a/run1.txt': '1:1\n9:1\n',
    'a/run2.txt': '1:1\n',
    'b.run01.txt': '2:1\n',
    'b.run02.txt': '2:1\n9:1\n',
  }).map(([name, text]) => file(text, name));
  const { model } = await readInstance({ name: 'maps', files });
  expect(entries(model)).toEqual([
    ['run1:19', 'run2:1'],
    ['run1:2', 'run2:29'],
  ]);
  expect(model.log).toMatchObject({ kind: 'together', isDetected: true });
});

test('one run is no log, and added chance drops a log aloud', async () => {
  expect((await read('run,item,element\n1,a,x\n1,b,y\n')).model.log).toBeUndefined();
  const { model, notes } = await read(GAPS, { itemProbability: 0.5 });
  expect(model.log).toBeUndefined();
  expect(notes.join()).toContain('with --item-probability');
});

test.each([
  ['item,element\na,x\n', { runs: 'auto' }, '--runs is for a log'],
  ['item,element\na,x\n', { absent: 'nothing' }, '--absent is for a log'],
  [GAPS, { runs: 'exhaustive' }, /"wed" says nothing of "b".*--absent nothing/],
  [GAPS, { runs: 'together', elementProbability: 0.5 }, '--element-probability would change'],
  ['run,item,element,probability\n1,a,x,0.5\n', { runs: 'together' }, 'a probability column'],
  ['run,item,element\n1,a,x\n2,b,x\n', { runs: 'together' }, 'no two items share a run'],
  ['run,item,element\n1,a,x\n,b,x\n', {}, 'row 3, column "run"'],
  [GAPS, { attempts: 1.5 }, '--attempts: 1.5 is not'],
  ['item,element,n\na,x,0\n', { attemptsColumn: 'n' }, 'row 2, column "n": 0 is not'],
  ['{"items":[{"id":"a","covers":[],"attempts":2.5}]}', {}, 'items[0].attempts: 2.5 is not'],
  ['{"items":[{"id":"a","outcomes":[{"runs":[1,1],"covers":[]}]}]}', {}, '"1" comes twice'],
] as const)('what cannot work is refused by name (%#)', async (text, options, message) => {
  expect(await refusal(read(text, options))).toMatch(message);
});

test.each([
  ['item,element,n\na,x,1\nb,x,\nc,x,5\n', { attemptsColumn: 'n' }],
  ['item,n,x,y\na,1,1,0\nb,,1,1\nc,5,0,1\n', { attemptsColumn: 'n', format: 'matrix' }],
  ['e,a,b,c\nn,1,,5\nx,1,1,0\n', { attemptsColumn: 'n', transpose: true }],
  [
    '{"items":[{"id":"a","covers":[],"attempts":1},{"id":"b","covers":[]},{"attempts":5,"id":"c","covers":[]}]}',
    {},
  ],
] as const)("an item's own attempts win over the option (%#)", async (text, options) => {
  expect([...(await read(text, { ...options, attempts: 2 })).model.attempts!]).toEqual([1, 2, 5]);
});

test('a header alone gives no attempts', async () => {
  const { model, warnings } = await read('item,element,attempts\na,x,3\n');
  expect(model.attempts).toBeUndefined();
  expect(warnings.join()).toContain('--attempts-column');
});

type Covers = (item: number, element: number, weather: number[], chance: number) => boolean;

/** Of some generated logs, how many are told to go together. */
async function toldTogether(logs: number, runs: number, items: number, covers: Covers) {
  const random = randomSource(7).stream(runs);
  let count = 0;
  for (let log = 0; log < logs; log++) {
    let text = 'run,item,element\n';
    for (let run = 0; run < runs; run++) {
      const weather = Array.from({ length: 4 }, random);
      for (let item = 0; item < items; item++) {
        text += `${run},i${item},\n`;
        for (let element = 0; element < 4; element++) {
          if (covers(item, element, weather, random())) text += `${run},i${item},e${element}\n`;
        }
      }
    }
    count += Number((await read(text)).model.log!.kind === 'together');
  }
  return count;
}

test.each([
  [10, 2, 0.97],
  [10, 6, 0.5],
  [30, 4, 0.05],
])('%i runs of %i independent items seldom raise an alarm', async (runs, items, p) => {
  expect(await toldTogether(200, runs, items, (_, __, ___, u) => u < p)).toBeLessThanOrEqual(8);
});

test.each<[string, Covers]>([
  ['shared weather', (_, __, [weather], u) => u < weather],
  ['the same elements', (_, element, [weather]) => element === Math.floor(4 * weather)],
  ['taking turns', (item, element, [weather]) => element === (item + Math.floor(4 * weather)) % 4],
  [
    'clusters that cancel out',
    (item, element, weather) =>
      element === item % 4 && weather[item >> 2] < 0.5 === (item % 2 === 0),
  ],
])('%s is told from independence', async (_, covers) => {
  expect(await toldTogether(5, 40, 8, covers)).toBe(5);
});
