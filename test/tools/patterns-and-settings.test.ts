import { describe, expect, test } from 'vitest';
import { findingsOf, runCommand } from '../support/commands';
import { folderWith } from '../support/folder';

const FILES = ['src/mail/tpl/a', 'src/pages/deep/b', 'src/other/c', 'views/d', 'views/old/e'];

/** Each template calls the key that it is named for. */
const project = (settings = {}) =>
  folderWith({
    ...Object.fromEntries(FILES.map((file) => [`${file}.hbs`, `{{t '${file.at(-1)}'}}`])),
    'i18n/en.json': {},
    'package.json': { 'madlib-locale': settings },
  });
const keysRead = async (folder, ...patterns) =>
  (await findingsOf(folder, ...patterns)).map((finding) => finding.at(-1)).join('');

test.each([
  [['src/{mail/tpl,pages}/**/*.hbs'], 'ab'],
  [['{src/other,views}/*.hbs'], 'cd'],
  [['./src/!(other)/**/*.hbs'], 'ab'],
  [['views/**/*.hbs', '!views/old/**'], 'd'],
  [['!views/old', 'views'], 'd'],
  [['src', 'views/d.hbs', '!**/{b,d}.hbs', '!nothing/**'], 'ac'],
])('%j reads the templates %s', async (patterns, keys) => {
  expect(await keysRead(project(), ...patterns)).toBe(keys);
});

test('an absolute glob may have a folder within its braces', async () => {
  const folder = project();
  expect(await keysRead(folder, `${folder.path}/src/{mail/tpl,pages}/**/*.hbs`)).toBe('ab');
});

test('ignoreFiles takes exceptions', async () => {
  const folder = project({ ignoreFiles: ['src/**', '!src/{mail/tpl,other}/**'] });
  expect(await keysRead(folder, 'src')).toBe('ac');
});

test('patterns that exclude everything are refused', async () => {
  expect(await project().madlib('check', 'views', '!views')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('No file matches views !views'),
  });
});

test.each(['../app (1)', '../app (1)/**/*.hbs'])(
  '%s leaves out its node_modules',
  async (pattern) => {
    const { path } = folderWith({
      'app (1)/a.hbs': "{{t 'a'}}",
      'app (1)/node_modules/x/b.hbs': "{{t 'b'}}",
      'here/i18n/en.json': { a: 'x' },
    });
    const argument = pattern.includes('*') ? pattern.replace(/[()]/g, '\\$&') : pattern;
    const { stdout } = await runCommand('madlib-locale', ['check', argument], `${path}/here`);
    expect(stdout).toContain('0 errors, 0 warnings');
  },
);

describe('settings', () => {
  const SETTINGS = {
    templates: 'views',
    code: ['src'],
    dir: 'lang',
    source: 'de',
    helpers: ['say'],
    ignoreKeys: ['vendor.*'],
    ignoreFiles: ['views/old', 'lang/it.json'],
    rules: { 'dynamic-key': 'off', 'unused-phrase': 'error' },
    minCoverage: 60,
  };
  const projectWith = (settings) =>
    folderWith({
      'package.json': { 'madlib-locale': settings },
      'views/a.hbs': "{{say 'a'}}{{t x}}{{t 'vendor.a'}}",
      'views/old/a.hbs': '{{#broken}}',
      'src/a.js': "t('b')",
      'lang/de.json': { a: 'x', b: 'x', c: 'x', 'vendor.b': 'x' },
      'lang/en.json': { b: 'x', c: 'x' },
      'lang/it.json': '{,}',
    });
  const UNUSED = ['error unused-phrase de c', 'error unused-phrase en c'];

  test.each([
    [[], [UNUSED[0], 'warning missing-phrase en a', UNUSED[1]]],
    [
      ['--min-coverage', '67'],
      [UNUSED[0], 'error missing-phrase en a', UNUSED[1]],
    ],
    [['--locales', 'de'], [UNUSED[0]]],
  ])('hold, under the flags %j', async (flags, expected) => {
    expect(await findingsOf(projectWith(SETTINGS), ...flags)).toEqual(expected);
  });

  test.each([
    [{ ignorekeys: [] }, [], /unknown setting "ignorekeys"/],
    [{ rules: { unused: 'off' } }, [], /rule must be one of .*"unused"/],
    [{ rules: { plural: false } }, [], /rules\.plural must be/],
    [{ templates: [1] }, [], /templates in package\.json must be text/],
    [{ minCoverage: 101 }, [], /minCoverage must be/],
    [SETTINGS, ['--min-coverage', 'most'], /from 0 to 100/],
    [SETTINGS, ['--locales', 'fr'], /has no fr/],
  ])('%j with %j are refused', async (settings, flags, message) => {
    const { status, stderr } = await projectWith(settings).madlib('check', ...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
