// The single-page app of docs/browsers.md, made from the text of that page.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { writeInto } from '../support/folder';
import { filesOf } from '../support/markdown';
import { textOf, useBrowser } from './browser';
import { projectWith } from './pack';

const FILES = filesOf('docs/browsers.md');
const DUTCH = /Je bestelling\s+3 artikelen, €\s1\.234,50, 6 maart 2026/;
const open = useBrowser();

let root;
let vite;
beforeAll(async () => {
  root = projectWith(inject('tarball'), 'vite-app', ['vite', 'typescript', '@types/node@20']);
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
    preview: LOOPBACK,
    logLevel: 'error',
  });
  onTestFinished(() => server.close());
  return `${server.resolvedUrls.local[0]}item/3`;
}

describe('on the newest TypeScript', () => {
  const FLAGS =
    '--strict --noEmit --skipLibCheck --target es2022 --module esnext --moduleResolution bundler';
  const compile = (...files) => run('tsc', ...FLAGS.split(' '), 'src/env.d.ts', ...files);

  test('the app compiles, also with eager locales', () => {
    writeInto(root, {
      'src/eager.ts': FILES['src/main.ts'].replace(".json')", ".json', { eager: true })"),
    });
    expect(compile('src/main.ts', 'src/eager.ts', 'src/from-public.ts', 'vite.config.mts')).toBe(
      '',
    );
  });

  test('a misspelt option is blamed by its name', () => {
    writeInto(root, {
      'src/typo.ts': FILES['src/main.ts'].replace('{ load:', "{ fallbackLng: 'en', load:"),
    });
    const stdout = expect.stringMatching(/'fallbackLng' does not exist in type 'LocaleOptions'/);
    expect(() => compile('src/typo.ts')).toThrow(expect.objectContaining({ stdout }));
  });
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
