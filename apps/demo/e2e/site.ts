import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import type { PreviewServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { findBrowser, serve } from './serve.js';

export type Open = (address?: string, options?: BrowserContextOptions) => Promise<Page>;

/**
 * Serves the built site from a sub-path, and gives a way to open it as a new visitor. A test fails
 * if a page logs an error or a warning, or asks for anything outside the site.
 */
export function useSite(): Open {
  let server: PreviewServer;
  let browser: Browser;
  let faults: string[] = [];

  beforeAll(async () => {
    server = await serve();
    browser = await chromium.launch({
      executablePath: findBrowser('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
      // A visitor's browser throttles calls to the history, so this one must.
      ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
    });
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    const found = faults;
    faults = [];
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async (address = '', options = {}) => {
    const site = server.resolvedUrls!.local[0];
    const url = new URL(address, site).href;
    const context = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      ...options,
    });
    context.setDefaultTimeout(90_000);
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) faults.push(message.text());
    });
    context.on('response', (response) => {
      if (response.status() >= 400) faults.push(`${response.status()} for ${response.url()}`);
    });
    await context.route(
      ({ href }) => href !== url && !href.startsWith(site),
      (route) => {
        faults.push(`a request for ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

/** Waits until the page has nothing left to work out. */
export async function settled(page: Page): Promise<void> {
  await page.locator('main').waitFor();
  await page.waitForFunction(() => document.querySelector('[aria-busy=true]') === null);
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export const choose = (page: Page, group: string, name: string) =>
  page.getByRole('group', { name: group }).getByRole('radio', { name, exact: true }).check();

export async function type(page: Page, label: string, text: string): Promise<void> {
  const box = page.getByLabel(label, { exact: true });
  await box.fill(text);
  await box.press('Enter');
}

/** Steps to the end of a run, and gives its totals. */
export async function playToEnd(page: Page): Promise<{ value: number; spent: number }> {
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await button(page, 'Replay').waitFor();
  return totals(page);
}

export async function totals(page: Page): Promise<{ value: number; spent: number }> {
  const texts = await page.locator('.totals dd').allInnerTexts();
  const [value, spent] = texts.map((text) => Number(/\d+/.exec(text)));
  return { value, spent };
}
