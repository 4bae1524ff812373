// The tools and mail have their libraries in dist/, so an install only brings what the core needs.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { FIVE_PACKAGES, INSTALL_CEILINGS, weightOf } from '../bench/size.mjs';
import { ROOT, writeInto } from '../support/folder';
import { installInto } from '../support/install.mjs';
import { readPage } from '../support/markdown';

const [tarball, bare, full] = ['tarball', 'bare', 'full'].map((name) => inject(name));
const installed = join(bare, 'node_modules/madlib-locale');
const besideTarball = (name) => join(dirname(tarball), name);
const run = (command, args, cwd) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
    env: { ...process.env, NODE_PATH: '' },
  });

test("the dependencies are the core's libraries, and Polyglot's types", () => {
  expect(Object.keys(JSON.parse(readPage('package.json', installed)).dependencies)).toEqual([
    '@types/node-polyglot',
    'accounting',
    'moment',
    'node-polyglot',
    'underscore.string',
  ]);
});

test('an install is little more than those libraries', () => {
  const [ours, five] = [bare, installInto(besideTarball('five'), FIVE_PACKAGES)].map(weightOf);
  expect(ours.packages).toBeLessThanOrEqual(INSTALL_CEILINGS.packages);
  expect(ours.bytes / five.bytes).toBeLessThanOrEqual(INSTALL_CEILINGS.timesTheBytes);
});

test('LICENSES.txt has the name, version and licence of each bundled library', () => {
  const notices = readPage('dist/LICENSES.txt', installed);
  const folder = join(installed, 'dist/libraries');
  const code = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
  // esbuild names each CommonJS module that it bundles by its path.
  const paths = new Set(
    code
      .join('')
      .replaceAll('\\\n', '')
      .match(/(?<=")(node_modules\/(@[^/]+\/)?[^/"]+\/)+/g),
  );
  expect(paths.size).toBeGreaterThan(20);
  for (const path of paths) {
    const { name, version, license } = JSON.parse(readPage(`${path}package.json`));
    expect(notices).toContain(`=== ${name} ${version} (${license}) ===`);
  }
  for (const notice of notices.split(/^=== /m).slice(1)) {
    expect(notice).toMatch(/copyright|\(c\)/i);
    expect(notice).toMatch(/Permission (is hereby|to use)|Redistribution and use/);
  }
});

test.each([[['', '/lite', '/i18next', '/email', '/tools']], [['/tools']]])(
  'the types of %j compile with nothing else installed, and without skipLibCheck',
  (entries) => {
    const code = entries.map(
      (entry, index) => `import * as e${index} from 'madlib-locale${entry}';`,
    );
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'node16',
      target: 'es2022',
      types: [],
    };
    writeInto(bare, {
      'typed/a.cts': code.join('\n'),
      'typed/a.mts': code.join('\n'),
      'typed/tsconfig.json': { compilerOptions },
    });
    expect(run(join(ROOT, 'node_modules/.bin/tsc'), ['-p', 'typed'], bare)).toBe('');
  },
);

function installWithPnpm(name, others) {
  const folder = besideTarball(name);
  mkdirSync(folder);
  writeInto(folder, { 'package.json': { private: true } });
  const flags = ['--config.hoist=false', '--store-dir', besideTarball('pnpm-store')];
  run(
    join(full, 'node_modules/.bin/pnpm'),
    ['add', ...flags, tarball, 'handlebars', ...others],
    folder,
  );
  return folder;
}

const MAIL = `const Renderer = require('madlib-locale/email');
  const template = '<style>i { display: none }</style>{{#extend "layout"}}{{/extend}}<i>x</i>';
  const { html, text } = new Renderer(template, '<p style="top: 0">a</p>', 'p { left: 0 }').renderMail();
  console.log(html.includes('left: 0; top: 0'), text);`;

