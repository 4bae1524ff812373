// WebKit is Safari's engine. Its MiniBrowser needs no driver: the page posts what it has printed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import express from 'express';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { DATE_TEXTS, STAMP } from '../../support/engine-cases';
import { folderWith, ROOT } from '../../support/folder';
import { plainSpaces } from '../../support/markdown';
import { serve } from '../../support/server';

const LOCALES = [
  { name: 'sv', formatting: { datetime: { stamp: STAMP } } },
  { name: 'en', phrases: { stars: '%{smart_count} star |||| %{smart_count} stars' } },
  { name: 'de', formatting: { money: { euro: { sign: '€', format: '%v %s' } } } },
  { name: 'ro', phrases: { days: 'o zi |||| %{smart_count} zile |||| %{smart_count} de zile' } },
  { name: 'pl', phrases: { files: { one: 'plik', few: 'pliki', many: 'plików' } } },
];

/** A locale, a template, and what it prints on a machine in Lima. */
const ROWS = [
  ...DATE_TEXTS.map(([text, shown]) => ['sv', `{{D 'stamp' '${text}'}}`, shown]),
  ['sv', "{{D 'stamp' '2026-03-06T20:00Z' timeZone='Asia/Tokyo'}}", '2026-03-07 05:00:00'],
  ['de', "{{D 'full' '2026-3-6' timeZone='Pacific/Honolulu'}}", 'Freitag, 6. März 2026'],
  ['en', "{{_ago '2026-3-5' now='2026-03-06 12:00 UTC' numeric='auto'}}", 'yesterday'],
  ['de', '{{N 1234567.891 2}}', '1.234.567,89'],
  ['en', '{{N -0.4 0}}', '0'],
  ['en', "{{N '12345678901234567.895' 2}}", '12,345,678,901,234,567.90'],
  ['en', "{{M 'EUR' 1.005}}", '€1.01'],
  ['de', "{{M 'euro' -1234.5}}", '-1.234,50 €'],
  ['en', "{{t 'stars' smart_count=1}}", '1 star'],
  ['en', "{{t 'stars' smart_count=(N 1 1)}}", '1.0 stars'],
  ['ro', "{{t 'days' smart_count=101}}", '101 zile'],
  ['pl', "{{t 'files' smart_count=22}}", 'pliki'],
];

/** The page is not in UTF-8, as a script must work in any encoding. */
const PAGE = `<!doctype html>
<script src="/node_modules/handlebars/dist/handlebars.min.js"></script>
<script src="/dist/madlib-locale.min.js"></script>
<script type="module">
  const { locales, rows } = await (await fetch('/cases')).json();
  async function printWith(entry) {
    const manager = entry.createLocaleManager();
    const handlebars = Handlebars.create();
    for (const locale of locales) manager.addLocale(locale);
    await manager.initialize(handlebars, 'en', { strict: true });
    return rows.map(([locale, template]) => {
      try {
        return handlebars.compile(template)({}, { data: { locale } });
      } catch (error) {
        return String(error);
      }
    });
  }
  let results;
  try {
    const lite = await import('/dist/madlib-locale.lite.min.mjs');
    results = { main: await printWith(localeManager), lite: await printWith(lite) };
  } catch (error) {
    results = { error: String(error) };
  }
  const headers = { 'content-type': 'application/json' };
  await fetch('/results', { method: 'POST', headers, body: JSON.stringify(results) });
</script>`;

/** Opens a page until the test ends. The promise rejects if the browser stops before that. */
async function openInWebKit(url) {
  const path =
    process.env.MINIBROWSER_PATH ??
    globSync('*/webkit2gtk-*/MiniBrowser', { cwd: '/usr/lib', absolute: true })[0];
  if (!path) throw new Error('Install webkit2gtk-driver, or set MINIBROWSER_PATH.');
  const home = folderWith().path;
  const browser = spawn('xvfb-run', ['--auto-servernum', path, url], {
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home, TZ: 'America/Lima' },
    // In a process group of their own, the browser and its display can be ended together.
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  browser.stderr.on('data', (text) => (log += text));
  const closed = once(browser, 'close');
  onTestFinished(async () => {
    if (browser.exitCode === null) process.kill(-browser.pid);
    await closed;
  });
  await closed;
  throw new Error(`WebKit has stopped: ${log}`);
}

test('both entries print dates, numbers and plurals rightly in WebKit', async () => {
  const app = express();
  const posted = new Promise((resolve) => {
    app.post('/results', express.json(), (request, response) => {
      response.end();
      resolve(request.body);
    });
  });
  app.get('/cases', (_, response) => response.json({ locales: LOCALES, rows: ROWS }));
  app.get('/', (_, response) => response.type('text/html; charset=windows-1251').end(PAGE));
  const setHeaders = (response) => response.setHeader('content-type', 'text/javascript');
  for (const folder of ['dist', 'node_modules/handlebars']) {
    app.use(`/${folder}`, express.static(join(ROOT, folder), { setHeaders }));
  }
  const { url } = await serve(app);

  const { main, lite, error } = await Promise.race([posted, openInWebKit(url)]);
  expect(error).toBeUndefined();
  for (const printed of [main, lite]) {
    const rows = ROWS.map(([locale, template], at) => [locale, template, plainSpaces(printed[at])]);
    expect(rows).toEqual(ROWS);
  }
});
