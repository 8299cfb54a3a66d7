import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { workspace } from './command-line.js';
import { addFile, finishRound, listed, mark, save, upload } from './own-data.js';
import { button, settled, type, useSite } from './site.js';

const open = useSite();
const COINS = 'item,element,probability,cost\ncheap,a,0.9,1\ndear,a,1,10\n';

/** Drags real files or folders on to the page, as the desktop does. */
async function drop(page: Page, ...files: string[]): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
}

test('a folder of reports is chosen or dropped, and outlasts a reload', async () => {
  const { path } = workspace({
    'junit.xml': '<testsuite><testcase name="both" time="9"/></testsuite>',
  });
  const report = (...lines: number[]) =>
    `<coverage><class filename="m">${lines.map((line) => `<line number="${line}" hits="1"/>`).join('')}</class></coverage>`;
  mkdirSync(path('reports/b'), { recursive: true });
  for (const [name, text] of Object.entries({
    'a.xml': report(1),
    'b/coverage.xml': report(2),
    'both.xml': report(1, 2),
    '.hidden.xml': report(3),
  })) {
    writeFileSync(path(`reports/${name}`), text);
  }
  const page = await open('?view=data');
  await upload(page, path('reports'), /Open a folder/);
  expect(await listed(page)).toEqual(['both']);
  await button(page, 'Close').click();
  await drop(page, path('reports'));
  await page.getByText('More options').click();
  await addFile(page, 'Costs', path('junit.xml'));
  await page.getByRole('button', { name: 'Remove junit.xml' }).waitFor();
  await page.reload();
  await page.locator('.entries').waitFor();
  expect((await listed(page)).sort()).toEqual(['a', 'b']);
});

test.each([
  [
    'joined.csv.gz',
    Buffer.concat([gzipSync('item,element\nb,x\n'), gzipSync('a,x\na,y\n'), Buffer.alloc(9)]),
    'a',
  ],
  ['sets.gmt', 'a\tna\tx\ty\nb\tna\tx\n', 'a'],
  ['star.mtx', '%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 1\n', '1'],
])('%s is read', async (name, content, best) => {
  const { path } = workspace({ [name]: content });
  const page = await open('?view=data');
  await upload(page, path(name));
  expect(await listed(page)).toEqual([best]);
});

test('a dropped sheet is taken as results, and another instance asks before it clears the settings', async () => {
  const { path } = workspace({
    'coins.csv': COINS,
    'other.csv': 'item,element\nz,a\n',
    'done.csv': 'round,item,tried,element\n1,cheap,yes,\n',
  });
  const page = await open('?view=data');
  await settled(page);
  await drop(page, path('done.csv'));
  expect(await page.getByRole('alert').innerText()).toContain('First open the file');
  await upload(page, path('coins.csv'));
  await type(page, 'Attempts for each item', '2');
  const asked = page.waitForEvent('dialog');
  await drop(page, path('other.csv'));
  expect((await asked).message()).toContain('clears your settings');
  await (await asked).dismiss();
  await drop(page, path('done.csv'));
  await page.getByText('Failed: cheap.').waitFor();
  expect(await page.getByLabel('Attempts for each item').inputValue()).toBe('2');
});

test('a saved project opens whole in another browser, and a damaged one changes nothing', async () => {
  const { path, run } = workspace({ 'coins.csv': COINS });
  const page = await open('?view=data');
  await page.evaluate(
    () => (navigator.storage.persist = async () => Boolean((document.title = 'asked'))),
  );
  await upload(page, path('coins.csv'));
  await type(page, 'Seed', '7');
  await settled(page);
  await mark(page, 0, 'Failed');
  expect(await page.title()).toBe('asked');
  await finishRound(page);
  await save(page, 'Save the project', path('project.json'));
  await save(page, 'Download it for Excel', path('round.xlsx'));
  expect(
    JSON.parse(run('subcover plan coins.csv --observed round.xlsx --json').stdout),
  ).toMatchObject({ round: 2, spent: 1 });

  const other = await open('?view=data');
  await upload(other, path('project.json'));
  expect(await listed(other)).toEqual(['dear']);
  expect(await other.getByLabel('Seed', { exact: true }).inputValue()).toBe('7');
  writeFileSync(
    path('bad.json'),
    readFileSync(path('project.json'), 'utf8').replace('"covered": []', '"covered": 3'),
  );
  await other.getByLabel('Choose another').setInputFiles(path('bad.json'));
  expect(await other.getByRole('alert').innerText()).toContain('damaged');
  expect(await listed(other)).toEqual(['dear']);
});
