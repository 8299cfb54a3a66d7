// Nothing that a person enters is lost or misread in silence.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { finishRound, listed, mark, opener, said, save } from './own-data.js';
import { button, settled, type, useSite } from './site.js';

const opened = opener(useSite());
const BIRDS = 'item,element,probability\na,owl,0.5\na,wren,0.5\nb,owl,0.4\nc,wren,0.4\n';

/** Answers every question in one way, and collects them. */
function answering(page: Page, answer: 'accept' | 'dismiss'): string[] {
  const asked: string[] = [];
  page.removeAllListeners('dialog');
  page.on('dialog', (dialog) => {
    asked.push(dialog.message());
    return dialog[answer]();
  });
  return asked;
}

test('a sheet holds the marks, and loading it asks only about what would be lost', async () => {
  const { page, path } = await opened({ 'birds.csv': BIRDS });
  await type(page, 'Rounds in all', '1');
  expect(await listed(page)).toEqual(['a', 'b', 'c']);
  await mark(page, 0, 'Partly');
  await page.getByRole('checkbox', { name: 'wren' }).check();
  await save(page, 'Download a sheet to fill in', path('sheet.csv'));
  const sheet = readFileSync(path('sheet.csv'), 'utf8');
  expect(sheet).toMatch(/How to fill in.*\n1,a,yes,wren,/);
  const load = (text: string) => {
    writeFileSync(path('sheet.csv'), text);
    return page.getByLabel('Load observations').setInputFiles(path('sheet.csv'));
  };

  const asked = answering(page, 'dismiss');
  await load(sheet.replace('wren', 'owl'));
  await expect.poll(() => asked).toEqual([expect.stringContaining('1 result in round 1: a\n')]);
  expect(await said(page, '.tally')).toContain('1 item marked');

  await load(sheet.replace(/^1,[bc],/gm, '$&yes'));
  await page.getByText('Failed: b, c.').waitFor();
  await settled(page);
  expect(asked).toHaveLength(1);
  const warnings = await page.locator('.warning').allInnerTexts();
  expect(warnings.join('\n')).toMatch(/2 items .* read as having covered nothing/);
});

test('another file of the same name, and closing, ask first', async () => {
  const { page, path } = await opened({ 'birds.csv': BIRDS });
  const reopen = () => page.getByLabel('Choose another').setInputFiles(path('birds.csv'));
  const asked = answering(page, 'dismiss');
  await reopen();
  await type(page, 'Budget', '1,000');
  await settled(page);
  expect(await said(page, '.tally')).toContain('spent of 1,000');
  expect(await page.locator('.command').textContent()).toContain('--budget 1000');
  await button(page, 'Close').click();
  expect(asked).toEqual([expect.stringContaining('clears your settings')]);

  writeFileSync(path('birds.csv'), BIRDS.replaceAll('a,', 'z,'));
  await reopen();
  await expect.poll(() => asked[1]).toContain('differs from the one that is open');
  expect(await listed(page)).toContain('a');
  answering(page, 'accept');
  await reopen();
  await page.locator('.entries').getByText('z', { exact: true }).waitFor();
  expect(await page.getByLabel('Budget').inputValue()).toBe('1000');
});

test.each([
  ['project.json', '{ "subcoverProject": 1, '],
  ['odds.csv', 'item,element,probability\nmast,gate,85\n'],
])('the error for a dropped %s comes into view', async (name, text) => {
  const { page } = await opened({ 'birds.csv': BIRDS }, { viewport: { width: 360, height: 500 } });
  await mark(page, 0, 'Failed');
  await finishRound(page);
  answering(page, 'accept');
  await page.evaluate(
    (file) => {
      scrollTo(0, document.body.scrollHeight);
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([file.text], file.name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    { name, text },
  );
  const isInView = (alert: Element) => {
    const { top, bottom } = alert.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  };
  await expect.poll(() => page.getByRole('alert').evaluate(isInView)).toBe(true);
});
