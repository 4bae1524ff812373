import { extract, importSheet } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/folder';
import { csvOf } from '../support/sheets';

const numbered = (size, entryOf) =>
  Object.fromEntries(Array.from({ length: size }, (_, index) => entryOf(index)));
const linesOf = (text) => text.split('\n').filter(Boolean);

const project = (files) =>
  folderWith({
    'views/a.hbs': "{{t 'a'}}",
    'src/a.js': '',
    'i18n/en.json': { a: 'x' },
    'i18n/de.json': { a: 'x' },
    'done.csv': 'key,en,de\na,x,x',
    'package.json': { 'madlib-locale': { templates: 'views', code: 'src' } },
    ...files,
  });

describe('many notices of a kind', () => {
  const minified = (size) => numbered(size, (index) => [`src/${index}.min.js`, '']);

  test.each([[['check']], [['extract']], [['export', 'a.csv']], [['import', 'done.csv']]])(
    'become one line in %j, and --verbose lists them',
    async (args) => {
      const folder = project({ ...minified(11), 'i18n/index.json': {} });
      expect(linesOf((await folder.madlib(...args)).stderr)).toEqual([
        'i18n/index.json: skipped, as it is not a locale file.',
        '11 files were skipped, as they are minified; --verbose lists them.',
      ]);
      const { stderr } = await folder.madlib(...args, '--verbose');
      expect(stderr.match(/\.min\.js: skipped, as it is minified/g)).toHaveLength(11);
    },
  );

  test('are listed up to ten, and always in the result of a function', async () => {
    const folder = project(minified(10));
    expect(linesOf((await folder.madlib('check')).stderr)).toHaveLength(10);
    folder.write(minified(11));
    const options = { code: `${folder.path}/src`, dir: `${folder.path}/i18n` };
    const all = Array(11).fill(expect.stringMatching(/skipped, as it is minified\.$/));
    expect((await extract([], options)).notices).toEqual(all);
    expect((await importSheet(`${folder.path}/done.csv`, options)).notices).toEqual(all);
  });

  const phrases = numbered(12, (index) => [`g.k${index}`, 'x ']);
  const PRUNE = ['extract', '--prune', '--dry-run'];
  const rows = Object.keys(phrases).map((key) => [key, 'x ', 'y']);

  test.each([
    ['12 keys are dynamic', ['extract'], { 'views/b.hbs': '{{t x}}\n'.repeat(12) }],
    ['12 files do not parse', ['extract'], numbered(12, (index) => [`src/${index}.js`, '{'])],
    ['12 files were skipped', ['check'], numbered(12, (index) => [`i18n/data${index}.json`, []])],
    ['12 keys were kept', PRUNE, { 'i18n/en.json': phrases, 'a.py': '"g"' }],
    ['12 dynamic keys', PRUNE, { 'views/b.hbs': `{{! i18n-keys: a }}${'{{t x}}\n'.repeat(12)}` }],
    [
      '12 translations lack a space',
      ['import', 'done.csv', '--dry-run'],
      { 'i18n/en.json': phrases, 'done.csv': csvOf([['key', 'en', 'de'], ...rows]) },
    ],
  ])('say "%s"', async (summary, args, files) => {
    const folder = project(files);
    const outputOf = ({ stdout, stderr }) => linesOf(stdout + stderr);
    const short = outputOf(await folder.madlib(...args));
    expect(short.filter((line) => line.startsWith(summary))).toHaveLength(1);
    expect(outputOf(await folder.madlib(...args, '--verbose'))).toHaveLength(short.length + 11);
  });
});

test('the error that stops --prune has one place on each line', async () => {
  const folder = project({ 'views/b.hbs': '{{t x}}\n{{@root.t y}}', 'src/a.js': 't(z)' });
  const { status, stderr } = await folder.madlib('extract', '--prune');
  const [cause, ...places] = linesOf(stderr);
  expect([status, places]).toEqual([2, ['views/b.hbs:1', 'views/b.hbs:2', 'src/a.js:1']]);
  expect(cause).toMatch(/Nothing was pruned or written: .* is dynamic\. Declare/);
});

describe('pruned keys', () => {
  const old = (size) => ({ a: 'x', ...numbered(size, (index) => [`old${index}`, 'x']) });
  const prune = async (files, ...flags) =>
    linesOf((await project(files).madlib('extract', '--prune', ...flags)).stdout);

  test('are printed once if the list is long', async () => {
    const files = { 'i18n/de.json': old(11), 'i18n/en.json': old(12) };
    expect(await prune(files)).toEqual([
      'Source locale: en',
      'i18n/de.json: 11 keys removed',
      ...Array.from({ length: 11 }, (_, index) => `  - "old${index}"`),
      'i18n/en.json: 12 keys removed',
      '  - "old11"',
      '  - 11 keys listed above',
    ]);
    expect(await prune(files, '--verbose')).toHaveLength(3 + 11 + 12);
  });

  test('are printed for each locale if they are few, unless the locales are many', async () => {
    const inLocales = (names) =>
      Object.fromEntries(names.map((name) => [`i18n/${name}.json`, old(10)]));
    const timesNamed = (lines) => lines.filter((line) => line === '  - "old0"').length;
    expect(timesNamed(await prune(inLocales(['de', 'en'])))).toBe(2);
    expect(timesNamed(await prune(inLocales(['de', 'en', 'fr', 'it', 'nl', 'pl'])))).toBe(1);
  });
});

test.each(['check', 'extract'])('%s names a --helper that matches no call', async (command) => {
  const folder = project({
    'views/b.hbs': "{{../tr 'a'}}{{i18n.get 'a'}}",
    'src/a.js': "say('a')",
  });
  expect(await folder.madlib(command, '--helper', 'tr,say,i18n.get,lnag')).toMatchObject({
    status: 0,
    stderr: 'The helper "lnag" matches no call. Check its name, and the files that are read.\n',
  });
});

test.each([[['check']], [['extract', '--prune']]])(
  '%j says once that a pattern covers every key',
  async (args) => {
    const folder = project({
      'views/a.hbs': "{{t 'app.a'}}",
      'src/a.js': "\nt('app.' + x);\nt(`app.${y}`)",
      'i18n/en.json': { app: { a: 'x', b: 'x' } },
    });
    expect((await folder.madlib(...args)).stderr).toBe(
      'src/a.js:2: the pattern "app.*" covers every key, so none can ever be unused.\n',
    );
    folder.write({ 'i18n/en.json': { app: { a: 'x' }, other: 'x' } });
    expect((await folder.madlib(...args)).stderr).toBe('');
  },
);
