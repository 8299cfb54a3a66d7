import { expect, test } from 'vitest';
import { folder } from './run.js';

const FILES = {
  'letters.mjs': `export default {
    name: 'letters',
    options: [{ name: 'wordCost', label: 'Cost', help: 'of a word', topic: 'Words', takes: 'amount' }],
    detect: ({ name }) => name.endsWith('.words'),
    read: ({ bytes }, { wordCost }) => ({
      items: new TextDecoder().decode(bytes).match(/\\w+/g).map((id) => ({ id, cost: wordCost, covers: [...id] })),
    }),
  };`,
  'a.words': 'on no onto',
  'empty.words': '',
};

test("a user's reader is used, with its own flags", async () => {
  const plan = await folder(FILES).json('plan a.words --word-cost 4 --reader letters.mjs');
  expect(plan).toMatchObject({
    items: ['onto'],
    target: 3,
    expectedCost: { mean: 4 },
    warnings: [],
  });
});

test("what a user's reader throws is bad input, and no bug", async () => {
  const { status, stderr } = await folder(FILES).run('inspect empty.words --reader letters.mjs');
  expect([status, stderr]).toEqual([2, expect.stringContaining('the read of letters.mjs failed')]);
});

test('--run-column and --covers-when may be given twice', async () => {
  const { json } = folder({
    'log.csv': 'item,crew,leg,n,m\na,x,1,1,1\na,x,2,1,0\na,y,1,0,1\na,y,2,1,1\n',
  });
  const flags = '--run-column crew --run-column leg --covers-when n=1 --covers-when m=1';
  expect(await json(`plan log.csv ${flags}`)).toMatchObject({ successProbability: 0.5 });
});
