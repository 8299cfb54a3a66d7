import type { BrowserContextOptions, Page } from 'playwright-core';
import { workspace } from './command-line.js';
import { button, settled, type Open } from './site.js';

export const said = (page: Page, selector: string) => page.locator(selector).first().innerText();

/** Gives a way to put files in a folder, and open the first of them on the page. */
export function opener(open: Open) {
  return async (files: Record<string, string | Uint8Array>, options?: BrowserContextOptions) => {
    const folder = workspace(files);
    const page = await open('?view=data', options);
    await upload(page, folder.path(Object.keys(files)[0]));
    return { page, ...folder };
  };
}

export async function upload(page: Page, path: string, label = /Choose a/): Promise<void> {
  await page.getByLabel(label).setInputFiles(path);
  await page.getByRole('heading', { name: 'How it was read' }).waitFor();
  await settled(page);
}

export const addFile = (page: Page, option: string, path: string) =>
  page
    .getByRole('group', { name: option, exact: true })
    .getByLabel('Add a file')
    .setInputFiles(path);

/** The round's whole list. */
export async function listed(page: Page): Promise<string[]> {
  await settled(page);
  const more = page.getByRole('button', { name: 'Show more' });
  while (await more.isVisible()) await more.click();
  return page.locator('.entries .name').allTextContents();
}

export const mark = (page: Page, row: number, name: string) =>
  page.locator('.entries > li').nth(row).getByRole('button', { name }).click();

export async function finishRound(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Finish round' }).click();
  await settled(page);
}

export async function save(page: Page, name: string, path: string): Promise<void> {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  await download.saveAs(path);
}
