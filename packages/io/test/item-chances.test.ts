import { expect, test } from 'vitest';
import { readObservations } from '../src/index.js';
import { file, read, refusal, sketch } from './support.js';

const TABLE = 'item,element,probability\na,x,90%\na,y,90%\nb,y,0.5\n';
const WHOLE = { itemProbabilityColumn: 'probability' };

test("an item's own chance makes its rows come about together", async () => {
  const { model, warnings } = await read(TABLE, WHOLE);
  expect([sketch(model), warnings]).toEqual([['a 0.9[x y]', 'b 0.5[y]'], []]);
});

test("chances that look like the items' own are pointed out", async () => {
  const { model, warnings } = await read(TABLE);
  expect(sketch(model)).toEqual(['a [x@0.9 y@0.9]', 'b [y@0.5]']);
  expect(warnings).toEqual([expect.stringContaining('--item-probability-column')]);
  expect((await read(`${TABLE}b,x,0.4\n`)).warnings).toEqual([]);
});

test.each([
  [`${TABLE}b,x,0.4\n`, WHOLE, '"b" has the probability 0.4 here and 0.5 in row 4'],
  [TABLE, { ...WHOLE, probabilityColumn: '3' }, 'which has no other role'],
  ['item,element,run,probability\na,x,1,0.5\n', WHOLE, 'the runs of a log tell the chances'],
])("a chance that cannot be the item's is refused", async (text, options, message) => {
  expect(await refusal(read(text, options))).toContain(message);
});

test('an item with one element has one way to work', async () => {
  const { model } = await read(TABLE);
  const { rounds } = await readObservations(file('round,item,worked\n1,b,yes\n'), model);
  expect(rounds).toEqual([[{ item: 1, outcome: [1] }]]);
});

test('a word above the chances of edges is a header', async () => {
  const { model } = await read('person,friend,chance\nAnn,Bob,0.5\n', { format: 'edges' });
  expect(model.itemIds).toEqual(['Ann', 'Bob']);
});

test('a family that reads no pairs names its format, and not the columns of a table', async () => {
  const reading = read('person,friend,chance\nAnn,Bob,0.5\n', { family: 'cascade' });
  expect(await refusal(reading)).toContain('Give --format edges, with --header yes');
});
