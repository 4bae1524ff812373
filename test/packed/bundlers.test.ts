// The applications are the files of docs/browsers.md, built against the installed tarball.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import express from 'express';
import { beforeAll, expect, inject, test } from 'vitest';
import webpack from 'webpack';
import { ROOT, writeInto } from '../support/folder';
import { filesOf } from '../support/markdown';
import { serve } from '../support/server';
import { textOf, useBrowser } from './browser';

const app = inject('full');
const open = useBrowser();
const tool = (name, ...args) =>
  execFileSync(join(ROOT, 'node_modules/.bin', name), args, { cwd: app, stdio: 'pipe' });
const pageWith = (...scripts) =>
  `<!doctype html><meta charset="utf-8"><body>${scripts.map((src) => `<script src="${src}"></script>`).join('')}`;

async function visit(html) {
  const { url } = await serve(
    express()
      .use(express.static(app))
      .get('/page', (_, reply) => reply.send(html)),
  );
  return open(`${url}/page`);
}

beforeAll(() => {
  const formatting = { datetime: { day: 'dddd D MMMM YYYY', numeric: 'L' } };
  const locales = ['en-GB', 'nl-NL'].map((name) => [`i18n/${name}.json`, { name, formatting }]);
  writeInto(app, { ...filesOf('docs/browsers.md'), ...Object.fromEntries(locales) });
});

const BUILDS = {
  'browserify with hbsfy': () => {
    tool('browserify', '-t', 'hbsfy', 'main.js', '-o', 'browserify.js');
    return pageWith('browserify.js');
  },
  webpack: async () => {
    // The configuration gets webpack from this project.
    const module = {};
    const source = readFileSync(join(app, 'webpack.config.js'), 'utf8');
    new Function('module', 'require', source)(module, createRequire(import.meta.url));
    const stats = await new Promise((resolve, reject) => {
      webpack(
        { ...module.exports, context: app, output: { path: app, filename: 'webpack.js' } },
        (error, result) => (error ? reject(error) : resolve(result.toJson())),
      );
    });
    expect(stats.errors).toEqual([]);
    expect(readFileSync(join(app, 'webpack.js'), 'utf8')).not.toContain('понедельник');
    return pageWith('webpack.js');
  },
  Vite: () => {
    const main = readFileSync(join(app, 'main.mjs'), 'utf8').replace(
      'moment/locale',
      'moment/dist/locale',
    );
    writeInto(app, {
      'vite/main.js': main,
      'vite/index.html': '<meta charset="utf-8"><script type="module" src="main.js"></script>',
    });
    tool('vite', 'build', 'vite', '--base', '/vite/dist/');
    return readFileSync(join(app, 'vite/dist/index.html'), 'utf8');
  },
  esbuild: () => {
    tool('esbuild', 'main.mjs', '--bundle', '--outfile=esbuild.js');
    return pageWith('esbuild.js');
  },
  'a script tag': () => readFileSync(join(app, 'index.html'), 'utf8'),
};

test.each(Object.keys(BUILDS))(
  '%s: switches to Dutch, with the moment data that it imports',
  async (name) => {
    await textOf(await visit(await BUILDS[name]()), 'body').toBe(
      'woensdag 6 maart 2024, 06-03-2024',
    );
  },
);

test('AMD: names come from Intl without moment data, and a pattern that needs it says so', async () => {
  const page = await visit(pageWith('node_modules/requirejs/require.js'));
  const cases = [
    ['ru', 'dd D MMMM', 'ср 6 марта'],
    ['pl', 'MMMM YYYY', 'marzec 2024'],
    ['fi', 'dddd D. MMMM', 'keskiviikko 6. maaliskuuta'],
    ['ja', 'MMMM D', '3月 6'],
    ['fa', 'D MMMM YYYY', '6 مارس 2024'],
    ['en-GB', 'dd Do MMM [Last] a', 'We 6th Mar Last am'],
    ['en-AU', 'L', '06/03/2024'],
    ['de', 'LLLL', 'Mittwoch, 6. März 2024 um 00:00'],
    ['en-AU', 'w', expect.stringContaining("Import 'moment/locale/en-au'")],
    ['zh-Hant', 'Do', expect.stringContaining("Import 'moment/locale/zh-tw'")],
  ];
  const printed = await page.evaluate(
    async (rows) => {
      const modules = ['madlib-locale/dist/madlib-locale.min', 'handlebars/dist/handlebars'];
      const [manager, Handlebars] = await new Promise((resolve) => {
        window.requirejs(
          modules.map((name) => `node_modules/${name}`),
          (...loaded) => resolve(loaded),
        );
      });
      await manager.initialize(Handlebars, 'en-GB', './i18n', {
        onProblem: ({ message }) => message,
      });
      return rows.map(([name, f]) => {
        manager.addLocale({ name, formatting: { datetime: { f } } });
        return manager.getLocale(name).date('f', '2024-03-06');
      });
    },
    cases.map((row) => row.slice(0, 2)),
  );
  expect(printed).toEqual(cases.map((row) => row[2]));
});

test('the RequireJS optimiser takes the AMD build', async () => {
  writeInto(app, {
    'amd.js': `require(['node_modules/madlib-locale/dist/madlib-locale.min'], function (manager) {
      manager.addLocale({ name: 'nl' });
      document.body.innerHTML = manager.getLocale('nl').money('ved', 1);
    });`,
  });
  const flags = ['baseUrl=.', 'name=amd', 'out=amd.out.js', 'optimize=none'];
  const output = execFileSync(join(app, 'node_modules/.bin/r.js'), ['-o', ...flags], { cwd: app });
  expect(String(output)).not.toMatch(/anonymous|error/i);
  const page = await visit(pageWith('node_modules/requirejs/require.js', 'amd.out.js'));
  await textOf(page, 'body').toMatch(/^VED\s1,00$/);
});

const I18NEXT_APP = `i18next.init({ lng: 'de', resources: { de: { translation: { a: 'Am' } } } });
  document.body.innerHTML = HandlebarsI18n.init().compile('{{__ "a"}} {{_date 0 month="long"}}')();`;

test.each([
  [
    'require',
    "const i18next = require('i18next'), HandlebarsI18n = require('madlib-locale/i18next');",
  ],
  ['import', "import i18next from 'i18next'; import HandlebarsI18n from 'madlib-locale/i18next';"],
])("the i18next entry finds a bundle's i18next under %s", async (_, head) => {
  writeInto(app, { 'adapter.js': head + I18NEXT_APP });
  tool('esbuild', 'adapter.js', '--bundle', '--outfile=adapter.out.js');
  await textOf(await visit(pageWith('adapter.out.js')), 'body').toBe('Am Januar');
});

test.each([
  ['a script tag', () => 'node_modules/madlib-locale/dist/handlebars-i18n.min.js'],
  [
    'browserify',
    () => {
      const adapter = "const adapter = require('madlib-locale/i18next');";
      writeInto(app, {
        'old.js': `${adapter} window.HandlebarsI18n = { init: () => adapter.init(null, i18next) };`,
      });
      tool('browserify', 'old.js', '--exclude', 'i18next', '-o', 'old.out.js');
      return 'old.out.js';
    },
  ],
])("the i18next entry serves %s with the page's i18next", async (_, build) => {
  writeInto(app, { 'page.js': I18NEXT_APP });
  const libraries = ['handlebars/dist/handlebars.js', 'i18next/dist/umd/i18next.js'];
  const html = pageWith(...libraries.map((file) => `node_modules/${file}`), build(), 'page.js');
  await textOf(await visit(html), 'body').toBe('Am Januar');
});
