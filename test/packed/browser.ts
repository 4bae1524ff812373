import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.mjs';

/** Keeps a browser for the tests of a file. An error in a page that it opens fails the test. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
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
