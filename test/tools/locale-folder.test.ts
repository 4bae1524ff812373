import { existsSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findingsOf } from '../support/commands';
import { folderWith } from '../support/folder';

const catalogOf = (size, text = 'x') =>
  Object.fromEntries(Array.from({ length: size }, (_, index) => [`k${index}`, text]));
const inFolder = (catalogs) =>
  Object.fromEntries(
    Object.entries(catalogs).map(([name, content]) => [`i18n/${name}.json`, content]),
  );

test.each([
  ['the fullest English file', { 'en-AU': catalogOf(1), en: catalogOf(2), de: catalogOf(3) }, 'en'],
  ['plain English on a tie', { 'en-AU': catalogOf(2), en: catalogOf(2) }, 'en'],
  ['counted without null phrases', { 'en-US': catalogOf(2), en: catalogOf(3, null) }, 'en-US'],
  [
    'the fullest file if none is English',
    { de: catalogOf(1), fr: catalogOf(2), 'en-XA': catalogOf(3) },
    'fr',
  ],
  [
    'never a file that extends another',
    { de: catalogOf(1), en: { extends: 'de', phrases: catalogOf(2) } },
    'de',
  ],
])('the source locale is %s', async (_, catalogs, source) => {
  const { madlib } = folderWith(inFolder(catalogs));
  for (const args of [['check'], ['extract', '--dry-run']]) {
    expect((await madlib(...args)).stdout).toContain(`Source locale: ${source}\n`);
  }
});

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

test('a report of thousands of lines is printed whole', async () => {
  const folder = folderWith(inFolder({ en: catalogOf(2500), de: {} }));
  expect(await findingsOf(folder)).toHaveLength(2500);
});

test('nothing to check is not 100%', async () => {
  const { madlib } = folderWith(inFolder({ en: {} }));
  expect((await madlib('check')).stdout).toMatch(/0\/0 +-\nNothing to check/);
  expect(JSON.parse((await madlib('check', '--json')).stdout).coverage.en.percent).toBe(0);
});

test.each([
  [
    'warns of text that a definition ignores',
    { de: { phrases: { a: 'x' }, b: 'lost', comment: 'fine' } },
    ['warning invalid-file de'],
  ],
  [
    'warns of "extends" in a bare catalog',
    { de: { extends: 'en', a: 'x' } },
    ['warning invalid-file de', 'warning unused-phrase de extends'],
  ],
  [
    'refuses a parent that has no file',
    { de: { extends: 'fr', phrases: { a: 'x' } } },
    ['error invalid-file de'],
  ],
  [
    'refuses a cycle of parents',
    { de: { extends: 'de', phrases: { a: 'x' } } },
    ['error invalid-file de'],
  ],
  ['takes "extends": null for no parent', { de: { extends: null, phrases: { a: 'x' } } }, []],
  [
    'takes a child for complete, and skips en-XA',
    { de: { a: 'x' }, 'de-AT': { extends: 'de' }, 'en-XA': '{,}' },
    [],
  ],
])('check %s', async (_, catalogs, expected) => {
  expect(await findingsOf(folderWith(inFolder({ en: { a: 'x' }, ...catalogs })))).toEqual(expected);
});

