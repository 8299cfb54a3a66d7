// A file of each family and each kind of history goes through a round, and the command line agrees.
import { expect, test } from 'vitest';
import { addFile, finishRound, listed, mark, opener, said, save } from './own-data.js';
import { settled, type, useSite } from './site.js';
import type { Page } from 'playwright-core';

const opened = opener(useSite());
const table = (header: string, count: number, row: (at: number) => string) =>
  `${header}\n${Array.from({ length: count }, (_, at) => `${row(at)}\n`).join('')}`;

const POINTS = table('id,x,y', 5, (at) => `p${at},${at + 1},${((at * 3) % 5) + 1}`);
const UNSURE = { 'Chance that an item works': '80%' };

interface Case {
  /** The first is the instance. */
  files: Record<string, string>;
  /** By the control's label. */
  settings: Record<string, string>;
}

const CASES: Record<string, Case> = {
  amounts: {
    files: {
      'land.csv': table('item,element,ha,need', 8, (at) => `p${at >> 1},h${at % 2},${at + 1},9`),
    },
    settings: { 'Amount column': 'ha', 'Demand column': 'need', ...UNSURE },
  },
  'facility location': {
    files: { 'points.csv': POINTS },
    settings: { Format: 'points', Similarity: 'euclidean', ...UNSURE, Target: '90%' },
  },
  'log-det': {
    files: { 'points.csv': POINTS },
    settings: { Format: 'points', Family: 'log-det', ...UNSURE, Target: '80%' },
  },
  groups: {
    files: {
      'pairs.csv': table('item,element,probability', 6, (at) => `i${at},e${at % 4},0.8`),
      'groups.csv': table('element,group', 4, (at) => `e${at},g${at % 2}`),
    },
    settings: { Groups: 'groups.csv', 'Target for each group': '50%' },
  },
  'dated surveys': {
    files: {
      'birds.csv': table(
        'date,item,element',
        48,
        (at) => `2020-${String(1 + (at >> 2)).padStart(2, '0')}-1${at % 4},s${at % 2},b${at % 3}`,
      ),
    },
    settings: { 'Run column': 'date', 'Group dates by': 'month', 'Order of the runs': 'time' },
  },
};

/** Sets any control by its label, as a person would after opening the fold. */
async function set(page: Page, label: string, value: string, path: (name: string) => string) {
  await page.locator('.reading details').evaluate((fold: HTMLDetailsElement) => (fold.open = true));
  const control = page.getByLabel(label, { exact: true });
  if (value.endsWith('.csv')) await addFile(page, label, path(value));
  else if ((await control.evaluate(({ tagName }) => tagName)) !== 'SELECT')
    await type(page, label, value);
  else {
    const names = await control.locator('option').allTextContents();
    await control.selectOption({ index: names.findIndex((name) => name.split(' (')[0] === value) });
  }
  await settled(page);
}

/** Finishes the round, and gives the command line's plan for the next, which the page must show too. */
async function goOn({ page, path, json }: Awaited<ReturnType<typeof opened>>) {
  const tally = (await said(page, '.tally p')).match(/\d[\d.]*/g)!.map(Number);
  await finishRound(page);
  await save(page, 'Download observations', path('observations.json'));
  const plan = json((await page.locator('.command').textContent())!);
  expect(await listed(page)).toEqual(plan.items);
  expect(tally[0]).toBeCloseTo(plan.value, 3);
  expect(tally[2]).toBeCloseTo(plan.spent, 6);
  expect(await said(page, 'main')).not.toMatch(/--[a-z]/);
  return plan;
}

test.each(Object.keys(CASES))('%s', async (name) => {
  const { files, settings } = CASES[name];
  const project = await opened(files);
  for (const [label, value] of Object.entries(settings))
    await set(project.page, label, value, project.path);
  await mark(project.page, 0, 'Worked');
  expect((await goOn(project)).value).toBeGreaterThan(0);
});

test('a cascade, whose seed may reach people who are not its neighbours', async () => {
  const project = await opened({
    'ring.txt': table('# a ring', 8, (at) => `n${at} n${(at + 1) % 8}`),
  });
  const { page, path } = project;
  await set(page, 'Family', 'cascade', path);
  await set(page, 'Chance for each element', '0.5', path);
  const seed = Number((await listed(page))[0].slice(1));
  await mark(page, 0, 'Spread');
  await type(page, 'Another element that it covered', `n${(seed + 1) % 8}, n${(seed + 2) % 8}`);
  expect(await goOn(project)).toMatchObject({ value: 3, spent: 1 });
});

test('a history of builds, named by two columns, where a try has its own cost', async () => {
  const row = (at: number) =>
    `b${at % 2},${at >> 3},t${(at >> 1) % 4},${1 + (at % 5)},${at % 7 === 0 ? 'failed' : 'ok'}`;
  const project = await opened({ 'builds.csv': table('branch,build,item,cost,status', 96, row) });
  const { page, path } = project;
  await set(page, 'Covers when', 'status=failed', path);
  await page.getByLabel('Run column').selectOption({ label: 'Several, with commas between…' });
  await page.locator('input:focus').fill('branch,build');
  await page.keyboard.press('Enter');
  await page.getByText('Costs about').first().waitFor();
  await settled(page);
  await mark(page, 0, 'Not found');
  await type(page, 'It cost', '12,5');
  expect(await goOn(project)).toMatchObject({ spent: 12.5, log: { runs: 24 } });
});

test('a schedule of solvers, where a try that fails has cost its limit', async () => {
  // Each solver is quick on half of the problems, and times out on the others.
  const row = (at: number) =>
    `p${at >> 1},s${at % 2},${at % 4 === 0 || at % 4 === 3 ? '2,ok' : '100,timeout'}`;
  const project = await opened({ 'solvers.csv': table('run,item,cost,status', 60, row) });
  const { page, path } = project;
  await set(page, 'Covers when', 'status=ok', path);
  await page.getByLabel('Time limits').check();
  const first = await page.getByText('Stop it once it has cost').first().innerText();
  await settled(page);
  await mark(page, 0, 'Not found');
  expect((await goOn(project)).spent).toBe(Number(/\d+(\.\d+)?/.exec(first)![0]));
});
