import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from './command-line.js';
import { button, settled, useSite } from './site.js';

const open = useSite();

test('the chart has every policy and both reference lines, and the sentence follows from the table', async () => {
  const page = await open();
  const chart = page.locator('svg[aria-label="Average cost against rounds"]');
  await chart.waitFor();
  expect(await chart.locator('text').allTextContents()).toEqual(
    expect.arrayContaining(['tuned', 'score', 'reduce', 'greedy', 'lower bound']),
  );
  expect(await page.locator('svg[aria-label="The spread of costs"] circle').count()).toBe(19);

  await page.getByText('The numbers').click();
  const means = (await page.locator('.subcover-table td:nth-child(3)').allInnerTexts()).map(Number);
  const saving = Number(/saves (\d+)%/.exec(await page.locator('.verdict').innerText())![1]);
  expect(Math.abs(saving - 100 * (1 - means[2] / means[0]))).toBeLessThan(0.6);
  expect(await page.locator('main').innerText()).not.toContain('HiGHS did not load');
  expect(means.at(-1)).toBe(Math.min(...means));
});

test('cancelling ends the worker, and the work can be run again', async () => {
  const page = await open('?reliability=60');
  const costs = page.getByRole('region', { name: 'Cost against rounds' });
  await costs.getByText(/Searching for a plan|Running trials/).waitFor();
  const closed = Promise.race(page.workers().map((worker) => worker.waitForEvent('close')));
  await costs.getByRole('button', { name: 'Cancel' }).click();
  await closed;
  expect(await costs.innerText()).toContain('Cancelled');

  await button(page, 'Run again').click();
  await settled(page);
  expect(await costs.innerText()).not.toContain('HiGHS did not load');
  const legend = await costs.locator('.subcover-legend b').allInnerTexts();
  expect(legend).toEqual(
    expect.arrayContaining(['tuned', 'score', 'reduce', 'greedy', 'lower bound']),
  );
});

test('the command’s report is one file with the same charts, in which markup stays text', async () => {
  const markup = '<img src=x onerror=console.error(1)>';
  const table = `item,element,probability,${markup}cost\n${markup},a,0.5,1\nb,a,1,1\nc,${markup},0.9,1\n`;
  const { path, run } = workspace({ [`${markup}.csv`]: table });
  expect(
    run(`subcover compare '${markup}.csv' --seed '${markup}' --report report.html`).status,
  ).toBe(0);

  const page = await open(pathToFileURL(path('report.html')).href, {
    viewport: { width: 360, height: 700 },
  });
  expect(await page.title()).toContain(markup);
  expect(await page.locator('h1').innerText()).toContain(markup);
  expect(await page.locator('dl').innerText()).toContain(markup);
  expect(await page.locator('img, script').count()).toBe(0);
  expect(await page.locator('svg[aria-label]:visible').count()).toBe(2);
  expect(await page.locator('tbody tr').count()).toBeGreaterThanOrEqual(4);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});
