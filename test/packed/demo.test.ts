import { expect, test } from 'vitest';
import { startExample } from '../support/folder';
import { textOf, useBrowser } from './browser';

const open = useBrowser();

test('the demo switches language and direction, and shows a failed load', async () => {
  const page = await open(await startExample('examples/demo/serve.js'));
  await textOf(page, '#placed').toContain('6 March 2026 at 14:45');

  await page.click('[value=pl-PL]');
  await textOf(page, '#placed').toContain('6 marca 2026');
  await textOf(page, 'main').toContain('Visa, Mastercard lub PayPal');
  await textOf(page, 'footer').toContain('3 godziny temu');

  await page.click('[value=ar-EG]');
  await textOf(page, '#placed').toContain('6 مارس 2026');
  expect(await page.$eval('main', (main) => getComputedStyle(main).direction)).toBe('rtl');
  expect(await page.$eval('html', ({ lang, dir }) => [lang, dir])).toEqual(['ar-EG', 'rtl']);

  await page.click('[value=sv-SE]');
  await textOf(page, '[role=alert]').toMatch(/sv-SE\.json: HTTP status 404/);
  expect(await page.isVisible('[role=alert]')).toBe(true);
  await textOf(page, '[aria-pressed=true]').toBe('العربية');
});
