// The applications are the files of docs/browsers.md, built against the installed tarball.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import express from 'express';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { ROOT, writeInto } from '../support/folder';
import { filesOf, readPage } from '../support/markdown';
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

const FILES = filesOf('docs/browsers.md');
beforeAll(() => writeInto(app, { ...FILES, 'i18n/en-GB.json': {} }));

/** An app for the bundlers that have no sample of their own with moment. */
const appWith = (momentLocale) => `import Handlebars from 'handlebars';
import localeManager from 'madlib-locale';
import '${momentLocale}';
localeManager.initialize(Handlebars, 'nl-NL').then(() => {
  document.body.innerHTML = Handlebars.compile(${JSON.stringify(FILES['day.hbs'])})({ date: '2024-03-06' });
});`;

/** The import that the docs' table gives for a bundler. */
const momentLocaleFor = (bundler) =>
  new RegExp(`^\\|[^|]*${bundler}[^|]*\\| \`import '(.*)'`, 'm').exec(
    readPage('docs/browsers.md'),
  )[1];

const installedTool = (name, ...args) =>
  execFileSync(join(app, 'node_modules/.bin', name), args, { cwd: app, stdio: 'pipe' });

function buildLikeWebpack(name, configuration, change) {
  rmSync(join(app, 'dist'), { recursive: true, force: true });
  writeInto(app, {
    [`${name}.config.js`]: configuration,
    'webpack-app.js': change(FILES['webpack-app.js']),
  });
  installedTool(name);
  expect(readFileSync(join(app, 'dist/main.js'), 'utf8')).not.toContain('понедельник');
  return pageWith('dist/main.js');
}

/** Each build gets a function that may change the app's code, and gives the HTML of the page. */
const BUILDS = {
  browserify: (change) => {
    writeInto(app, { 'browserify-app.js': change(FILES['browserify-app.js']) });
    tool('browserify', '-t', 'hbsfy', 'browserify-app.js', '-o', 'browserify.js');
    return pageWith('browserify.js');
  },
  webpack: (change) => buildLikeWebpack('webpack', FILES['webpack.config.js'], change),
  Rspack: (change) =>
    buildLikeWebpack(
      'rspack',
      FILES['webpack.config.js'].replace("'webpack'", "'@rspack/core'"),
      change,
    ),
  Vite: (change) => {
    writeInto(app, {
      'vite/main.js': change(appWith(momentLocaleFor('Vite'))),
      'vite/index.html': '<meta charset="utf-8"><script type="module" src="main.js"></script>',
    });
    tool('vite', 'build', 'vite', '--base', '/vite/dist/');
    return readFileSync(join(app, 'vite/dist/index.html'), 'utf8');
  },
  esbuild: (change) => {
    writeInto(app, { 'esbuild-app.mjs': change(appWith(momentLocaleFor('esbuild'))) });
    tool('esbuild', 'esbuild-app.mjs', '--bundle', '--outfile=esbuild.js');
    return pageWith('esbuild.js');
  },
};
const IN_DUTCH = 'woensdag 6 maart 2024, 06-03-2024';

describe.each(Object.entries(BUILDS))('%s', (_, build) => {
  test('bundles the main entry, with the moment data that the app imports', async () => {
    const page = await visit(await build((code) => code));
    await textOf(page, 'body').toBe(IN_DUTCH);
  });

  test('bundles the lite entry, which prints a pattern as medium', async () => {
    const toLite = (code) =>
      code.replace("'madlib-locale'", "'madlib-locale/lite'").replace(/.*'moment\/.*/, '');
    await textOf(await visit(await build(toLite)), 'body').toBe('6 mrt 2024, 6 mrt 2024');
  });
});

test("a script tag uses the page's moment", async () => {
  await textOf(await visit(FILES['script-tag.html']), 'body').toBe(IN_DUTCH);
});

test('a module script needs no bundler', async () => {
  await textOf(await visit(FILES['module.html']), 'body').toBe('6 maart 2024');
});

test("a worker loads a locale, and formats the browser's own Temporal values", async () => {
  writeInto(app, {
    'worker.mjs': `import manager from './node_modules/madlib-locale/dist/madlib-locale.lite.min.mjs';
      await manager.initialize({ registerHelper() {} }, 'nl-NL');
      const days = [Temporal.PlainDate.from('2024-03-06'), Temporal.Instant.from('2024-03-06T23:30Z')];
      postMessage(days.map((day) => manager.getLocale().date('long', day)).join());`,
    'start-worker.js': `new Worker('worker.mjs', { type: 'module' }).onmessage = ({ data }) => document.body.append(data);`,
  });
  await textOf(await visit(pageWith('start-worker.js')), 'body').toBe('6 maart 2024,7 maart 2024');
});

test('Rollup bundles a Backbone view', async () => {
  writeInto(app, {
    'view.mjs': `import Backbone from 'backbone';
      import localeManager from 'madlib-locale/lite';
      const view = new (Backbone.View.extend({
        render: () => (document.body.innerHTML = Handlebars.compile("{{M 'EUR' 5}}")()),
      }))();
      view.listenTo(Backbone, 'locale', view.render);
      localeManager.onChange(() => Backbone.trigger('locale'));
      localeManager.initialize(Handlebars, 'nl-NL');`,
  });
  const plugins = ['-p', 'node-resolve={browser:true}', '-p', 'commonjs'];
  installedTool('rollup', 'view.mjs', '-f', 'iife', '-o', 'rollup.js', ...plugins);
  const page = await visit(pageWith('node_modules/handlebars/dist/handlebars.js', 'rollup.js'));
  await textOf(page, 'body').toMatch(/^€\s5,00$/);
});

test("without moment's data, L and l order a date as they do in Node, or give a warning", async () => {
  const files = readdirSync(join(app, 'node_modules/moment/locale')).map((file) =>
    file.slice(0, -3),
  );
  const names = [...files, 'en-ZA', 'es-PR', 'fr-BE', 'sv-FI', 'zh-Hant-HK', 'zh-SG'];
  /** For each name, the date with its digits alone, or `null` if there was a problem. */
  const printAll = async (manager, Handlebars, all) => {
    const results = {};
    await manager.initialize(Handlebars, 'en', { load: () => ({}), onProblem: () => '' });
    for (const name of all) {
      manager.addLocale({ name, formatting: { datetime: { f: 'L l' } } });
      results[name] = manager.getLocale(name).date('f', '2026-11-25').match(/\d+/g);
    }
    return results;
  };
  const scripts = ['handlebars/dist/handlebars.js', 'madlib-locale/dist/madlib-locale.min.js'];
  const page = await visit(pageWith(...scripts.map((file) => `node_modules/${file}`)));
  const inBrowser = await page.evaluate(
    `(${printAll})(localeManager, Handlebars, ${JSON.stringify(names)})`,
  );
  const installed = createRequire(`${app}/`);
  const inNode = await printAll(installed('madlib-locale'), installed('handlebars'), names);

  const silent = names.filter((name) => inBrowser[name]);
  expect(silent).toEqual(expect.arrayContaining(['es-us', 'zh-hk', 'fa', 'af']));
  expect(silent.filter((name) => String(inBrowser[name]) !== String(inNode[name]))).toEqual([]);
});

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
