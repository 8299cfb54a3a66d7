import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, choose, settled, totals, useSite } from './site.js';

const open = useSite();

/** Of clear skies, fog, wind and storm. */
const shares = async (page: Page) =>
  (await page.locator('.weights b').allInnerTexts()).map((text) => parseInt(text));
const heads = (page: Page) => page.locator('.next-lists li:first-child').allInnerTexts();

test('the weight moves to the new run’s weather, and only once a round is over', async () => {
  const page = await open('?view=log');
  const learnt = await shares(page);
  expect(learnt[1]).toBeGreaterThan(50);
  expect((await heads(page))[0]).not.toContain('camera');

  await button(page, 'Step back').click();
  const during = await shares(page);
  await button(page, 'Back to the start').click();
  expect(await shares(page)).toEqual(during);
  const counts = await page
    .locator('.runs')
    .evaluateAll((all) => all.map((each) => each.children.length));
  expect(during).toEqual(counts);

  await choose(page, 'The new run’s weather', 'Storm');
  await settled(page);
  await button(page, 'Back to the start').click();
  // Each rise that the sentence tells of is one that the bars show.
  for (let before = await shares(page); ; before = await shares(page)) {
    await button(page, 'Finish the round').click();
    if (await button(page, 'Replay').isVisible()) break;
    const after = await shares(page);
    const story = await page.locator('.story').innerText();
    for (const [, name, from, to] of story.matchAll(/(\w+) from (\d+)% to (\d+)%/g)) {
      const at = ['skies', 'fog', 'wind', 'storm'].indexOf(name);
      expect([before[at], after[at]]).toEqual([Number(from), Number(to)]);
      expect(after[at]).toBeGreaterThan(before[at]);
    }
    expect(story.includes('count for more')).toBe(after.some((now, at) => now > before[at] + 1));
  }
  expect((await totals(page)).value).toBeGreaterThanOrEqual(20);
  expect((await shares(page))[3]).toBeGreaterThan(50);
});

test('the held-out forecast holds on new runs, and the independent one does not', async () => {
  const page = await open('?view=log');
  const texts = await page.locator('.charts .bars dd').allInnerTexts();
  const [forecast, outcome, claim, independent] = texts.map((text) => Number(text.slice(1)));
  expect(Math.abs(forecast / outcome - 1)).toBeLessThan(0.2);
  expect(independent).toBeGreaterThan(1.4 * claim);
  expect(independent).toBeGreaterThan(1.2 * outcome);
});
