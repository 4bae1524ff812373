import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { ROOT, runNode, writeInto } from '../support/folder';
import { deadLinksOf, pagesIn } from '../support/markdown';

const [tarball, bare, full] = ['tarball', 'bare', 'full'].map((name) => inject(name));

function run(command, args, cwd) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}
const tool = (name, args, cwd) => run(join(ROOT, 'node_modules/.bin', name), args, cwd);
const evaluate = (code, cwd) => run(process.execPath, ['--input-type=module', '-e', code], cwd);

describe.each([
  [
    'require',
    (name) => `(await import('node:module')).createRequire(process.cwd() + '/')('${name}')`,
  ],
  ['import', (name) => `await import('${name}').then((module) => module.default ?? module)`],
])('under %s', (_, load) => {
  const code = `const attempt = (use) => { try { console.log(use()); } catch (e) { console.log(e.message); } };
    const [adapter, Renderer] = [${load('madlib-locale/i18next')}, ${load('madlib-locale/email')}];
    const tools = ${load('madlib-locale/tools')};
    attempt(() => adapter.init().compile('{{_price 1}}')());
    attempt(() => new Renderer('{{nfb 42}}').render());
    attempt(() => new Renderer('<p>', '', 'p { top: 0 }').render());
    attempt(() => new Renderer('<p>a</p>').renderMail().text);
    attempt(() => tools.extractKeys('{{t "key"}}').calls[0].key);`;

  test('each entry works', () => {
    expect(evaluate(code, full)).toBe('€1.00\n42B\n<p style="top: 0;"></p>\na\nkey\n');
  });

  test('a missing peer is named with its install command', () => {
    expect(evaluate(code, bare).replace(/^Could not load .* Run: /gm, '')).toBe(
      'npm install i18next\n42B\nnpm install juice\nnpm install html-to-text\nkey\n',
    );
  });
});

test.each(['madlib-locale', 'i18n-collect'])('the command %s is installed', (name) => {
  expect(run(join(bare, 'node_modules/.bin', name), ['--help'], bare)).toContain(`Usage: ${name}`);
});

test('a server bundled into one file starts', () => {
  writeInto(bare, {
    'server.js': "console.log(require('madlib-locale').negotiate('nl', ['nl-NL']))",
  });
  tool('esbuild', ['server.js', '--bundle', '--platform=node', '--outfile=server.out.js'], bare);
  expect(runNode(['server.out.js'], bare).stdout).toBe('nl-NL\n');
});

test('a server bundled into an ES module needs no banner to read its files', () => {
  writeInto(bare, {
    'lang/nl.json': { hi: 'Hoi' },
    'server.mjs': `import Handlebars from 'handlebars';
      import manager from 'madlib-locale';
      await manager.initialize(Handlebars, 'nl', 'lang');
      console.log(Handlebars.compile('{{t "hi"}}')());`,
  });
  const flags = ['--bundle', '--platform=node', '--format=esm', '--outfile=server.out.mjs'];
  tool('esbuild', ['server.mjs', ...flags], bare);
  expect(runNode(['server.out.mjs'], bare)).toMatchObject({ stdout: 'Hoi\n', stderr: '' });
});

test.each(['--esModuleInterop', '--allowSyntheticDefaultImports'])(
  'both kinds of import work in CommonJS compiled with %s',
  (flag) => {
    const code = `import * as all from 'madlib-locale';
      import manager from 'madlib-locale';
      import * as allOfAdapter from 'madlib-locale/i18next';
      import adapter from 'madlib-locale/i18next';
      import * as allOfEmail from 'madlib-locale/email';
      import Renderer from 'madlib-locale/email';
      import * as allOfTools from 'madlib-locale/tools';
      import tools from 'madlib-locale/tools';
      all.addLocale({ name: 'nl', phrases: { a: null } });
      all.initialize(require('handlebars'), 'nl').then(() => {
        console.log(all.locale?.name, manager.getLocaleName(), adapter.reset(), allOfAdapter.reset());
        console.log(Renderer === allOfEmail.Renderer, tools.check === allOfTools.check);
      });
      declare const require: any;`;
    writeInto(full, { 'imports.ts': code });
    tool(
      'tsc',
      [flag, '--module', 'commonjs', '--target', 'es2022', '--skipLibCheck', 'imports.ts'],
      full,
    );
    expect(run(process.execPath, ['imports.js'], full)).toBe('nl nl true true\ntrue true\n');
  },
);

test('the types work in a strict project, under import and require', () => {
  const code = `import Handlebars from 'handlebars';
    import i18next from 'i18next';
    import manager, { createLocaleManager, LocaleError, type Locale } from 'madlib-locale';
    import Default, { Renderer } from 'madlib-locale/email';
    import { configure, init, reset, type PriceFormatConfiguration, type TimeZone } from 'madlib-locale/i18next';
    import lite from 'madlib-locale/lite';
    import { check } from 'madlib-locale/tools';
    interface User { name: string }
    declare const user: User;
    lite.getLocale().translate('hi', user);
    lite.getLocale().number(1, undefined, { style: 'percent' });
    const language: 'en' | 'nl' | undefined = lite.negotiate([null, 'nl'], ['en', 'nl']);
    lite.initialize(Handlebars, language ?? 'en', { load: (name): unknown => name.length });
    new Renderer('', null, null, { localeManager: lite });
    manager.initialize(Handlebars, 'en').then((it) => it.name, (error) => error instanceof LocaleError).done();
    const locale: Locale = createLocaleManager().getLocale();
    // @ts-expect-error A name is text.
    manager.setLocale(locale.money('EUR', 1).length);
    const renderers: Default[] = [new Renderer('', null, null, { localeManager: manager }), new Default('')];
    renderers.map((it) => it.renderMail({}, { locale: 'nl' }).subject.length);
    init(Handlebars, i18next).compile(String(configure('all', 'PriceFormat', { currency: 'USD' })));
    const rows: PriceFormatConfiguration[] = [['en', 'PriceFormat', { currency: 'USD' }, 'usd']];
    const [isDone, zone]: [true, TimeZone] = [reset(), String(configure(rows))];
    init(Handlebars, i18next, { escapeValue: false });
    new Renderer('', '', '', { zone } as object);
    createLocaleManager().initialize(Handlebars, 'en', {
      locales: ['nl'],
      fromContext: (root) => ({ locale: root.user.language }),
      load: async () => ({ default: { hi: 'Hello', later: null } }),
    });
    check('*.hbs').then(({ findings }) => findings[0].line);`;
  writeInto(full, { 'types.cts': code, 'types.mts': code });
  const flags = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022'];
  tool('tsc', [...flags, 'types.cts', 'types.mts'], full);
});

test('publint and attw are clean', () => {
  tool('publint', ['run', tarball, '--strict']);
  // The script-tag builds are for pages, and have no types.
  tool('attw', [tarball, '--entrypoints', '.', 'lite', 'i18next', 'email', 'tools']);
});

test('the tarball holds only what users need', () => {
  const files = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' }).trim().split('\n');
  expect(files.filter((file) => !/^package\/(dist|docs)\//.test(file)).sort()).toEqual(
    ['CHANGELOG.md', 'LICENSE', 'README.md', 'i18next.js', 'lite.js', 'package.json'].map(
      (file) => `package/${file}`,
    ),
  );
});

test('the installed README and docs have no dead link', () => {
  const installed = join(bare, 'node_modules/madlib-locale');
  expect(pagesIn(installed).length).toBeGreaterThan(10);
  expect(pagesIn(installed).flatMap((page) => deadLinksOf(page, installed))).toEqual([]);
});
