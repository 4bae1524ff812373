import { existsSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findingsOf, inFolder } from '../support/commands';
import { folderWith } from '../support/folder';

test('names the JSON that it passed over, also when that is all there is', async () => {
  const { status, stderr } = await folderWith(inFolder({ 'fr/translation': { a: 'x' } })).madlib(
    'check',
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('fr/translation.json: passed over'),
  ]);
});

test('--locales reports a file that does not parse only if a named locale depends on it', async () => {
  const folder = folderWith(
    inFolder({
      en: { a: 'x' },
      de: '{,}',
      'de-AT': { extends: 'de', phrases: { a: 'y' } },
      fr: { a: 'z' },
    }),
  );
  expect(await findingsOf(folder, '--locales', 'fr')).toEqual([]);
  expect(await findingsOf(folder, '--locales', 'de-AT')).toEqual(['error invalid-file de']);
});

test('a file with only a name and an empty formatting section takes keys under "phrases"', async () => {
  const definition = { name: 'nl', formatting: {} };
  const folder = folderWith(inFolder({ en: { a: 'x' }, nl: definition }));
  await folder.madlib('extract');
  expect(folder.json('i18n/nl.json')).toEqual({ ...definition, phrases: { a: null } });
});

test("a parent's formats serve, an alias may have its target's name, and one language has few forms", async () => {
  const folder = folderWith({
    'a.hbs': "{{D 'day' x}}{{t 'n' smart_count=1}}",
    ...inFolder({
      en: { phrases: { n: 'a |||| b' }, formatting: { datetime: { day: 'D' } } },
      ja: { name: 'ja', extends: 'en', phrases: { n: 'a |||| b' } },
    }),
  });
  symlinkSync('ja.json', `${folder.path}/i18n/ja-JP.json`);
  expect(await findingsOf(folder, 'a.hbs')).toEqual([]);
});

test.each([[['extract', 'src', '--locales', 'de']], [['check', 'src']], [['pseudo']]])(
  '%j stops if there is no default folder, and the locale files are elsewhere',
  async (args) => {
    const folder = folderWith({ 'src/a.hbs': "{{t 'a'}}", 'src/i18n/en.json': { a: 'x' } });
    const { status, stderr } = await folder.madlib(...args);
    expect([status, existsSync(`${folder.path}/i18n`)]).toEqual([2, false]);
    expect(stderr).toMatch(/locale files in src\/i18n\. .*--dir.*"dir" setting/);
  },
);

test.each([
  ['--dir names it', { 'src/i18n/en.json': { a: 'x' } }, ['--dir', 'i18n']],
  ['other files are only named like locales', { 'data/id.json': { next: 5 }, 'de.json': [] }, []],
  [
    'the other locale files are not those of the project',
    { 'node_modules/x/de.json': {}, 'dist/de.json': {}, '.gitignore': 'dist' },
    [],
  ],
])('extract starts the default folder if %s', async (_, files, flags) => {
  const folder = folderWith({ 'a.hbs': "{{t 'a'}}", ...files });
  await folder.madlib('extract', 'a.hbs', '--locales', 'de', ...flags);
  expect(folder.json('i18n/de.json').phrases).toEqual({ a: null });
});

test('skips what is no locale with a notice, and never writes to it', async () => {
  const others = {
    'i18n/app.json': '{"name":"app"}',
    'i18n/context.json': '{"a":"Where it is used"}',
    'i18n/index.json': '["en"]',
    'i18n/messages.json': '{"money":{"a":"b"}}',
    'i18n/package.json': '{,}',
    'i18n/fr/translation.json': '{"a":"b"}',
  };
  const folder = folderWith({
    ...others,
    'a.hbs': "{{t 'b'}}",
    'i18n/pirate.json': { phrases: {} },
  });
  const { status, stderr } = await folder.madlib('extract', 'a.hbs', '--prune');
  expect([status, folder.json('i18n/pirate.json')]).toEqual([0, { phrases: { b: null } }]);
  for (const [file, text] of Object.entries(others)) {
    expect([folder.read(file), stderr]).toEqual([text, expect.stringContaining(file)]);
  }
});
