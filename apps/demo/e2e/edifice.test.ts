import { expect, test } from 'vitest';
import { button, choose, playToEnd, settled, totals, useSite } from './site.js';

const open = useSite();

test('each round on the canonical path leaves one point in N, and k + 1 rounds cost k + 1', async () => {
  const page = await open('?view=edifice&size=4&levels=3');
  await page.locator('.tree').waitFor();
  for (const [round, left] of [16, 4, 1, 0].entries()) {
    if (round > 0) await button(page, 'Finish the round').click();
    expect(await totals(page)).toEqual({ value: 64 - left, spent: round + 1 });
    expect(await page.locator('.grids .open').count()).toBe(left);
    expect(await page.locator('.tree .worked').count()).toBe(round + 1);
  }
  expect(await page.locator('.tree .mark').count()).toBe(1 + 16 + 16 + 4);
});

test('with k rounds the plan has to guess, and pays more as N grows', async () => {
  const page = await open();
  await page.getByRole('link', { name: 'The edifice' }).click();
  await choose(page, 'Rounds', 'k = 2');
  await settled(page);
  const { value, spent } = await playToEnd(page);
  expect(value).toBe(25);
  expect(await page.locator('.story').innerText()).toContain(`at a cost of ${spent}`);

  const costsIn = async (figure: number) =>
    (await page.locator('.charts figure').nth(figure).locator('dd').allInnerTexts()).map(
      parseFloat,
    );
  const [short, enough] = [await costsIn(0), await costsIn(1)];
  expect(enough).toEqual(short.map(() => 3));
  expect(await page.locator('.charts figure').nth(1).innerText()).not.toContain('±');
  expect(Math.min(...short)).toBeGreaterThan(3);
  expect(short.at(-1)).toBeGreaterThan(short[0] + 3);

  await page.goBack();
  await page.locator('.map').waitFor();
});
