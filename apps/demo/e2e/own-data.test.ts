import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { workspace } from './command-line.js';
import { finishRound, listed, mark, save, upload } from './own-data.js';
import { button, settled, type, useSite } from './site.js';
import { workbook } from './workbook.js';

const open = useSite();

test('the page and the command line give the same plan for one seed, round after round', async () => {
  const { path, run, json } = workspace();
  run('subcover generate sensors --items 60 --probability 0.7 -o "my map.json"');
  const page = await open('?view=data');
  await upload(page, path('my map.json'));
  await type(page, 'Seed', '42');
  await type(page, 'Target', '95%');

  const expectSame = async (line: string) => {
    const plan = json(line);
    expect(plan.status).toBe('plan');
    expect(await listed(page)).toEqual(plan.items);
    expect(await page.locator('.stop').innerText()).toBe(`stop at ${plan.stopAt}`);
    expect(await page.locator('.instruction').innerText()).toContain(`Round ${plan.round} of 3`);
    const forecast = Number(await page.locator('.forecast b').first().innerText());
    expect(forecast).toBe(Number(plan.expectedCost.mean.toPrecision(4)));
  };
  await expectSame('subcover plan "my map.json" --seed 42 --target 95%');

  await mark(page, 0, 'Worked');
  await mark(page, 1, 'Failed');
  await finishRound(page);
  await expect.poll(() => page.locator('.instruction:focus').count()).toBe(1);
  await save(page, 'Download observations', path('observations.json'));
  const [[worked, failed]] = JSON.parse(readFileSync(path('observations.json'), 'utf8')).rounds;
  const { items } = JSON.parse(readFileSync(path('my map.json'), 'utf8'));
  expect(items).toContainEqual(
    expect.objectContaining({ id: worked.item, covers: worked.covered }),
  );
  expect(failed.covered).toEqual([]);
  await expectSame((await page.locator('.command').textContent())!);
});

test('a reload loses nothing, not even half a round, and nor does a second tab', async () => {
  const page = await open('?view=data');
  await button(page, 'flaky-tests.csv').click();
  await type(page, 'Chance that an item works', '99%');
  await type(page, 'Rounds in all', '4');
  await page.getByLabel('Policy').selectOption({ label: 'score' });
  await settled(page);
  await mark(page, 0, 'Failed');
  await finishRound(page);
  await mark(page, 0, 'Partly');
  await page.getByRole('checkbox').first().check();
  const before = await page.locator('main').ariaSnapshot();
  expect(before).toContain('Round 2 of 4');

  await page.reload();
  await page.locator('.entries').waitFor();
  expect(await page.locator('main').ariaSnapshot()).toBe(before);

  const other = await page.context().newPage();
  await other.goto(page.url());
  await mark(other, 1, 'Failed');
  await page.getByText('2 items marked').waitFor();
});

test('a dropped table with headers of its own is planned once its columns are chosen', async () => {
  const page = await open('?view=data');
  await button(page, 'sensors.json').waitFor();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File(['Site;Zone;Fee\n007;gate;2,5\n007;dock;2,5\n7;gate;9\n'], 'sites.csv'),
    );
    return transfer;
  });
  await page.dispatchEvent('.drop', 'drop', { dataTransfer });
  await page.getByRole('alert').waitFor();
  for (const [role, label] of Object.entries({ Item: 'Site', Element: 'Zone', Cost: 'Fee' })) {
    await page.getByLabel(`${role} column`).selectOption({ label });
  }
  await type(page, 'Chance that an item works', '0.9');
  expect((await listed(page))[0]).toBe('007');
  await mark(page, 0, 'Worked');
  await page.getByText('Stop here').waitFor();
  await finishRound(page);
  expect(await page.locator('.instruction').innerText()).toBe(
    'Done: the target is reached. The value is 2 of 2, for 2.5 spent.',
  );

  await button(page, 'Reopen round 1').click();
  await settled(page);
  expect(await page.getByRole('button', { pressed: true }).innerText()).toBe('Worked');
});

