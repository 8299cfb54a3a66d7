import { expect, test } from 'vitest';
import { button, choose, playToEnd, settled, totals, type, useSite } from './site.js';

const open = useSite();

test('the page opens already computed, without starting a worker', async () => {
  const page = await open();
  await page.locator('.map').waitFor();
  expect(await page.locator('[aria-busy=true]').count()).toBe(0);
  expect(page.workers()).toHaveLength(0);
  expect(await page.locator('.map .covered').count()).toBe((await totals(page)).value);
  expect(await page.locator('main').innerText()).not.toMatch(/--[a-z]/);
});

test('the sentence on savings follows the rounds, and agrees with the bars', async () => {
  const page = await open();
  const bars = await page.locator('.glance dd').allInnerTexts();
  for (const rounds of [2, 5]) {
    await choose(page, 'Rounds', String(rounds));
    const sentence = await page.locator('.verdict').innerText();
    expect(sentence).toMatch(rounds === 2 ? /^A second round saves/ : /^Going from 1 round to 5/);
    const cost = Number(/falls from [\d.]+ to (\d+(?:\.\d+)?)/.exec(sentence)![1]);
    expect(Math.abs(cost - Number(bars[rounds - 1].slice(1)))).toBeLessThan(0.6);
  }
});

test.each(['', '?view=log'])('other luck plays a new run from its start in "%s"', async (view) => {
  const page = await open(view);
  await button(page, 'Try other luck').click();
  await page.waitForFunction(() => document.querySelector('.totals')?.textContent.endsWith('$0'));
  await button(page, 'Pause').waitFor();
  expect(await page.locator('.story b').innerText()).toBe('Run 2');
});

test('stepping through a run adds up, and each round ends at its stop value', async () => {
  const page = await open();
  await button(page, 'Back to the start').click();
  expect(await totals(page)).toEqual({ value: 0, spent: 0 });

  const sums = { value: 0, spent: 0 };
  const rounds = new Set<string>();
  while (!(await button(page, 'Replay').isVisible())) {
    await button(page, 'Step forward').click();
    const row = page.locator('.round-list [aria-current]');
    if ((await row.count()) === 0) continue;
    const stopAt = Number(/\d+/.exec(await page.locator('.stop').innerText()));
    expect(sums.value).toBeLessThan(stopAt);
    sums.spent += Number((await row.locator('.cost').innerText()).slice(1));
    sums.value += parseInt(await row.locator('.result').innerText()) || 0;
    expect(await totals(page)).toEqual(sums);
    expect(await page.locator('.map .covered').count()).toBe(sums.value);
    if ((await page.locator('.round-list .spared').count()) > 0)
      expect(sums.value).toBeGreaterThanOrEqual(stopAt);
    rounds.add(/Round \d/.exec(await page.locator('.current h3').innerText())![0]);
  }
  expect(sums.value).toBe(150);
  expect(rounds.size).toBeLessThanOrEqual(3);
  expect(await page.locator('.story').innerText()).toContain(`Target reached, with $${sums.spent}`);
});

test('the keyboard alone plays, pauses and changes the rounds', async () => {
  const page = await open();
  const tabTo = async (selector: string) => {
    for (let presses = 0; presses < 30; presses++) {
      await page.keyboard.press('Tab');
      if ((await page.locator(`${selector}:focus`).count()) > 0) return;
    }
    throw new Error(`Tab never reached ${selector}.`);
  };
  await tabTo('[type=radio]');
  await page.keyboard.press('ArrowLeft');
  await page.getByRole('heading', { name: 'Round 1 of 2' }).waitFor();

  await tabTo('.play');
  await page.keyboard.press('Enter');
  await button(page, 'Pause').waitFor();
  const { spent } = await totals(page);
  await expect.poll(async () => (await totals(page)).spent).toBeGreaterThan(spent);
  await page.keyboard.press('Space');
  await page.getByRole('button', { name: /play/i }).waitFor();
});

test('the address holds every control, so that a link shows the same run', async () => {
  const page = await open();
  await choose(page, 'Rounds', '2');
  await choose(page, 'Mode', 'Batch');
  await page.getByLabel('Reliability').fill('85');
  await page.getByLabel('Target', { exact: true }).fill('90');
  await page.getByLabel('Policy').selectOption({ label: 'score' });
  await type(page, 'Seed', 'a&b');
  await button(page, 'Try other luck').click();
  const address = page.url();
  expect(new URL(address).search).toBe(
    '?rounds=2&mode=batch&reliability=85&target=90&policy=score&seed=a%26b&trial=1',
  );

  const views = [];
  for (const start of [() => page, () => open(address)]) {
    const each = await start();
    await each.locator('.stage[aria-busy=false]').waitFor();
    await playToEnd(each);
    views.push(await each.locator('.player').innerText());
    await each.close();
  }
  expect(views[0]).toMatch(/Round 1 of 2\s+\d+ of/);
  expect(views[0]).not.toContain('stop at');
  expect(views[1]).toBe(views[0]);
});

test('settings that are not allowed give way to the defaults', async () => {
  const plain = await (await open()).locator('.player').innerText();
  const page = await open('?view=nowhere&rounds=0&reliability=1e9&policy=__proto__&trial=-1&seed=');
  expect(await page.locator('.player').innerText()).toBe(plain);
});

test('greedy tries one sensor a round', async () => {
  const page = await open('?policy=greedy&mode=batch');
  await settled(page);
  expect((await playToEnd(page)).value).toBe(150);
  const bought = await page.locator('.map .range').count();
  expect(await page.locator('.current h3').innerText()).toMatch(
    new RegExp(`^Round ${bought}\\s+1 of 1 tried`),
  );
});
