import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { addFile, finishRound, listed, mark, opener, said, save, upload } from './own-data.js';
import { button, settled, type, useSite } from './site.js';
import { workbook } from './workbook.js';

const open = useSite();
const opened = opener(open);

async function press(page: Page, name: string): Promise<void> {
  await button(page, name).click();
  await page.locator('.instruction:focus').waitFor();
  await settled(page);
}

test('from a sheet, a user records a failure, retries it, sets a budget and finishes', async () => {
  const rows = [
    ['item', 'element', 'probability', 'cost'],
    ['pond', 'newt', 0.5, 2],
    ['wood', 'owl', 1, 5],
  ];
  const { page, path, json } = await opened({ 'sites.xlsx': workbook(rows) });
  await type(page, 'Rounds in all', '1');
  const first = await listed(page);
  expect(await said(page, '.entries')).toContain('There for newt.');
  await mark(page, first.indexOf('wood'), 'Worked');
  await mark(page, first.indexOf('pond'), 'Failed');
  await finishRound(page);
  expect(await said(page, '.instruction')).toContain('cannot reach the target');
  expect(await said(page, '.standing')).toContain('Lost: newt.');

  await press(page, 'Allow another attempt');
  expect(await said(page, '.instruction')).toContain('Round 2 of 2');
  expect(await said(page, '.entries')).toContain('pond, attempt 2');
  expect(await said(page, '.forecast')).toMatch(
    /spend 2 more, .* no more than 2\. .* is 50%\. The figures are exact/,
  );

  await type(page, 'Budget', '8');
  await settled(page);
  expect(await said(page, '.instruction')).toContain('budget of 8 buys nothing more');
  await press(page, 'Raise the budget to 12');
  expect(await said(page, '.forecast')).toContain(
    'With 5 of the budget left, expect to end with a value of 1.5.',
  );
  await mark(page, 0, 'Worked');
  await finishRound(page);
  expect(await said(page, '.instruction')).toBe(
    'Done: the target is reached. The value is 2 of 2, for 9 spent.',
  );

  await save(page, 'Download observations', path('observations.json'));
  const command = (await page.locator('.command').textContent())!;
  expect(json(command)).toMatchObject({ status: 'done', spent: 9, budget: 12 });
});

test('attempts in one round are marked apart, and count once towards a demand', async () => {
  const items = ['a', 'b'].map((id) => ({
    id,
    cost: 1,
    probability: 0.5,
    covers: ['x'],
    attempts: 2,
  }));
  const instance = { version: 1, elements: [{ id: 'x', demand: 2 }], items };
  const { page } = await opened({ 'twice.json': JSON.stringify(instance) });
  await type(page, 'Rounds in all', '1');
  const list = await listed(page);
  const [once, again] = [list.indexOf('a'), list.lastIndexOf('a')];
  expect(
    await page.locator('.entries > li').nth(again).getByRole('button').first().isDisabled(),
  ).toBe(true);
  await mark(page, once, 'Worked');
  await mark(page, again, 'Worked');
  expect(await said(page, '.tally')).toContain('Value 1 of 2, for 2 spent');

  await finishRound(page);
  expect(await said(page, '.instruction')).toContain('Out of rounds');
  await press(page, 'Allow one more round');
  expect(await listed(page)).toEqual(['b', 'b']);
});

test('a lost element leaves the reachable target, which ends when nothing can add', async () => {
  const { page } = await opened({ 'two.csv': 'item,element,probability\na,x,0.5\nb,y,0.5\n' });
  await settled(page);
  await mark(page, 0, 'Failed');
  await finishRound(page);
  await press(page, 'Aim for the reachable target');
  expect(await said(page, '.forecast')).toContain('covering all that can be is 100%');
  await mark(page, 0, 'Worked');
  await finishRound(page);
  expect(await said(page, '.instruction')).toContain('Done: no item that is left can add anything');
});

test('an element that the item never covered before can be recorded', async () => {
  const { page } = await opened({
    'birds.csv': 'item,element,probability\na,Owl,0.5\nb,Wren,0.4\n',
  });
  await page.getByLabel('Find an item').fill('a');
  expect(await listed(page)).toEqual(['a']);
  await mark(page, 0, 'Partly');
  await type(page, 'Another element that it covered', 'wren');
  expect(await page.getByRole('checkbox', { name: 'Wren' }).isChecked()).toBe(true);
  await button(page, 'Tick all').click();
  expect(await said(page, '.tally')).toContain('Value 2 of 2, for 1 spent');
});

