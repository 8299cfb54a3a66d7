import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ReadInstanceOptions } from '../src/index.js';
import { read, refusal, sketchOf } from './support.js';

test('a node surely covers itself, whatever the chance of its edges', async () => {
  const text = '# a graph\r\na b\r\n\r\na\ta\r\nb  c\r\na b\r\n';
  expect(await sketchOf(text, { format: 'edges', elementProbability: 0.1 })).toEqual([
    'a [a b@0.1]',
    'b [b c@0.1]',
    'c [c]',
  ]);
  expect(
    await sketchOf(text, { format: 'edges', elementProbability: 0, itemProbability: 0.5 }),
  ).toEqual(['a 0.5[a]', 'b 0.5[b]', 'c 0.5[c]']);
});

test.each([
  'a b 0.5\nb c 1\n',
  'a b 0,5\nb c 1,0\n',
  'Target,Source,Weight\nb,a,50%\nc,b,1\n',
  'a;b;0,5\nb;c;1\n',
])('edges may carry a probability and go both ways (%#)', async (text) => {
  expect(await sketchOf(text, { format: 'edges', undirected: true })).toEqual([
    'a [a b@0.5]',
    'b [b a@0.5 c]',
    'c [c b]',
  ]);
});

test('a third column that is no probability can be left out', async () => {
  expect(await refusal(read('1 2 1700000000\n', { format: 'edges' }))).toContain(
    '--probability-column ""',
  );
  expect(await sketchOf('1 2 1700000000\n', { format: 'edges', probabilityColumn: '' })).toEqual([
    '1 [1 2]',
    '2 [2]',
  ]);
});

test("a set's id is its line number", async () => {
  expect(await sketchOf('7 007 7\n\n__proto__\n', { format: 'sets' })).toEqual([
    '1 [7 007]',
    '3 [__proto__]',
  ]);
  expect(await sketchOf('whole milk,tea\ntea\n', { format: 'sets' })).toEqual([
    '1 [whole milk tea]',
    '2 [tea]',
  ]);
});

test('one set system reads the same as orlib, rail, a table and a matrix', async () => {
  const anyItem = fc.tuple(fc.integer({ min: 2, max: 99 }), fc.subarray([1, 2, 3, 4]));
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyItem, { minLength: 1 }),
      fc.constantFrom(' ', '\n'),
      async (items, gap) => {
        const elements = [1, 2, 3, 4];
        const holders = elements.map((element) =>
          items.flatMap(([, set], at) => (set.includes(element) ? [at + 1] : [])),
        );
        const texts = {
          orlib: [
            4,
            items.length,
            ...items.map(([cost]) => cost),
            ...holders.flatMap((list) => [list.length, ...list]),
          ].join(gap),
          rail: [
            4,
            items.length,
            ...items.flatMap(([cost, set]) => [cost, set.length, ...set]),
          ].join(gap),
          table: [
            'item,element,cost',
            ...items.flatMap(([cost, set], at) =>
              ['', ...set].map((element) => [at + 1, element, cost]),
            ),
          ].join('\n'),
          matrix: [
            'item,cost,1,2,3,4',
            ...items.map(([cost, set], at) => [
              at + 1,
              cost,
              ...elements.map((each) => Number(set.includes(each))),
            ]),
          ].join('\n'),
        };
        const meaning = items.map(
          ([cost, set], at) => `${at + 1} $${cost}${set.length ? ` [${set.join(' ')}]` : ''}`,
        );
        for (const [format, text] of Object.entries(texts))
          expect(await sketchOf(text, { format } as ReadInstanceOptions)).toEqual(meaning);
      },
    ),
    { numRuns: 50 },
  );
});

test('a format is detected only where the file settles it', async () => {
  expect((await read('2 5\n1 2 3 4 5\n2 1 2\n3 3 4 5\n')).format).toBe('orlib');
  expect((await read('# FromNodeId\tToNodeId\n1\t2\n')).format).toBe('edges');
  for (const text of ['1 2\n2 3\n', '1,2\n2,3\n', '1 2 3\n4\n'])
    expect(await refusal(read(text))).toContain('--format');
});

test.each<[string, ReadInstanceOptions['format'], string]>([
  ['2 2\n1 1\n1 1\n2 1', 'orlib', 'line 4: in element 2, the file ends early'],
  ['2 2\n1 1\n1 3\n', 'orlib', '3 is not an item from 1 to 2'],
  ['1 1\n1 1 1\n9', 'rail', 'numbers go on after'],
  ['1 1\n-1 1 1', 'rail', 'line 2: "-1" is not allowed'],
  ['1 2\n3', 'edges', 'line 2: this edge has only one end'],
  ['1 2 0.5\n1 2 0.6\n', 'edges', 'line 2: "1" covers "2" with probability 0.6'],
])('a bad list is refused with its line (%#)', async (text, format, message) => {
  expect(await refusal(read(text, { format }))).toContain(message);
});
