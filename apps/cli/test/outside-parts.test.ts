import { expect, test } from 'vitest';
import { folder } from './run.js';

/** It imports nothing, as a policy need not. */
const LAST_FIRST = `
  import { appendFileSync } from 'node:fs';
  appendFileSync('imports', 'x');
  export default {
    name: 'last-first',
    create: (instance, { rounds }) => ({
      name: 'last-first', instance, rounds,
      nextRound: ({ tried }) => ({
        items: [...tried.keys()].filter((item) => !tried[item]).reverse(),
        stopAt: Infinity,
      }),
    }),
  };`;

const COINS = 'item,element,probability,cost\ndear,a,1,8\ncheap,a,0.5,1\n';

test('a policy from a file plans, runs, and has its row in the report', async () => {
  const { run, json, read } = folder({ 'mine.mjs': LAST_FIRST, 'coins.csv': COINS });
  expect(await json('plan coins.csv --policy mine.mjs')).toMatchObject({
    policy: 'last-first',
    items: ['cheap', 'dear'],
    expectedCost: { mean: 5 },
  });
  await run('compare coins.csv --policy score,mine.mjs --no-lower-bound --report out.html');
  expect(read('out.html')).toContain('last-first');
  const ran = await run('run coins.csv --policy mine.mjs --observed s.json --json -- true');
  expect(JSON.parse(ran.stdout)).toMatchObject({ status: 'done', spent: 1 });
});

test('worker threads load it, and change nothing', async () => {
  const sets = Array.from({ length: 8000 }, (_, at) => `${at % 7} ${7 + (at % 5)}`).join('\n');
  const { run, read } = folder({ 'mine.mjs': LAST_FIRST });
  const line =
    'plan - --format sets --item-probability 0.5 --policy mine.mjs --trials 64 --json --threads';
  const alone = await run(`${line} 1`, sets);
  expect(alone.status).toBe(0);
  expect((await run(`${line} 2`, sets)).stdout).toBe(alone.stdout);
  expect(read('imports')).toBe('xxx');
});

test("a policy's fault is its author's, and no bug of ours", async () => {
  const { run } = folder({
    'bad.mjs': LAST_FIRST.replace('tried.keys()', 'tried.each()'),
    'coins.csv': COINS,
  });
  const { status, stderr } = await run('plan coins.csv --policy bad.mjs');
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/policy last-first threw TypeError.*bad\.mjs:\d+/),
  ]);
});

test('a module of any family has inspect, and sheets that read back', async () => {
  const bids = `
    const tracker = (value) => ({ get value() { return value; }, gain: (bid) => Math.max(0, bid - value), add(bid) { value = Math.max(value, bid); }, clone: () => tracker(value) });
    const oneOf = (...bids) => ({
      sample: (random) => bids[Math.floor(random() * bids.length)],
      support: (limit) => limit < bids.length ? undefined : bids.map((outcome) => ({ outcome, probability: 1 / bids.length })),
    });
    export default {
      objective: { maximum: 9, smallestGain: 1, tracker: () => tracker(0) },
      items: [{ id: 'stall', cost: 1, distribution: oneOf(0, 4) }, { id: 'dealer', cost: 5, distribution: oneOf(9) }],
    };`;
  const { json, read } = folder({
    'bids.mjs': bids,
    'filled.csv': 'round,item,worked\n1,stall,yes\n',
  });
  const given = 'bids.mjs --format module --observed filled.csv';
  expect(await json(`inspect ${given}`)).toMatchObject({
    items: 2,
    value: 4,
    spent: 1,
    format: 'module',
  });
  expect(await json(`plan ${given} --write-sheet next.csv`)).toMatchObject({
    round: 2,
    items: ['dealer'],
  });
  expect(read('next.csv')).toMatch(/^1,stall,yes.*\s+^2,dealer,/m);
});
