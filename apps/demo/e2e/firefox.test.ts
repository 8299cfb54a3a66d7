// The main path in a stock Firefox, which Puppeteer can drive and Playwright cannot.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { launch, type Page } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { workspace } from './command-line.js';
import { findBrowser, serve } from './serve.js';
import { workbook } from './workbook.js';

const SITES = [
  ['item', 'element', 'cost'],
  ['mast', 'gate', 2],
  ['boat', 'gate', 3],
  ['drone', 'gate', 5],
];

const press = (page: Page, text: string) =>
  page.locator(`:is(button, a)::-p-text(${text})`).click();
const textsOf = (page: Page, selector: string) =>
  page.$$eval(selector, (all) => all.map((each) => each.textContent));

/** Waits until the page says this, and has nothing left to work out. */
const shows = (page: Page, text: string) =>
  page.waitForFunction(
    (wanted) =>
      document.body.innerText.includes(wanted) && !document.querySelector('[aria-busy=true]'),
    {},
    text,
  );

async function upload(page: Page, label: string, path: string): Promise<void> {
  const chooser = await page.waitForSelector(`label::-p-text(${label})`);
  await (await chooser!.$('input'))!.uploadFile(path);
}

test('Firefox plays the example, and takes a workbook through a reload and a sheet', async () => {
  const { path, json } = workspace({ 'sites.xlsx': workbook(SITES) });
  const server = await serve();
  onTestFinished(() => server.close());
  const browser = await launch({
    browser: 'firefox',
    executablePath: findBrowser('FIREFOX', ['firefox-esr', 'firefox']),
    defaultViewport: { width: 1280, height: 900 },
    extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': path('.') },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (message) => faults.push(message.text()));

  await page.goto(server.resolvedUrls!.local[0]);
  await page.waitForSelector('svg[aria-label="Average cost against rounds"]');
  await page.locator('[type=radio]').click();
  await shows(page, 'Round 1 of 1');
  expect(parseInt((await textsOf(page, '.totals dd'))[0])).toBe(
    (await page.$$('.map .covered')).length,
  );

  await press(page, 'Your own data');
  await upload(page, 'Choose a file', path('sites.xlsx'));
  await shows(page, 'A cover of 1 item');
  await page.locator('label::-p-text(Chance that an item works)').click();
  await page.keyboard.type('90%\n');
  await shows(page, 'Round 1 of 3');
  const [command] = await textsOf(page, '.command');
  expect(await textsOf(page, '.entries .name')).toEqual(json(command).items);
  await press(page, 'Failed');
  await press(page, 'Finish round');
  await page.reload();
  await shows(page, 'Round 2 of 3');

  await press(page, 'Download a sheet');
  const sheet = path('round-2.csv');
  await expect.poll(() => existsSync(sheet) && readFileSync(sheet, 'utf8')).toContain('2,boat,');
  writeFileSync(sheet, readFileSync(sheet, 'utf8').replace('2,boat,', '2,boat,yes'));
  await upload(page, 'Load observations', sheet);
  await shows(page, 'The value is 1 of 1, for 5 spent.');
  await press(page, 'Compare rounds');
  await page.waitForSelector('.charts svg');
  expect(faults).toEqual([]);
});
