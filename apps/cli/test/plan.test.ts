import { expect, test } from 'vitest';
import { COINS, folder } from './run.js';

const lastLine = (text: string) => text.trimEnd().split('\n').at(-1)!;

test('plan --json gives the round and a forecast that a closed form bears out', async () => {
  const report = await folder().json('plan - --rounds 1 --trials 4000 --effort 0.02', COINS);
  expect(report).toMatchObject({
    version: 1,
    status: 'plan',
    policy: 'tuned',
    mode: 'sequence',
    round: 1,
    rounds: 1,
    target: 1,
    value: 0,
    spent: 0,
    items: ['cheap', 'fair', 'dear'],
    stopAt: 1,
    successProbability: 1,
  });
  expect(report.expectedCost.mean).toBeCloseTo(1 + 2 / 2 + 10 / 4, 0);
});

test('pasting each printed command leads from sheet to sheet, and on to the end', async () => {
  const { run, shell, read, write } = folder({ "it's $odd; data.csv": COINS });
  const fill = (name: string, item: string, answer: string) =>
    write(name, read(name).replace(`,${item},,,`, `,${item},${answer},`));

  const first = await run([
    'plan',
    "it's $odd; data.csv",
    '--seed',
    'a b',
    '--policy',
    'score',
    '--write-sheet',
    'round 1.csv',
  ]);
  fill('round 1.csv', 'cheap', 'yes,');
  const second = await shell(lastLine(first.stdout));
  expect(second.stdout).toContain('Round 2 of 3');
  expect(lastLine(second.stdout)).toContain("--seed 'a b'");
  expect(read('round 2.csv')).toContain('1,cheap,yes,,,,\n2,fair,,,,a,\n');

  fill('round 2.csv', 'fair', 'yes,a');
  const third = await shell(lastLine(second.stdout));
  expect(third).toMatchObject({ status: 0, stderr: '' });
  expect(third.stdout).toMatch(/^Done.* 3 spent/);
});

test('a sheet replaces a file only when asked, and never the instance', async () => {
  const filled = 'round,item,tried,element\n1,cheap,yes,\n';
  const { run, read } = folder({ 'coins.csv': COINS, 'sheet.csv': filled });
  const again = 'plan coins.csv --policy score --observed sheet.csv --write-sheet sheet.csv';

  expect(await run(again)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('sheet-2.csv'),
  });
  expect(read('sheet.csv')).toBe(filled);
  expect((await run(`${again} --overwrite`)).status).toBe(0);
  expect(read('sheet.csv')).toContain('\n1,cheap,yes,,,,\n2,fair,');
  expect((await run('plan coins.csv --write-sheet ./coins.csv --overwrite')).status).toBe(2);
  expect(read('coins.csv')).toBe(COINS);
});

test.each([
  ['out-of-rounds', '--rounds 1'],
  ['unreachable', '--target 2'],
])('%s has exit status 3 and still prints the JSON', async (status, options) => {
  const { run } = folder({ 'seen.csv': 'round,item,worked\n1,cheap,no\n' });
  const ended = await run(`plan - --observed seen.csv --json ${options}`, COINS);
  expect(ended.status).toBe(3);
  expect(JSON.parse(ended.stdout)).toMatchObject({ status, items: [], spent: 1 });
});

test('an unsure target is a warning on standard error, which the sure item cures', async () => {
  const { run, json } = folder();
  const unsure = await run('plan - --forbid dear --policy score --json', COINS);
  expect(unsure.status).toBe(0);
  expect(unsure.stderr).toMatch(/^warning: .* 75% of the time/);
  expect(
    await json('plan - --forbid dear --sure-item-cost 50 --rounds 1 --policy score', COINS),
  ).toMatchObject({
    items: ['cheap', 'fair', 'fallback'],
    successProbability: 1,
    warnings: [],
  });
});

test('--require takes a comma list, and an id with a comma in it', async () => {
  const { run } = folder();
  const args = [
    'plan',
    '-',
    '--policy=score',
    '--json',
    '--require',
    'x, y',
    '--require',
    'dear,fair',
  ];
  const { stdout } = await run(args, `${COINS}"x, y",a,0.1,5\n`);
  expect(JSON.parse(stdout)).toMatchObject({ items: ['x, y', 'dear', 'fair'], required: 3 });
});

test('a long list shows its head and the chance of getting further', async () => {
  const { run } = folder();
  const coins = 'a\n'.repeat(40);
  const args = 'plan - --format sets --item-probability 50% --rounds 1 --policy score';
  expect((await run(args, coins)).stdout).toMatch(
    /and 30 more .* chance of getting to them is (<|under )?[\d.]+%/,
  );
  expect((await run(`${args} --all`, coins)).stdout).toMatch(/^ +40 +40 +1 /m);
});

test('a plan that has lost an element offers the retry that may win it back', async () => {
  const { run } = folder({
    'two.csv': 'item,element,probability\nleft,a,0.5\nright,b,0.5\n',
    'seen.json': '{ "version": 1, "rounds": [[{ "item": "left", "covered": [] }]] }',
  });
  const { stdout } = await run('plan two.csv --target reachable --observed seen.json');
  expect(stdout).toContain('all that can be covered, 1 at most');
  expect(stdout).toMatch(/To win back what is lost.*\n.*--attempts 2/);
});
