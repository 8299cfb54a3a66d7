import { gzipSync } from 'node:zlib';
import type { Page, Route } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, choose, settled, useSite } from './site.js';

const open = useSite();

test('the controls and the address keep up with a long, fast drag', async () => {
  const page = await open();
  const slider = page.getByLabel('Reliability');
  // Chromium ignores the history after 200 calls in ten seconds.
  await slider.evaluate(async (input: HTMLInputElement) => {
    for (let move = 0; move <= 333; move++) {
      input.value = String(50 + (move % 50));
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await Promise.resolve();
    }
  });
  expect(await slider.getAttribute('aria-valuetext')).toBe('83%');
  await choose(page, 'Rounds', '2');
  await expect.poll(() => new URL(page.url()).search).toBe('?reliability=83&rounds=2');

  await slider.fill('60');
  await page.getByRole('link', { name: 'Your own data' }).first().click();
  await page.goBack();
  expect(await slider.inputValue()).toBe('60');
});

/** Cuts off the next requests for a chunk, and collects them. */
async function spoil(page: Page, chunk: string, times: number) {
  const cutOff: Route[] = [];
  const cut = (route: Route) => {
    cutOff.push(route);
    return route.abort();
  };
  await page.context().route(`**/assets/${chunk}-*.js`, cut, { times });
  return cutOff;
}

const SHEET = {
  name: 'coins.csv.gz',
  mimeType: 'application/gzip',
  buffer: gzipSync('item,element,probability,cost\ncheap,a,0.5,1\ndear,a,1,10\n'),
};

test.each(['gzip', 'worker'])('one failed load of the %s chunk goes unnoticed', async (chunk) => {
  const page = await open('?view=data');
  const cutOff = await spoil(page, chunk, 1);
  await page.getByLabel(/Choose a/).setInputFiles(SHEET);
  await page.locator('.entries, [role=alert]').first().waitFor();
  expect(await page.getByRole('alert').allInnerTexts()).toEqual([]);
  expect(cutOff).toHaveLength(1);
});

test('after a longer outage the work can be tried again, without a reload', async () => {
  const page = await open('?view=data');
  await spoil(page, 'gzip', 2);
  await page.getByLabel(/Choose a/).setInputFiles(SHEET);
  expect(await page.getByRole('alert').innerText()).toMatch(/did not load/);
  await button(page, 'Try again').click();
  await page.locator('.entries').waitFor();
  await settled(page);
  expect(await page.getByRole('alert').count()).toBe(0);
});
