// The single-page app of docs/browsers.md, made from the text of that page.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { writeInto } from '../support/folder';
import { filesOf, readPage } from '../support/markdown';
import { textOf, useBrowser } from './browser';
import { projectWith } from './pack';

const { 'src/i18n/is.json': ICELANDIC, ...FILES } = filesOf('docs/browsers.md');
const DUTCH = /Je bestelling\s+3 artikelen, €\s1\.234,50, 6 maart 2026/;
const TITLES = { en: 'Your order', nl: 'Je bestelling', ar: 'طلبك' };
const open = useBrowser();

let root;
let vite;
beforeAll(async () => {
  root = projectWith(inject('tarball'), 'vite-app', [
    'vite',
    'typescript',
    'vitest@4',
    '@formatjs/intl-numberformat',
    '@formatjs/intl-datetimeformat',
  ]);
  writeInto(root, FILES);
  vite = await import(pathToFileURL(createRequire(`${root}/`).resolve('vite')));
});

const run = (name, ...args) =>
  execFileSync(join(root, 'node_modules/.bin', name), args, {
    cwd: root,
    encoding: 'utf8',
    stdio: 'pipe',
  });
const languageOf = (page) => page.$eval('html', ({ lang, dir }) => `${lang} ${dir}`);
const LOOPBACK = { host: '127.0.0.1', port: 0 };

/** Builds the app for the sub-path /shop/. */
function build(outDir, files = {}) {
  writeInto(root, { ...FILES, ...files });
  run('vite', 'build', '--base', '/shop/', '--outDir', outDir);
  writeInto(root, FILES);
}

/** Serves a build for the length of one test, and gives the URL of a deep route in it. */
async function deepRouteOf(outDir) {
  const server = await vite.preview({
    root,
    base: '/shop/',
    build: { outDir },
    preview: { ...LOOPBACK, headers: { 'Content-Security-Policy': "default-src 'self'" } },
    logLevel: 'error',
  });
  onTestFinished(() => server.close());
  return `${server.resolvedUrls.local[0]}item/3`;
}

describe('on the newest TypeScript', () => {
  test('the app compiles, also with eager locales', () => {
    writeInto(root, {
      'src/eager.ts': FILES['src/main.ts'].replace(".json')", ".json', { eager: true })"),
    });
    expect(run('tsc')).toBe('');
  });

  test('a misspelt option is blamed by its name', () => {
    writeInto(root, {
      'src/typo.ts': FILES['src/main.ts'].replace('fallbackLocale', 'fallbackLng'),
    });
    const stdout = expect.stringMatching(/'fallbackLng' does not exist in type 'LocaleOptions'/);
    onTestFinished(() => rmSync(join(root, 'src/typo.ts')));
    expect(() => run('tsc')).toThrow(expect.objectContaining({ stdout }));
  });
});

test('the recipe tests the app with vitest, and notices a missing phrase', () => {
  const recipe = { 'src/page.test.ts': filesOf('docs/recipes.md')['src/page.test.ts'] };
  writeInto(root, recipe);
  onTestFinished(() => writeInto(root, FILES));
  expect(run('vitest', 'run', '--no-color')).toMatch(/Tests +1 passed/);
  writeInto(root, { 'src/i18n/nl.json': FILES['src/i18n/nl.json'].replace('title', 'titel') });
  expect(() => run('vitest', 'run')).toThrow(/"title": unknown phrase/);
});

describe('a language that Chromium lacks', () => {
  const { phrases } = JSON.parse(ICELANDIC);
  /** Builds the app for one language, and gives its page and its warnings. */
  async function show(name, file, change = (code) => code) {
    const code = FILES['src/main.ts']
      .replace("['en', 'nl', 'ar']", `['${name}']`)
      .replace('{ load,', '{ load, strict: true,');
    build('lacking', { 'src/main.ts': change(code), [`src/i18n/${name}.json`]: file });
    rmSync(join(root, `src/i18n/${name}.json`));
    const warnings = [];
    return { page: await open(await deepRouteOf('lacking'), { locale: name, warnings }), warnings };
  }

  test.each([
    ['is', 'March 6, 2026', 'Icelandic'],
    ['kk', '2026 M03 6', 'Kazakh'],
  ])('%s prints %s, with one warning', async (name, date, language) => {
    const { page, warnings } = await show(name, phrases);
    await textOf(page, 'p').toContain(date);
    expect(warnings).toEqual([
      expect.stringMatching(`no data for ${language}.*locale file.*FormatJS`),
    ]);
  });

  test.each([
    [
      'formats in its file',
      ICELANDIC,
      (code) =>
        `import 'moment/dist/locale/is.js';\n${code.replace('madlib-locale/lite', 'madlib-locale')}`,
    ],
    ["FormatJS's polyfills", phrases, (code) => `import './polyfills';\n${code}`],
  ])('is right with %s', async (_, file, change) => {
    const { page, warnings } = await show('is', file, change);
    await textOf(page, 'p').toMatch(/^3 vörur, 1\.234,50\s(€|EUR), 6\. mars 2026$/);
    expect(warnings).toEqual([]);
  });
});

