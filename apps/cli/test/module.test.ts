import { expect, test } from 'vitest';
import { runFolder, running } from './runs.js';

/** The best of some bids, with no import. Asking the dealer first costs 1 + 10 / 2. */
const BIDS = `
const best = (value) => ({
  value,
  gain(bid) { return Math.max(0, bid - this.value); },
  add(bid) { this.value += this.gain(bid); },
  clone() { return best(this.value); },
});
const oneOf = (...bids) => ({
  sample: (random) => bids[Math.floor(random() * bids.length)],
  support: (limit) => (limit < bids.length ? undefined : bids.map((outcome) => ({ outcome, probability: 1 / bids.length }))),
});
const instance = {
  objective: { maximum: 8, smallestGain: 1, tracker: () => best(0) },
  items: [
    { id: 'auction', cost: 10, distribution: oneOf(8) },
    { id: 'dealer', cost: 1, distribution: oneOf(0, 3, 8, 8) },
  ],
};`;

const bids = (more = {}) =>
  runFolder({ 'bids.mjs': `${BIDS} export default async () => instance;`, ...more });
const MODULE = 'bids.mjs --format module --policy score';

test('plan, compare and the report take a family of any kind', async () => {
  const { json, read } = bids();
  expect(await json(`plan ${MODULE} --rounds 1`)).toMatchObject({
    items: ['dealer', 'auction'],
    expectedCost: { mean: 6 },
  });
  // A second try of the dealer makes it 1 + 1 / 2 + 10 / 4.
  const { results } = await json(`compare ${MODULE} --rounds 1 --attempts 2 --report report.html`);
  expect(results[0].cost.mean).toBe(4);
  expect(read('report.html')).toContain('<svg');
});

test('run keeps outcomes as JSON, and plan reads them', async () => {
  const { run, state, json } = bids();
  const script = '[ $SUBCOVER_ITEM = auction ] || echo 3 > "$SUBCOVER_RESULT"';
  const { stdout } = await run(running(`${MODULE} --rounds 1`, script));
  expect(state().rounds).toEqual([
    [
      { item: 'dealer', outcome: 3, cost: 1 },
      { item: 'auction', outcome: 8, cost: 10 },
    ],
  ]);
  expect(await json(`plan ${MODULE} --rounds 1 --observed state.json`)).toEqual(JSON.parse(stdout));
});

test("a failure is the item's worthless outcome, and an error if it has none", async () => {
  const { run, state } = bids();
  expect((await run(running(`${MODULE} --rounds 1`, 'exit 1'))).stderr).toMatch(
    /"auction": the command wrote none/,
  );
  expect(state().rounds).toEqual([[{ item: 'dealer', outcome: 0, cost: 1 }]]);
});

test('worker threads import the module, and change nothing', async () => {
  // So many items that workers start at once.
  const many = `${BIDS}
    import { appendFileSync } from 'node:fs';
    appendFileSync('imports', 'once\\n');
    for (let at = 0; at < 700; at++) instance.items.push({ id: 'dear' + at, cost: 50, distribution: oneOf(0, 1) });
    export default instance;`;
  const { run, lines } = bids({ 'bids.mjs': many });
  const line = `compare ${MODULE} --rounds 1,2 --trials 200 --no-lower-bound --json --threads`;
  const alone = await run(`${line} 1`);
  expect([alone.status, lines('imports').length]).toEqual([0, 1]);
  expect((await run(`${line} 2`)).stdout).toBe(alone.stdout);
  expect(lines('imports').length).toBe(3);
});

test.each([
  ['plan bids.mjs', /bids\.mjs: this is a program.*--format module/],
  [`plan ${MODULE} --item-probability 0.5`, /--item-probability: it is for reading a file/],
  [
    `plan ${MODULE} --observed odd.json`,
    /odd.json, rounds\[0\]\[0\]: the function does not take this/,
  ],
  [
    'plan throws.mjs --format module',
    /throws\.mjs:1:7: the module did not load \(Error: no data\)/,
  ],
  ['plan empty.mjs --format module', /default export is no instance/],
])('%s is refused', async (args, message) => {
  const { run } = bids({
    'throws.mjs': "throw new Error('no data');",
    'empty.mjs': '',
    'odd.json': '{ "version": 1, "rounds": [[{ "item": "dealer", "outcome": "high" }]] }',
  });
  expect(await run(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