test('a workbook is read, and its round goes out as a sheet and comes back filled in', async () => {
  const rows = [
    ['item', 'element', 'cost'],
    ['mast', 'gate', 2],
    ['drone', 'gate', 5],
  ];
  const { path } = workspace({ 'sites.xlsx': workbook(rows) });
  const page = await open('?view=data');
  await upload(page, path('sites.xlsx'));
  await type(page, 'Chance that an item works', '0.9');
  await page.getByLabel('Policy').selectOption({ label: 'greedy' });
  expect(await listed(page)).toEqual(['mast']);

  await save(page, 'Download a sheet to fill in', path('sheet.csv'));
  writeFileSync(
    path('sheet.csv'),
    readFileSync(path('sheet.csv'), 'utf8').replace('mast,', 'mast,no'),
  );
  await page.getByLabel('Load observations').setInputFiles(path('sheet.csv'));
  await page.getByText('Failed: mast.').waitFor();
  expect(await listed(page)).toEqual(['drone']);
});

test.each([
  ['odds.csv', 'item,element,probability\nmast,gate,85\n'],
  ['cut.json', '{ "version": 1, "items": [{ "id": "mast", '],
  ['empty.csv', ''],
])('the error for %s is the command line’s', async (name, text) => {
  const { path, run } = workspace({ [name]: text });
  const page = await open('?view=data');
  await upload(page, path(name));
  expect(`error: ${await page.getByRole('alert').textContent()}\n`).toBe(
    run(`subcover plan ${name}`).stderr,
  );
});

test('results outlive a bad setting, and are not cleared without asking', async () => {
  const page = await open('?view=data');
  await button(page, 'sensors.json').click();
  await mark(page, 0, 'Failed');
  await finishRound(page);
  await type(page, 'Target', 'lots');
  expect(await page.getByRole('alert').innerText()).toContain('“Target”: "lots" is not a target');
  await type(page, 'Target', '');

  page.once('dialog', (dialog) => dialog.dismiss());
  await button(page, 'Close').click();
  await page.getByRole('heading', { name: 'Round 2 of 3' }).waitFor();
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Close').click();
  await page.getByText('Drop a file here').waitFor();
});

test('a browser that stores nothing still plans, and says that a reload will lose the work', async () => {
  const page = await open('?view=data');
  await page.evaluate(() => {
    const refuse = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    Storage.prototype.setItem = refuse;
    IDBObjectStore.prototype.put = refuse;
  });
  await button(page, 'sensors.json').click();
  await page.getByRole('heading', { name: 'Round 1 of 3' }).waitFor();
  expect(await page.locator('.warning').innerText()).toContain('a reload will lose it');
});

test('markup in ids stays text, on the page and in its report', async () => {
  const [item, element] = [
    '<img src=x onerror=console.error(1)>',
    '</td><script>console.error(2)</script>',
  ];
  const table = `item,element,probability,cost\n${item},${element},0.9,1\n__proto__,${element},0.5,9\n`;
  const { path } = workspace({ '<i>.csv': table });
  const page = await open('?view=data');
  await upload(page, path('<i>.csv'));
  await page.getByLabel('Find an item').fill('r');
  expect(await listed(page)).toEqual([item, '__proto__']);
  await mark(page, 0, 'Partly');
  await page.getByRole('checkbox', { name: element }).check();
  await finishRound(page);
  expect(await page.locator('.history').innerText()).toContain(item);
  expect(await page.locator('main :is(img, script, i)').count()).toBe(0);

  await button(page, 'Compare rounds').click();
  await save(page, 'Download the report', path('report.html'));
  const report = await open(pathToFileURL(path('report.html')).href);
  expect(await report.locator('h1').innerText()).toContain('<i>.csv');
  expect(await report.locator('img, script, i').count()).toBe(0);
});
