import { expect, test } from 'vitest';
import { button, playToEnd, totals, useSite } from './site.js';

const open = useSite();
const numbers = (texts: string[]) => texts.map((text) => Number(/\d+/.exec(text)));

test.each(['cascade', 'amounts'])('%s opens with what another round saves', async (view) => {
  const page = await open(`?view=${view}`);
  const [one, two, three] = numbers(await page.locator('.glance dd').allInnerTexts());
  expect(two).toBeLessThan(0.9 * one);
  const saving = Number(/saves (\d+)%/.exec(await page.locator('.verdict').innerText())![1]);
  expect(Math.abs(saving - 100 * (1 - three / one))).toBeLessThan(1);
  expect(await page.locator('main').innerText()).not.toMatch(/--[a-z]/);
  expect(page.workers()).toHaveLength(0);
});

test('the spread is drawn round by round, and adds up to those who were reached', async () => {
  const page = await open('?view=cascade');
  for (let round = 1, before = 0; ; round++) {
    const { value } = await totals(page);
    expect(await page.locator(`.map .round-${round} .mark`).count()).toBe(value - before);
    expect(await page.locator(`.map .round-${round + 1}`).count()).toBe(0);
    before = value;
    if (await button(page, 'Replay').isVisible()) break;
    await button(page, 'Finish the round').click();
  }
  expect(await page.locator('.story').innerText()).toContain('Target reached');
});

test('the hectares that count are those of each habitat, up to its demand', async () => {
  const page = await open('?view=amounts&rounds=2');
  for (const totalsOf of [totals, playToEnd]) {
    await page.locator('.player').waitFor();
    const { value } = await totalsOf(page);
    const habitats = await page.locator('.habitats dd:has(b)').allInnerTexts();
    const counted = habitats.map((text) => Math.min(...text.match(/\d+/g)!.map(Number)));
    expect(counted.reduce((sum, each) => sum + each)).toBe(value);
  }
});
