import { expect, test } from 'vitest';
import { readObservations } from '../src/index.js';
import { file, read, refusal } from './support.js';

const PAIRS = 'item,element,probability\na,x,0.5\na,y,0.5\nb,y,0.5\n';
const observe = async (text: string, instance = PAIRS) =>
  readObservations(file(text, 'seen.csv'), (await read(instance)).model);

test.each([
  ['item,element\na,x;y;z\nb,x;y\n', /"x;y" looks like a list/],
  ['item,element\na,"x, y"\nb,y\n', /"x, y" looks like a list/],
  ['item,element,,\na,x,y,z\nb,y,,\n', /row 2, column 3: "y" was not read/],
  ['item,element,Element 2\na,x,\nb,y,z\n', /row 3, column "Element 2": "z" was not read/],
  ['item,run,element\na,1,x\na,2,none\n', /"none" was read as an element's id/],
  ['item,element\na,x\nb,NA\n', /"NA" was read as an element's id/],
  ['item,element,cost\na,x,$5\nb,y,4\nc,y,€5\n', /row 4, column "cost": "€5" is in € .* in \$/],
  ['round,item,tried,element\n1,a,yes,x\n', /sheet of results/],
])('%j is not misread in silence', async (text, warning) => {
  expect((await read(text)).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  'item,element\na,"Lee, Ann"\nb,"Lee, Bo"\n',
  'item,element\na,"3,4"\nb,"4,4"\n',
  ',item,element,,note\n0,a,x,,fine\n',
  'item,element,cost\na,x,$5\nb,y,4\nc,y,$6\n',
])('%j needs no warning', async (text) => {
  expect((await read(text)).warnings).toEqual([]);
});

test.each([
  ['-,-', []],
  ['no,-', []],
  [',n/a', []],
  ['no,none', []],
  ['yes,-', [[{ item: 0, outcome: [] }]]],
  ['yes,Nothing', [[{ item: 0, outcome: [] }]]],
  [',none', [[{ item: 0, outcome: [] }]]],
])('"%s" under tried and element names no element', async (cells, rounds) => {
  const seen = await observe(`round,item,tried,element\n1,a,${cells}\n`);
  expect(seen).toMatchObject({ rounds, warnings: [] });
});

test('an element that is really called "none" can be covered', async () => {
  const seen = await observe('round,item,element\n1,a,none\n', 'item,element\na,none\n');
  expect(seen.rounds).toEqual([[{ item: 0, outcome: [0] }]]);
});

test.each([
  ['round,item,done,element\n1,a,yes,x\n1,b,,\n', /If "done" says which were/],
  ['round,item,tried,element,\n1,a,yes,x,y\n', /row 2, column 5: "y" was not read/],
])('the sheet %j gets a warning', async (text, warning) => {
  expect((await observe(text)).warnings).toEqual([expect.stringMatching(warning)]);
});

test('an item cannot both work and cover nothing', async () => {
  expect(await refusal(observe('round,item,worked,element\n1,b,yes,none\n'))).toMatch(
    /row 2: this item worked, yet covered nothing/,
  );
});

test('a file given in the place of another is named as what it is', async () => {
  expect(await refusal(read('{"version":1,"rounds":[]}'))).toMatch(/as --observed/);
  expect(await refusal(observe('{"version":1,"items":[]}'))).toMatch(/looks like an instance/);
  expect(await refusal(read(PAIRS, { costs: file('{"a": 1, "b": 2}') }))).toMatch(/this is JSON/);
});

test('an empty id gets no guess', async () => {
  expect(await refusal(read(PAIRS, { costs: file('item,cost\n,1\n') }))).toMatch(
    /row 2: the id is empty/,
  );
});

test('a stray byte is shown in its line', async () => {
  const bytes = Buffer.concat([Buffer.from('item,element\néé,è\nmast,g'), Buffer.from([0xe2, 10])]);
  expect(await refusal(read(bytes))).toContain('"mast,g\ufffd"');
});
