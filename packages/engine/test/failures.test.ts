import { readInstance } from '@subcover/io';
import { expect, test } from 'vitest';
import { compare, plan } from '../src/index.js';

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });

/** Each test has its cost, and a mark for each build: x failed, . passed, and a space did not run. */
async function verdicts(tests: Record<string, [number, string]>, only?: string) {
  const rows = Object.entries(tests).flatMap(([id, [cost, marks]]) =>
    [...marks].flatMap((mark, run) => (mark === ' ' ? [] : `${run},${id},${mark},${cost}\n`)),
  );
  const log = file('log.csv', `run,item,verdict,cost\n${rows.join('')}`);
  return readInstance(log, {
    coversWhen: 'verdict=x',
    only: only ? file('only.txt', only) : undefined,
  });
}

const TESTS: Record<string, [number, string]> = {
  often: [4, 'x..x.x..x'],
  once: [1, '....x....'],
  never: [1, '.........'],
  young: [9, '       ..'],
};

test('the rate is half a failure more over one run more, per cost', async () => {
  const { model } = await verdicts(TESTS);
  // 1.5 / 10, 4.5 / 10 / 4, 0.5 / 10 and 0.5 / 3 / 9.
  expect((await plan(model, { policy: 'rate', listAll: true })).items).toEqual([
    'once',
    'often',
    'never',
    'young',
  ]);
  expect((await plan(model, { policy: 'rate' })).items).toEqual(['once', 'often']);
});

test('with several elements, the rate is the mean gain per cost, blind to overlap', async () => {
  const text = 'run,item,element\n1,a,x\n1,a,y\n2,a,x\n1,b,x\n1,b,y\n2,b,\n1,c,z\n2,c,\n';
  const { model } = await readInstance(file('log.csv', text));
  expect((await plan(model, { policy: 'rate' })).items).toEqual(['a', 'b', 'c']);
});

test('compare shows the rate beside tuned on a log, unless policies are named', async () => {
  const { model } = await verdicts(TESTS);
  const names = async (policies?: string[]) =>
    (await compare(model, { rounds: [1, 2], policies, lowerBound: false })).results.map(
      ({ policy }) => policy,
    );
  expect(await names()).toEqual(['tuned', 'tuned', 'rate']);
  expect(await names(['score'])).toEqual(['score', 'score']);
});

test("only today's tests are planned, and a new one has an even chance at the mean cost", async () => {
  const { model } = await verdicts(TESTS, 'never\r\nnew\n\n often\nnew\n');
  expect([model.itemIds, [...model.costs]]).toEqual([
    ['never', 'new', 'often'],
    [1, 2.5, 4],
  ]);
  expect((await plan(model, { listAll: true })).items).toEqual(['new', 'often', 'never']);
  expect((await plan(model)).items).toEqual(['new', 'often']);
});

test('a log with no failure yet lists every test, the cheapest first', async () => {
  const { model } = await verdicts({ slow: [5, '......'], quick: [1, '......'] });
  expect(await plan(model, { listAll: true })).toMatchObject({
    status: 'plan',
    target: 1,
    items: ['quick', 'slow'],
  });
});

test('a test that always fails is pointed out, until it is forbidden', async () => {
  const { model } = await verdicts({
    ...TESTS,
    broken: [1, 'xxxxxxxxx'],
    unlucky: [1, '       xx'],
  });
  const said = async (forbid: string[]) =>
    (await plan(model, { forbid })).warnings.filter((each) => /always/.test(each));
  expect(await said([])).toEqual([expect.stringMatching(/^"broken" failed in every/)]);
  expect(await said(['broken'])).toEqual([]);
});

test('after a single build, one list still holds every test', async () => {
  const { model } = await verdicts({ slow: [5, '.'], failed: [9, 'x'], quick: [1, '.'] });
  expect((await plan(model, { listAll: true })).items).toEqual(['failed', 'quick', 'slow']);
});
