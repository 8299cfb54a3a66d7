import { expect, test } from 'vitest';
import { finishRound, listed, mark, opener, said } from './own-data.js';
import { button, settled, type, useSite } from './site.js';

const opened = opener(useSite());
const COINS = 'item,element,probability,cost\ncheap,a,0.5,1\nfair,a,0.5,2\n"x, y",a,0.5,9\n';

test('required, forbidden and sure items are set by keyboard, and the command agrees', async () => {
  const { page, json } = await opened({ 'coins.csv': COINS });
  await page.getByText('Required items, the sure item').press('Enter');
  await type(page, 'Add to required items', 'x, y');
  await type(page, 'Add to forbidden items', 'CHEAP fair');
  await button(page, 'Remove fair').press('Enter');
  await page.getByLabel('Sure item', { exact: true }).press('Space');
  await type(page, 'Cost of the sure item', '$1,000');
  await type(page, 'Rounds in all', '1');
  expect(await listed(page)).toEqual(['x, y', 'fair', 'fallback']);
  expect(json((await page.locator('.command').textContent())!).items).toEqual(await listed(page));

  await page.reload();
  for (const [row, verdict] of ['Failed', 'Failed', 'Worked'].entries())
    await mark(page, row, verdict);
  await finishRound(page);
  expect(await said(page, '.instruction')).toContain('The value is 1 of 1, for 1,011 spent.');
});

test('a message names a control and no flag, and that control is in view', async () => {
  const { page } = await opened({ 'lists.csv': 'item,element\na,x;y\nb,y;z\nc,--split\n' });
  const split = page.getByLabel('Between elements in a cell');
  expect(await said(page, '.notice')).toContain('“Between elements in a cell” to ";"');
  expect(await split.isVisible()).toBe(true);
  await type(page, 'Between elements in a cell', ';');
  await settled(page);
  expect(await said(page, '.contents')).toContain('3 items and 4 elements');
  expect(await page.locator('input:focus').inputValue()).toBe(';');
});

test('a file is asked only what its format can use', async () => {
  const { page } = await opened({ 'star.edges': '1 2\n1 3\n' });
  const labels = await page.locator('.reading').textContent();
  expect(labels).toContain('Edges go both ways');
  expect(labels).not.toMatch(/Run column|The runs|Cover branches/);
});
