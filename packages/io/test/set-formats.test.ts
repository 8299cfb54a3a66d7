import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInstance, type ReadInstanceOptions } from '../src/index.js';
import { file, read, refusal, sketch, sketchOf } from './support.js';

const banner = (words: string) => `%%MatrixMarket matrix ${words}\n% a "comment\n`;

test('one set system reads the same as GMT, JSON lists, cost-first sets and Matrix Market', async () => {
  const anySets = fc.array(fc.subarray([1, 2, 3], { minLength: 1 }), {
    minLength: 1,
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(anySets, async (sets) => {
      const pairs = sets.flatMap((set, at) => set.map((element) => `${at + 1} ${element}`));
      const dense = [1, 2, 3].flatMap((element) =>
        sets.map((set) => Number(set.includes(element))),
      );
      const texts = {
        'a.gmt': sets.map((set, at) => [at + 1, 'about it', ...set, ''].join('\t')).join('\n'),
        'a.json': JSON.stringify(Object.fromEntries(sets.map((set, at) => [at + 1, set]))),
        'a.mtx': `${banner('coordinate pattern general')}${sets.length} 3 ${pairs.length}\n${pairs.join('\n')}`,
        'b.txt': `${banner('array integer general')}${sets.length} 3\n${dense.join('\n')}\n`,
      };
      const meaning = sets.map((set, at) => `${at + 1} [${set.join(' ')}]`);
      for (const [name, text] of Object.entries(texts)) {
        expect(sketch((await readInstance(file(text, name))).model)).toEqual(meaning);
      }
      const costed = `3 ${sets.length}\n${sets.map((set) => `2.5 ${set.join(' ')}\n`).join('')}`;
      expect(await sketchOf(costed, { format: 'cost-sets' })).toEqual(
        meaning.map((line) => line.replace(' ', ' $2.5 ')),
      );
    }),
    { numRuns: 40 },
  );
});

test.each<[string, ReadInstanceOptions, string[]]>([
  ['3 2\n70 0 1\n80 2\n', {}, ['1 $70 [0 1]', '2 $80 [2]']],
  ['7 1\n8 a b\n', { format: 'cost-sets', header: 'no' }, ['1 $7 [1]', '2 $8 [a b]']],
  [
    `${banner('coordinate real symmetric')}3 3 1\n2 1 0.5\n`,
    { elementProbability: 0.5 },
    ['1 [1 2@0.25]', '2 [2 1@0.25]', '3 [3]'],
  ],
  [
    `${banner('coordinate pattern symmetric')}2 2 1\n2 1\n`,
    { format: 'matrix' },
    ['1 [2]', '2 [1]'],
  ],
  [
    `${banner('coordinate pattern general')}2 2 1\n2 1\n`,
    { format: 'edges' },
    ['1 [1]', '2 [2 1]'],
  ],
  [
    `${banner('coordinate integer general')}1 2 2\n1 2 -7\n1 1 0\n`,
    { transpose: true },
    ['1', '2 [1]'],
  ],
  [
    `${banner('array real symmetric')}3 3\n0\n0\n1\n0\n1\n0\n`,
    { format: 'matrix' },
    ['1 [3]', '2 [3]', '3 [1 2]'],
  ],
  [
    `${banner('array real skew-symmetric')}3 3\n0\n1\n0\n`,
    { format: 'matrix' },
    ['1 [3]', '2', '3 [1]'],
  ],
  ['s\t\tg1,1.0\tg2,1.0\n', { format: 'gmt' }, ['s [g1 g2]']],
  ['{"none":[],"target":["a"]}', {}, ['none', 'target [a]']],
])('%j with %j is read rightly', async (text, options, meaning) => {
  expect(await sketchOf(text, options)).toEqual(meaning);
});

test.each<[string, ReadInstanceOptions, string]>([
  ['3 3\n70 0 1\n80 2\n', { format: 'cost-sets' }, 'line 1: this states 3 elements and 3 sets'],
  [`${banner('coordinate pattern general')}2 2 2\n2 1\n`, {}, 'ends after 1 of its 2 entries'],
  [`${banner('coordinate pattern general')}2 2 1\n3 1\n`, {}, 'line 4: "3 1" is not allowed'],
  [`${banner('coordinate pattern general')}9000000 2 1\n2 1\n`, {}, 'lists only 1 pairs'],
  [`${banner('coordinate complex general')}1 1 0\n`, {}, 'pattern, integer or real'],
  ['s\tna\tx\ns\tna\ty\n', { format: 'gmt' }, 'row 2: the set "s" comes twice'],
  ['s na x y\n', { format: 'gmt' }, 'with tabs between'],
  ['{"a":["x"],"a":["y"]}', {}, 'given twice'],
  ['{"a":["x"],"b":3}', {}, 'b: found 3'],
])('%j is refused with its place', async (text, options, message) => {
  expect(await refusal(read(text, options))).toContain(message);
});