test('sure items are a cover with its bound, and nothing speaks of rounds', async () => {
  const { page } = await opened({ 'sure.csv': 'item,element,cost\na,x,2\nb,y,2\nc,x,3\nc,y,3\n' });
  expect(await listed(page)).toEqual(['c']);
  expect(await said(page, '.instruction')).toBe('A cover of 1 item, at a cost of 3.');
  expect(await said(page, '.forecast')).toContain('It is proved cheapest: the lower bound is 3');
  expect(await said(page, '.steps')).not.toMatch(/\bround|Worked/i);

  await type(page, 'Budget', '2');
  await settled(page);
  expect(await said(page, '.instruction')).toBe('A value of 1 from 1 item, at a cost of 2.');
  await button(page, 'Compare budgets').click();
  await page.getByText('More money stops helping: 3 buys a value of 2').waitFor();
});

test('flaky elements are listed, and items that the plan may list though it need not', async () => {
  const { page } = await opened({
    'tests.csv': 'item,element,probability\nbig,x,1\nbig,y,0.5\nsmall,x,1\n',
  });
  await page.getByText('1 replaceable item').click();
  await page.getByText('1 flaky element').click();
  const lists = await page.locator('.contents .id-list p:not(.caption)').allInnerTexts();
  expect(lists).toEqual(['small', 'y']);
  expect(await said(page, '.contents')).toContain('A plan still lists one where that costs less');
});

test('a log says what its figures rest on, and is tested on another', async () => {
  const log = (runs: number) =>
    `run,item,element\n${Array.from({ length: runs }, (_, run) => `${run},a,${run % 2 ? 'x' : ''}\n${run},b,${run % 2 ? '' : 'x'}\n`).join('')}`;
  const { page, path, json } = await opened({ 'long.csv': log(40), 'short.csv': log(4) });
  await settled(page);
  expect(await said(page, '.forecast')).toContain('the log’s 40 runs, held out');
  await addFile(page, 'Test the forecast on another log', path('short.csv'));
  await page.getByText('On the 4 runs of the other log').waitFor();
  const [, command] = (await page.locator('.command').textContent())!.split('\n');
  const [{ cost, tested }] = json(command).results;
  const shown = await page.locator('.forecast + .test-log td:nth-child(2)').allInnerTexts();
  expect(shown.map(Number)).toEqual([cost.mean, tested.cost.mean]);

  page.once('dialog', (dialog) => dialog.accept());
  await upload(page, path('short.csv'), /Choose another/);
  await expect.poll(() => said(page, '.forecast')).toContain('too few runs to hold any out');
});

test('a project that 0.1.0 stored opens whole, and goes on', async () => {
  const stored = JSON.parse(
    readFileSync(new URL('fixtures/project-0.1.0.json', import.meta.url), 'utf8'),
  );
  const page = await open('');
  await page.evaluate(async ({ localStorage: keys, files }) => {
    Object.assign(localStorage, keys);
    const opening = indexedDB.open('subcover');
    opening.onupgradeneeded = () => {
      const store = opening.result.createObjectStore('files');
      for (const key in files) store.put(new TextEncoder().encode(files[key]).buffer, key);
    };
    await new Promise((done) => (opening.onsuccess = done));
  }, stored);
  await page.goto(`${page.url()}?view=data`);

  await page.getByRole('heading', { name: 'Round 2 of 4' }).waitFor();
  expect(await said(page, '.history')).toContain('Failed: boat.');
  // What 0.1.0 showed, with the costs of the side file and half a round marked.
  expect(await said(page, '.tally')).toContain('Value 1 of 4, for 44 spent');
  expect(await page.getByRole('checkbox', { name: 'gate' }).isChecked()).toBe(true);
  await finishRound(page);
  await press(page, 'Allow another attempt');
  expect(await said(page, '.instruction')).toContain('Round 3 of 4');
});

test('a project file that 4228cda saved opens whole', async () => {
  const page = await open('?view=data');
  await upload(page, fileURLToPath(new URL('fixtures/project-4228cda.json', import.meta.url)));
  await page.getByRole('heading', { name: 'Round 2 of 4' }).waitFor();
  expect(await said(page, '.history')).toContain('Failed: camera.');
  expect(await said(page, '.tally')).toContain('Value 1 of 4, for 3 spent of 20');
  expect(await page.locator('.command').textContent()).toMatch(
    /--item-column Sensor --runs together --absent nothing --attempts 2 --weights .* --seed 7/,
  );
});
