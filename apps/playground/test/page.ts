// Drives the playground as a visitor does.
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { serve } from '../site.mjs';
import { launchChromium } from './chromium.mjs';

export let site: Awaited<ReturnType<typeof serve>>;
export let page: Page;
export const requests = [];
export const pageErrors = [];
let browser: Browser;
let context: BrowserContext;

/** Opens the page as a visitor who has never been there. */
export async function visit(url = site.url) {
  await context?.close();
  const permissions = ['clipboard-read', 'clipboard-write'];
  context = await browser.newContext({ viewport: { width: 1400, height: 900 }, permissions });
  page = await context.newPage();
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => pageErrors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && pageErrors.push(message.text()));
  await page.goto(url);
}

/** The compiler is slow to load, so a file whose tests can share one visit says so. */
export function usePage(visits: 'once' | 'for each test') {
  beforeAll(async () => {
    [site, browser] = await Promise.all([serve(), launchChromium()]);
  });
  (visits === 'once' ? beforeAll : beforeEach)(() => visit());
  afterEach(() => expect(pageErrors.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
}

export const textOf = async (pane) =>
  (await page.locator(`#${pane} .cm-line:not(:has(.cm-placeholder))`).allTextContents()).join('\n');
export const status = () => page.locator('#status').textContent();

export async function type(pane, text) {
  await page.locator(`#${pane} .cm-content`).focus();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText(text);
}

/** What the page shows when its run has ended. */
export async function outcome() {
  await expect.poll(status).not.toMatch(/…$/);
  const problems = await page.locator('#problems li').allTextContents();
  return { status: await status(), result: await textOf('result'), problems };
}

/** Opens an example as it is before any change. */
export async function open(title) {
  await page.selectOption('#example', title);
  await page.click('#reset');
  return outcome();
}

/** Each underlined text of a pane, with its line. */
export const underlined = (pane) =>
  page
    .locator(`#${pane} .cm-line`)
    .evaluateAll((lines) =>
      lines.flatMap((line, index) =>
        [...line.querySelectorAll('.cm-lintRange')].map((range) => [index + 1, range.textContent]),
      ),
    );
