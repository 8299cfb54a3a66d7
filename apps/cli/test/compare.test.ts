import { expect, test } from 'vitest';
import { COINS, folder } from './run.js';

test('the missing element costs 11.5 in one round and 2 in two', async () => {
  const { run, json } = folder();
  const { stdout } = await run('generate missing-element --size 20');
  const { results, lowerBound, ...rest } = await json(
    'compare - --rounds 1,2 --policy tuned,greedy --effort 0.05',
    stdout,
  );

  expect(rest).toMatchObject({ version: 1, target: 20, trials: 1000 });
  expect(Math.abs(results[0].cost.mean - 11.5)).toBeLessThan(0.6);
  expect(results.slice(1)).toMatchObject([
    { policy: 'tuned', rounds: 2, cost: { mean: 2, p95: 2 }, successProbability: 1 },
    { policy: 'greedy', rounds: null, cost: { mean: 2 } },
  ]);
  expect(lowerBound.value).toBeGreaterThan(1);
  expect(lowerBound.value).toBeLessThanOrEqual(2);
});

test('the number of threads changes nothing in the output', async () => {
  const { run } = folder();
  // Large enough for the workers to start at once.
  await run('generate random --items 500 --elements 200 --pairs 20000 --output big.json');
  const args =
    'compare big.json --rounds 2 --policy tuned,greedy --require i007 --effort 0.02 --trials 21 --json';
  const [one, three] = [await run(`${args} --threads 1`), await run(`${args} --threads 3`)];
  expect(JSON.parse(one.stdout).results).toHaveLength(2);
  expect(three).toEqual(one);
});

test('the table is printed, and the report written beside it', async () => {
  const { run, read } = folder({ '<b>.csv': COINS });
  const { stdout, stderr } = await run('compare <b>.csv --policy optimal --report report.html');
  expect(stderr).toBe('');
  expect(stdout).toMatch(/optimal +any +4\.50* +exact +13(\.0+)? +100%/);
  expect(read('report.html')).toMatch(/&lt;b&gt;\.csv.*<svg/s);
});

test('inspect tells how the file was read, and what hangs on one item', async () => {
  const { run, json } = folder({ 'sites.csv': 'Site;Zone;Odds\nmast;dock;0,8\nmast;yard;1\n' });
  const args = 'inspect sites.csv --item-column Site --element-column 2 --probability-column Odds';
  expect((await run(args)).stdout).toMatch(/item "Site".*dock \(mast, 80%\).*Chance +80%/s);
  expect(await json(args)).toMatchObject({ format: 'table', items: 1, elements: 2, maximum: 2 });
});
