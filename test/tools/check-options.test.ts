// The options that choose what `check` looks at, and how strict it is.
import { check } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { findingsOf, inFolder } from '../support/commands';
import { folderWith, makeUnreadable } from '../support/folder';
import { readPage } from '../support/markdown';
import { rejectionOf } from '../support/render';

const CHILD = { extends: 'fr', phrases: { a: 'y' } };

test.each([
  ['de', { de: { a: 'y' }, fr: '{' }, []],
  ['fr', { de: '{', fr: '{' }, ['error invalid-file fr']],
  ['de', { de: CHILD, fr: '{' }, ['error invalid-file fr']],
  ['de', { de: '{', en: '{' }, ['error invalid-file de', 'error invalid-file en']],
  ['de,en-XA', { de: { a: 'y' }, 'en-XA': {} }, []],
])('--locales %s with %j finds %j', async (locales, catalogs, expected) => {
  const folder = folderWith(inFolder({ en: { a: 'x' }, ...catalogs }));
  expect(await findingsOf(folder, '--locales', locales)).toEqual(expected);
});

test("with --locales, a call is still compared with the source locale's phrase", async () => {
  const folder = folderWith({
    'a.hbs': "{{t 'a'}}",
    ...inFolder({ en: { a: '<b>%{n}</b>' }, de: {} }),
  });
  expect(await findingsOf(folder, 'a.hbs', '--locales', 'de')).toEqual([
    'error placeholder a',
    'warning escaped-markup a',
    'error missing-phrase de a',
  ]);
});

test.each([
  ['50', 'warning'],
  ['51', 'error'],
  ['100', 'error'],
])('with --min-coverage %s, half a translation is a %s', async (percent, severity) => {
  const folder = folderWith({
    'a.hbs': "{{t 'a'}}{{t 'b'}}",
    ...inFolder({ en: { a: 'x' }, de: { a: 'y' } }),
  });
  expect(await findingsOf(folder, 'a.hbs', '--min-coverage', percent)).toEqual([
    `${severity} missing-phrase de b`,
    'error missing-phrase en b',
  ]);
});

test.each([
  [{ minCoverage: '50' }, /minCoverage must be a number/],
  [{ minCoverage: -1 }, /minCoverage must be a number/],
  [{ rules: 5 }, /rules must be an object/],
  [{ rules: [] }, /rules must be an object/],
])('%j is refused', async (options, message) => {
  await expect(check([], options)).rejects.toThrow(message);
});

test('rules takes just the rules that the reference lists', async () => {
  const listed = readPage('docs/tools-reference.md')
    .split(/^## /m)
    .find((section) => section.startsWith('check\n'))
    .match(/(?<=^\| `)\w[\w-]+/gm);
  const { message } = await rejectionOf(check([], { rules: { unknown: 'off' } }));
  expect(/one of (.*), not/.exec(message)[1].split(', ').sort()).toEqual(listed.sort());
});

test.each([
  ['warning', /covers every key/],
  ['off', /^$/],
])(
  'with unused-phrase set to %s, a pattern for all keys gives the notice %s',
  async (level, notice) => {
    const folder = folderWith({
      'package.json': { 'madlib-locale': { rules: { 'unused-phrase': level } } },
      'a.hbs': '{{! i18n-keys: * }}',
      ...inFolder({ en: { a: 'x' } }),
    });
    expect((await folder.madlib('check', 'a.hbs')).stderr).toMatch(notice);
  },
);

test('a file that cannot be searched for quoted keys does not stop the check', async () => {
  const folder = folderWith({ 'a.hbs': 'x', 'locked.py': "'a'", ...inFolder({ en: { a: 'x' } }) });
  makeUnreadable('locked.py');
  expect(await findingsOf(folder, 'a.hbs')).toEqual(['warning unused-phrase en a']);
});
