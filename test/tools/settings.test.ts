import { describe, expect, test } from 'vitest';
import { findingsOf } from '../support/commands';
import { folderWith } from '../support/folder';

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
    [{ keepQuotedGroups: 'false' }, [], /keepQuotedGroups in package\.json must be true or false/],
    [{ minCoverage: 101 }, [], /minCoverage must be/],
    [SETTINGS, ['--min-coverage', 'most'], /from 0 to 100/],
    [SETTINGS, ['--locales', 'fr'], /has no fr/],
  ])('%j with %j are refused', async (settings, flags, message) => {
    const { status, stderr } = await projectWith(settings).madlib('check', ...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
