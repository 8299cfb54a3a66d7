import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { workspace } from './command-line.js';
import { mark, upload } from './own-data.js';
import { button, useSite } from './site.js';

const open = useSite();
const phone = { viewport: { width: 340, height: 700 } };
const overflow = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

test.each(['', '?view=cascade', '?view=amounts', '?view=log', '?view=edifice&size=7&levels=3'])(
  '"%s" fits a phone',
  async (address) => {
    const page = await open(address, phone);
    await page.locator('.player').waitFor();
    expect(await overflow(page)).toBeLessThanOrEqual(0);
  },
);

test('long ids fit a phone', async () => {
  const long = 'x'.repeat(150);
  const { path } = workspace({
    [`${long}.csv`]: `item,element,${long},probability\n${long},${long},1,0.5\n`,
  });
  const page = await open('?view=data', phone);
  await upload(page, path(`${long}.csv`));
  await mark(page, 0, 'Partly');
  expect(await overflow(page)).toBeLessThanOrEqual(0);
});

test('the theme follows the system until it is switched, and the charts follow it', async () => {
  const page = await open('', { colorScheme: 'dark' });
  const isLight = (selector: string, property: 'backgroundColor' | 'stroke') =>
    page
      .locator(selector)
      .first()
      .evaluate(
        (element, name) => Number(/\d+/.exec(getComputedStyle(element)[name])) > 128,
        property,
      );
  const colours = async () => [
    await isLight('html', 'backgroundColor'),
    await isLight('.charts [stroke*=greedy]', 'stroke'),
  ];
  expect(await colours()).toEqual([false, true]);
  await button(page, 'Switch between light and dark').click();
  await page.reload();
  expect(await colours()).toEqual([true, false]);
});

test.each([
  ['no-preference', 'reach'],
  ['reduce', 'none'],
] as const)('with motion set to %s, a sensor’s animation is %s', async (reducedMotion, name) => {
  const range = (await open('', { reducedMotion })).locator('.range.latest');
  expect(await range.evaluate((element) => getComputedStyle(element).animationName)).toBe(name);
});