describe.each([
  ['npm', () => installInto(besideTarball('alone'), [tarball, 'handlebars'])],
  ['pnpm', () => installWithPnpm('alone-pnpm', [])],
])('under %s, with nothing else installed', (_, install) => {
  test('every command and entry works, with one LocaleError', () => {
    const folder = install();
    writeInto(folder, {
      '.gitignore': 'node_modules\n',
      'views/a.hbs': "<p>{{t 'a'}} {{__ 'c'}} Fixed text</p>",
      'app.ts': "const label: string = t('b');",
      'i18n/en.json': { a: '<b>A</b>', b: 'B', unused: 'U' },
      'broken/en.json': '{\n  "a": }',
      'package.json': { 'madlib-locale': { rules: { 'hard-coded-text': 'warning' } } },
      'main.mjs': `import { createRequire } from 'node:module';
        import Handlebars from 'handlebars';
        import manager, { LocaleError } from 'madlib-locale';
        import lite from 'madlib-locale/lite';
        import Renderer from 'madlib-locale/email';
        import adapter from 'madlib-locale/i18next';
        import { check } from 'madlib-locale/tools';
        const require = createRequire(import.meta.url);
        const errors = await Promise.all([
          () => lite.initialize(Handlebars, 'en', 'broken'),
          () => new Renderer(),
          () => adapter.init(),
          () => check('nothing/*.hbs'),
          () => require('madlib-locale/tools').check('nothing/*.hbs'),
        ].map((fail) => Promise.resolve().then(fail).catch((error) => error)));
        console.log(require('madlib-locale') === manager, errors.every((error) => error instanceof LocaleError), errors[0].line);`,
    });
    const command = (name, args) =>
      run(join(folder, 'node_modules/.bin', name), args.split(' '), folder);
    const madlib = (args) => command('madlib-locale', args);

    expect(run(process.execPath, ['main.mjs'], folder)).toBe('true true 2\n');
    madlib('extract views --code app.ts --locales en,de --prune');
    madlib('export todo.csv');
    writeInto(folder, { 'done.csv': 'key,de\na,<b>Ä</b>\nb,Be\n' });
    madlib('import done.csv');
    madlib('pseudo');
    expect(JSON.parse(readPage('i18n/de.json', folder))).toMatchObject({
      a: '<b>Ä</b>',
      b: 'Be',
    });
    expect(madlib('check views --code app.ts')).toContain('Fixed text');
    command('i18n-collect', 'views/a.hbs collected.json');
    expect(readPage('collected.json', folder)).toContain('"c"');
  });
});

test('under pnpm, mail and workbooks find their optional peers', () => {
  const folder = installWithPnpm('peers-pnpm', ['juice@11', 'html-to-text', 'write-excel-file']);
  writeInto(folder, { 'mail.js': MAIL, 'i18n/en.json': { a: 'A' }, 'i18n/de.json': { a: null } });
  expect(run(process.execPath, ['mail.js'], folder)).toBe('true a\n');
  expect(
    run(join(folder, 'node_modules/.bin/madlib-locale'), ['export', 'a.xlsx'], folder),
  ).toContain('1 row');
});

test.each([
  [
    'esbuild',
    join(ROOT, 'node_modules/.bin/esbuild'),
    './mail.js --bundle --platform=node --outfile=out/main.js',
  ],
  ['webpack', join(full, 'node_modules/.bin/webpack'), '--config mail.config.js'],
])('a server that bundles mail with %s runs without node_modules', (name, bundler, args) => {
  const settings = {
    mode: 'production',
    target: 'node',
    entry: './mail.js',
    optimization: { minimize: false },
    output: { path: join(full, 'out') },
  };
  writeInto(full, {
    'mail.js': MAIL,
    'mail.config.js': `module.exports = ${JSON.stringify(settings)};`,
  });
  run(bundler, args.split(' '), full);
  const elsewhere = besideTarball(`bundled-by-${name}`);
  writeInto(elsewhere, { 'main.js': readPage('out/main.js', full) });
  expect(run(process.execPath, ['main.js'], elsewhere)).toBe('true a\n');
});

test('webpack finds every library of the tools, except for optional peers', () => {
  writeInto(bare, { 'tools.js': "require('madlib-locale/tools');" });
  const config = {
    mode: 'none',
    target: 'node',
    entry: './tools.js',
    output: { path: besideTarball('tools') },
  };
  writeInto(bare, { 'tools.config.js': `module.exports = ${JSON.stringify(config)};` });
  const webpack = join(full, 'node_modules/.bin/webpack');
  const { warnings, modules } = JSON.parse(
    run(webpack, ['--config', 'tools.config.js', '--json'], bare),
  );
  expect(modules.map(({ name }) => name).join()).toContain('tinyglobby');
  const ours = warnings.filter(({ moduleName }) => moduleName.includes('madlib-locale/dist'));
  const messages = ours.map(({ message }) => message);
  expect(messages.filter((message) => !/(read|write)-excel-file/.test(message))).toEqual([]);
});