test.each([['./base.json'], [['en']]])('"extends": %j is ignored, with a warning', async (base) => {
  const folder = folderWith(
    inFolder({ en: { extends: base, phrases: { a: 'x' } }, de: { extends: base, phrases: {} } }),
  );
  const { stdout } = await folder.madlib('check');
  expect(stdout).toContain('i18n/de.json:2: warning: "extends" is ignored');
  expect(stdout).toContain('Source locale: en');
  await folder.madlib('extract');
  expect(folder.json('i18n/de.json')).toEqual({ extends: base, phrases: { a: null } });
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

test('extract without templates fills every locale but one that extends, and --check says so first', async () => {
  const child = { extends: 'de' };
  const folder = folderWith(inFolder({ en: { a: 'x', b: 'y' }, de: { a: 'x' }, 'de-AT': child }));
  expect([(await folder.madlib('extract', '--check')).status, folder.json('i18n/de.json')]).toEqual(
    [1, { a: 'x' }],
  );
  await folder.madlib('extract');
  expect(['de', 'de-AT'].map((locale) => folder.json(`i18n/${locale}.json`))).toEqual([
    { a: 'x', b: null },
    child,
  ]);
  expect((await folder.madlib('extract', '--check')).status).toBe(0);
});

test('the report names an unused key once and sums up a long run; --verbose and --json do not sum', async () => {
  const folder = folderWith({
    'a.hbs': '{{! i18n-keys: k* }}',
    ...inFolder({ en: { ...catalogOf(30), old: 'x' }, de: { old: 'x' } }),
  });
  const { stdout } = await folder.madlib('check', 'a.hbs');
  expect(stdout.match(/.*"old".*/g)).toEqual([
    'i18n/en.json:32: warning: "old" is not used (in de, en) [unused-phrase]',
  ]);
  expect(stdout.match(/is missing/g)).toHaveLength(5);
  expect(stdout).toMatch(/de\.json: error: and 25 more[^]*30 errors, 1 warning\n/);
  expect(
    (await folder.madlib('check', 'a.hbs', '--verbose')).stdout.match(/is missing/g),
  ).toHaveLength(30);
  expect(await findingsOf(folder, 'a.hbs')).toHaveLength(32);
});

test('pseudo disguises the text and nothing else', async () => {
  const phrases = {
    a: '<a title="x>y">Hi</a> %{name}&nbsp;',
    n: ['one |||| %{smart_count}'],
    e: '',
  };
  const formatting = { datetime: { day: 'MMMM' } };
  const folder = folderWith({ 'i18n/nl.json': { name: 'nl', phrases, formatting } });
  // The second run must not take en-XA for the source.
  expect([(await folder.madlib('pseudo')).status, (await folder.madlib('pseudo')).status]).toEqual([
    0, 0,
  ]);
  expect(folder.json('i18n/en-XA.json')).toEqual({
    name: 'en-XA',
    phrases: {
      a: '[<a title="x>y">Ĥí</a> %{name}&nbsp; ~~~~~~~~~~~]',
      n: ['[óñé ~] |||| [%{smart_count} ~~~~~]'],
      e: '',
    },
    formatting,
  });
});

test.each([
  ['See https://example.com/help?a=b now', 'Šéé https://example.com/help?a=b ñóŵ'],
  ['Mail first.last+shop@example.co.uk.', 'Ṁáíļ first.last+shop@example.co.uk.'],
  ['At www.example.de or example.com', 'Áţ www.example.de óŕ example.com'],
  ['<b>example.de/help</b> on Node.js', '<b>example.de/help</b> óñ Ñóðé.ĵš'],
])('pseudo leaves the addresses in %j as they are', async (text, disguised) => {
  const folder = folderWith({ 'i18n/en.json': { a: text } });
  await folder.madlib('pseudo');
  expect(folder.json('i18n/en-XA.json').a.replace(/ ~+/, '')).toBe(`[${disguised}]`);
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

test.each([[[]], [['--prune']]])(
  'extract %j does not fill a bare catalog that is meant to extend, and says why',
  async (flags) => {
    const child = { extends: 'en', a: 'y' };
    const folder = folderWith({
      'a.hbs': "{{t 'a'}}{{t 'b'}}",
      ...inFolder({ en: { a: 'x', b: 'x' }, 'en-AU': child }),
    });
    const { stderr } = await folder.madlib('extract', 'a.hbs', ...flags);
    expect(folder.json('i18n/en-AU.json')).toEqual(child);
    expect(stderr).toMatch(/^i18n\/en-AU\.json: gets no keys.*extend "en".*under "phrases"\.\n$/);
  },
);

test('extract fills a bare catalog in which "extends" is a real phrase', async () => {
  const folder = folderWith(
    inFolder({ en: { extends: 'Extends', a: 'x' }, de: { extends: 'Erbt', b: 'x' } }),
  );
  expect((await folder.madlib('extract')).stderr).toBe('');
  expect(folder.json('i18n/de.json')).toEqual({ extends: 'Erbt', b: 'x', a: null });
});