test("the commands check the app with the page's settings", () => {
  const settings = /`("madlib-locale": .*)`/.exec(readPage('docs/browsers.md'))[1];
  writeInto(root, {
    'package.json': {
      ...JSON.parse(readPage('package.json', root)),
      ...JSON.parse(`{${settings}}`),
    },
  });
  expect(run('madlib-locale', 'check')).toContain('0 errors, 0 warnings');
  onTestFinished(() => writeInto(root, FILES));
  writeInto(root, { 'src/page.hbs': "{{t 'absent'}}" });
  expect(() => run('madlib-locale', 'check')).toThrow();
});

test('the dev server shows the app, and picks up an edited locale file', async () => {
  const server = await vite.createServer({ root, server: LOOPBACK, logLevel: 'error' });
  onTestFinished(() => server.close().then(() => writeInto(root, FILES)));
  await server.listen();
  const page = await open(server.resolvedUrls.local[0], { locale: 'nl-BE' });
  await textOf(page, 'main').toMatch(DUTCH);
  writeInto(root, { 'src/i18n/nl.json': FILES['src/i18n/nl.json'].replace('Je ', 'Uw ') });
  await textOf(page, 'h1').toBe('Uw bestelling');
});

describe('a production build under a sub-path, opened at a deep route', () => {
  beforeAll(() => build('dist'));

  test('switches to a right-to-left language, and remembers it', async () => {
    const page = await open(await deepRouteOf('dist'));
    await textOf(page, 'main').toContain('3 items, €1,234.50, March 6, 2026');
    expect(await languageOf(page)).toBe('en ltr');
    await page.selectOption('select', 'ar');
    await textOf(page, 'h1').toBe('طلبك');
    await page.reload();
    await textOf(page, 'h1').toBe('طلبك');
    expect([await languageOf(page), await page.inputValue('select')]).toEqual(['ar rtl', 'ar']);
  });

  test("takes the browser's language if the saved one no longer exists", async () => {
    const page = await open(await deepRouteOf('dist'), {
      locale: 'nl-NL',
      storage: { language: 'sv' },
    });
    await textOf(page, 'main').toMatch(DUTCH);
  });

  describe.each(Object.keys(TITLES))('for a reader of %s', (reader) => {
    const chunkOf = (name) => new RegExp(`/assets/${name}-`);

    test.each(Object.keys(TITLES))('starts although the file of %s is lost', async (lost) => {
      const page = await open(await deepRouteOf('dist'), {
        locale: reader,
        blocked: chunkOf(lost),
      });
      const shown = [reader, 'en', 'nl'].find((name) => name !== lost);
      await textOf(page, 'h1').toBe(TITLES[shown]);
      expect(await page.inputValue('select')).toBe(shown);

      // The third language works, even if the fallback is the lost one.
      const other = Object.keys(TITLES).find((name) => name !== lost && name !== shown);
      await page.selectOption('select', other);
      await textOf(page, 'h1').toBe(TITLES[other]);
      await page.selectOption('select', lost);
      await expect.poll(() => page.inputValue('select')).toBe(other);
      await page.reload();
      await textOf(page, 'h1').toBe(TITLES[other]);
    });

    const notYetLoaded = ['nl', 'ar'].filter((name) => name !== reader);
    test.each(notYetLoaded)('stays as it is if %s is lost during a switch', async (lost) => {
      const page = await open(await deepRouteOf('dist'), { locale: reader });
      await textOf(page, 'h1').toBe(TITLES[reader]);
      await page.route(chunkOf(lost), (route) => route.abort());
      await page.selectOption('select', lost);
      await expect.poll(() => page.inputValue('select')).toBe(reader);
      expect(await page.innerText('h1')).toBe(TITLES[reader]);
      expect(await page.evaluate(() => localStorage.getItem('language'))).toBe(null);
    });
  });

  test('weighs less than 29 kB, with Handlebars and every locale', () => {
    const assets = readdirSync(join(root, 'dist/assets'));
    const sizes = assets.map(
      (name) => gzipSync(readFileSync(join(root, 'dist/assets', name))).length,
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(29_000);
  });

  test('works with eager locales', async () => {
    build('eager', {
      'src/main.ts': FILES['src/main.ts'].replace(".json')", ".json', { eager: true })"),
    });
    await textOf(await open(await deepRouteOf('eager'), { locale: 'nl' }), 'main').toMatch(DUTCH);
  });

  test('fetches locale files from public/', async () => {
    build('public-app', {
      'src/main.ts': FILES['src/from-public.ts'],
      'public/i18n/nl.json': FILES['src/i18n/nl.json'],
    });
    await textOf(await open(await deepRouteOf('public-app')), 'body').toMatch(DUTCH);
  });

  test('names the absolute URL and the remedy if the default location misses', async () => {
    const code = `import Handlebars from 'handlebars/runtime';
      import manager from 'madlib-locale/lite';
      manager.initialize(Handlebars, 'nl').catch((error) => (document.body.textContent = error.message));`;
    build('lost', { 'src/main.ts': code });
    const url = await deepRouteOf('lost');
    const page = await open(url);
    await textOf(page, 'body').toContain(new URL('/shop/item/i18n/nl.json', url).href);
    await textOf(page, 'body').toContain("an absolute one, such as '/i18n'");
  });
});
