import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

function findChromium() {
  const { CHROMIUM_PATH, PATH = '' } = process.env;
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find((file) => existsSync(file));
  if (!found) throw new Error('Chromium was not found. Install it, or set CHROMIUM_PATH to it.');
  return found;
}

/** Keeps a browser for the tests of a file. An error in a page that it opens fails the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    const args = [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
    ];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  afterAll(() => browser?.close());

  return async (url, { locale = 'en-GB', storage = {}, blocked, warnings = [] } = {}) => {
    const page = await browser.newPage({ locale, timezoneId: 'Europe/Amsterdam' });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(() => page.close().then(() => expect(errors).toEqual([])));
    await page.addInitScript((entries) => {
      for (const [key, value] of entries) localStorage[key] ??= value;
    }, Object.entries(storage));
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    if (blocked) await page.route(blocked, (route) => route.abort());
    await page.goto(url);
    return page;
  };
}

export const textOf = (page, selector) =>
  expect.poll(() => page.innerText(selector), { timeout: 20_000 });
