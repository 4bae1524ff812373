// `export --unique` and `extract --reuse` have each text translated once.
import { symlinkSync } from 'node:fs';
import fc from 'fast-check';
import { check, exportSheet, extract, importSheet } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { inFolder } from '../support/commands';
import { commitAll, folderWith } from '../support/folder';
import { SEEDED } from '../support/render';
import { csvOf, rowsOf } from '../support/sheets';

const PIPES = 'one file |||| %{smart_count} files';
const NAMED = { one: 'one file', other: '%{smart_count} files' };
const FORMS = { one: 'Datei', other: 'Dateien' };
const SENT = { male: 'Sent', female: 'Sent', other: 'Sent' };

test('a sheet without repeats, once imported and reused, completes a locale', async () => {
  const folder = folderWith({
    'views/a.hbs': '<p>Cancel</p><p>Pay</p>',
    'views/b.hbs': '<p>Cancel</p>',
    'views/c.hbs': '<p>Cancel</p><p>cancel</p>',
  });
  await folder.madlib('wrap', 'views');
  await folder.madlib('extract', '--locales', 'de');
  const exported = await folder.madlib('export', 'a.csv', '--unique');
  expect(exported.stdout).toMatch(/3 rows for de\n.*extract --reuse/);
  const [header, ...rows] = rowsOf(folder.read('a.csv'));
  expect(rows[0]).toEqual(['a.cancel', 'Cancel', '', '2 other phrases have this text.']);

  folder.write({ 'a.csv': csvOf([header, ...rows.map(([key, en]) => [key, en, `${en} DE`])]) });
  await folder.madlib('import', 'a.csv');
  expect((await folder.madlib('extract', '--reuse')).stdout).toContain(`2 translations reused
  filled "b.cancel" from "a.cancel": "Cancel DE"
  filled "c.cancel" from "a.cancel": "Cancel DE"
`);
  expect((await folder.madlib('check', 'views')).stdout).toContain('0 errors, 0 warnings');
});

describe('export --unique', () => {
  async function keysIn(folder, ...flags) {
    await folder.madlib('export', 'a.csv', '--unique', ...flags);
    return rowsOf(folder.read('a.csv'))
      .slice(1)
      .map(([key]) => key)
      .join(' ');
  }

  test.each([
    [{ a: PIPES, b: PIPES }, {}, 'a b'],
    [{ a: NAMED, b: NAMED, c: 'one file' }, {}, 'a.one a.other b.one b.other c'],
    [{ a: 'Sent', b: SENT }, {}, 'a b.male b.female b.other'],
    [{ a: 'Files', b: 'Files' }, { b: 'Datei |||| Dateien' }, 'a b'],
    [{ a: 'Files', b: 'Files' }, { a: 'x |||| y', b: 'x |||| y' }, 'a b'],
    [{ a: 'Files', b: 'Files' }, { a: { other: null } }, 'a.one a.other b'],
    [{ a: 'Sent', b: 'Sent' }, { a: { male: 'x', other: 'y' } }, 'a a.male b'],
    [{ a: 'Files', b: 'Files' }, { a: { one: null } }, 'a.one a.other b'],
    [{ a: SENT }, { a: SENT }, 'a.male a.female a.other'],
    [{ a: null, b: null, c: 'x' }, {}, 'a b c'],
  ])('keeps plurals, contexts and rows without a source: %j', async (en, de, keys) => {
    expect(await keysIn(folderWith(inFolder({ en, de })))).toBe(keys);
  });

  const OPEN = { a: 'Open', b: 'Open', c: 'Open' };
  const extending = (parent, phrases = {}) => ({ extends: parent, phrases });

  test.each([
    ['no translation', { de: {} }, 'a', 'a'],
    ['a translation in the first row', { de: { a: 'x' } }, 'a', 'b c'],
    ['a translation in a later row', { de: { b: 'x' } }, 'a b c', 'a c'],
    ['one translation and an empty locale', { de: { a: 'x' }, fr: {} }, 'a', 'a'],
    ['the same translation twice', { de: { a: 'x', b: 'x' }, fr: {} }, 'a', 'a'],
    ['two translations', { de: { a: 'x', b: 'y' } }, 'a b c', 'c'],
    ['two translations, one of them twice', { de: { a: 'x', b: 'y', c: 'x' } }, 'a b', ''],
    [
      'two translations and an empty locale',
      { de: { a: 'x', b: 'y', c: 'x' }, fr: {} },
      'a b c',
      'a b c',
    ],
    ['a file that extends an empty one', { de: {}, 'de-AT': extending('de') }, 'a b c', 'a'],
    [
      'a text of its own in such a file',
      { de: {}, 'de-AT': extending('de', { b: 'x' }) },
      'a b c',
      'a',
    ],
    ['a parent that needs its rows', { de: { b: 'x' }, 'de-AT': extending('de') }, 'a b c', 'a c'],
    ['a file that inherits all', { de: {}, 'en-GB': extending('en') }, 'a b c', 'a'],
    ['a file that extends and is complete', { de: {}, 'en-GB': extending('en', OPEN) }, 'a', 'a'],
    ['"extends" in a bare catalog', { 'en-GB': { extends: 'en', x: 'x' } }, 'a b c', 'a b c'],
    ['named forms that are null', { de: { b: { other: null } } }, 'a b.one b.other c'],
  ])('with %s', async (_, locales, all, missing = all) => {
    const folder = folderWith(inFolder({ en: OPEN, ...locales }));
    expect([await keysIn(folder), await keysIn(folder, '--missing')]).toEqual([all, missing]);
  });

  test.each([
    ['de,de-AT', 'a'],
    ['de,de-LI', 'a'],
    ['de,de-LU', 'a'],
    ['de-AT', 'a b c'],
    ['de-AT,fr', 'a b c'],
    ['de-AT,de-LI', 'a b c'],
  ])('with --missing or --since, relies on a parent if it is among %s', async (locales, keys) => {
    const regions = { 'de-AT': extending('de'), 'de-LI': extending('de-AT') };
    const folder = folderWith(
      inFolder({ en: OPEN, de: {}, fr: {}, ...regions, 'de-LU': extending('de-DE') }),
    );
    symlinkSync('de.json', `${folder.path}/i18n/de-DE.json`);
    commitAll(folder);
    expect(await keysIn(folder, '--locales', locales, '--missing')).toBe(keys);
    expect(await keysIn(folder, '--locales', locales, '--since', 'HEAD')).toBe(keys);
  });

  test('keeps the plurals that the source locale inherits', async () => {
    const folder = folderWith(
      inFolder({ en: { a: PIPES, b: PIPES }, 'en-GB': extending('en'), ja: { a: 'x', b: 'x' } }),
    );
    expect(await keysIn(folder, '--source', 'en-GB', '--locales', 'ja')).toBe('a b');
  });

  test('only asks whether the exported locales need a row', async () => {
    const folder = folderWith(inFolder({ en: OPEN, de: { a: 'x', b: 'y' }, fr: {} }));
    expect(await keysIn(folder, '--locales', 'fr')).toBe('a');
  });

  test('keeps the row of a phrase that the source locale only has as a default text', async () => {
    const folder = folderWith({
      'package.json': { 'madlib-locale': { templates: 'a.hbs' } },
      'a.hbs': "{{t 'a'}}{{t 'b' _='Open'}}",
      ...inFolder({ en: { a: 'Open' }, de: {} }),
    });
    expect(await keysIn(folder)).toBe('a b');
  });

  test('a round with it translates the same keys as a round without it', async () => {
    const KEYS = ['a', 'b', 'c', 'd', 'group.x', 'group.other'];
    const catalogOf = (...texts) =>
      fc.record(Object.fromEntries(KEYS.map((key) => [key, fc.constantFrom(...texts)])));
    const translations = fc.oneof(
      fc.constant({}),
      catalogOf('x', undefined, null, null),
      catalogOf('x', 'x', null),
      catalogOf('x', 'x', 'x', 'y', '', null, FORMS, SENT),
    );
    const sample = fc.record({
      en: catalogOf('Open', 'Open', 'Open', 'Close', PIPES),
      de: translations,
      fr: translations,
      'de-AT': translations,
      /** The keys whose source text was another one at the last commit. */
      changed: fc.oneof(fc.constant(KEYS), fc.subarray(KEYS)),
    });

    /** Files and git take most of the time, so one project holds many samples that share no text. */
    function projectOf([samples, parent]) {
      const catalogs = { en: {}, de: {}, fr: {}, 'de-AT': {} };
      for (const [index, each] of samples.entries()) {
        for (const [locale, catalog] of Object.entries(catalogs)) {
          for (const [key, text] of Object.entries(each[locale])) {
            catalog[`s${index}${key}`] = locale === 'en' ? `${text} ${index}` : text;
          }
        }
      }
      return {
        catalogs: { ...catalogs, 'de-AT': extending(parent, catalogs['de-AT']) },
        changed: samples.flatMap(({ changed }, index) => changed.map((key) => `s${index}${key}`)),
      };
    }
    const project = fc
      .tuple(fc.array(sample, { minLength: 15, maxLength: 15 }), fc.constantFrom('de', 'en'))
      .map(projectOf);
    const choices = fc.record({
      missing: fc.boolean(),
      since: fc.constantFrom(undefined, 'HEAD'),
      locales: fc.subarray(['de', 'fr', 'de-AT'], { minLength: 1 }),
    });

    /** The translator gives each empty or stale cell another text, the worst case for `--reuse`. */
    async function roundOf(catalogs, changed, options) {
      const oldTexts = Object.fromEntries(changed.map((key) => [key, 'Show']));
      const folder = folderWith(inFolder({ ...catalogs, en: { ...catalogs.en, ...oldTexts } }));
      const { path, read, write } = folder;
      if (options.since) commitAll(folder);
      write(inFolder(catalogs));
      const [dir, sheet] = [`${path}/i18n`, `${path}/a.csv`];
      const { rows } = await exportSheet(sheet, { dir, ...options });
      const [header, ...exported] = rowsOf(read('a.csv'));
      const filled = exported.map((row) => {
        const staleIn = /^Out of date in (.*?):/.exec(row.at(-1))?.[1].split(', ') ?? [];
        const isWork = (cell, column) => !cell || staleIn.includes(header[column]);
        return row.map((cell, column) => (isWork(cell, column) ? `Text of ${row[0]}` : cell));
      });
      write({ 'a.csv': csvOf([header, ...filled]) });
      await importSheet(sheet, { dir });
      await extract([], { dir, reuse: true });
      const { findings } = await check([], { dir, locales: options.locales });
      const lacking = findings.filter(({ rule }) => rule === 'missing-phrase');
      return { rows, lacking: lacking.map(({ locale, key }) => `${locale} ${key}`).sort() };
    }

    let rowsSaved = 0;
    const property = fc.asyncProperty(project, choices, async ({ catalogs, changed }, options) => {
      const plain = await roundOf(catalogs, changed, options);
      const unique = await roundOf(catalogs, changed, { ...options, unique: true });
      expect(unique.lacking).toEqual(plain.lacking);
      rowsSaved += plain.rows - unique.rows;
    });
    await fc.assert(property, { ...SEEDED, numRuns: 12, endOnFailure: true });
    expect(rowsSaved).toBeGreaterThan(10);
  });

  test.each([
    ['it is the only translation', { de: { a: 'Lagern' } }, 'a'],
    ['a second key has its old text', { de: { a: 'Lagern', b: 'Lagern' } }, 'a c'],
    ['it is only stale elsewhere', { de: { a: 'Lagern' } }, 'a', { fr: { a: 'x', b: 'x' } }],
  ])('with --since, expects a stale text to change if %s', async (_, locales, keys, added = {}) => {
    const en = { a: 'Store', b: 'Save', c: 'Save' };
    const folder = folderWith(inFolder({ en, 'de-AT': extending('de'), ...locales }));
    commitAll(folder);
    folder.write(inFolder({ en: { ...en, a: 'Save' }, ...added }));
    expect(await keysIn(folder, '--since', 'HEAD')).toBe(keys);
  });

  test('with --since, keeps each stale row', async () => {
    const folder = folderWith(inFolder({ en: { a: 'x', b: 'x' }, de: { a: 'y', b: 'y' } }));
    commitAll(folder);
    folder.write(inFolder({ en: { a: 'z', b: 'z', c: 'z' } }));
    expect(await keysIn(folder, '--since', 'HEAD')).toBe('a b c');
  });

  test('with --since, translates a new key whose stale twins get two texts', async () => {
    const de = { button: 'Anzeigen', status: 'Anzeigen' };
    const en = { button: 'Show', status: 'Show' };
    const folder = folderWith(inFolder({ en, de, 'de-AT': extending('de') }));
    commitAll(folder);
    folder.write(inFolder({ en: { button: 'Open', status: 'Open', menu: 'Open' } }));
    await folder.madlib('export', 'a.csv', '--unique', '--since', 'HEAD', '--locales', 'de,de-AT');
    const texts = { button: 'Öffnen', status: 'Offen', menu: 'Aufklappen' };
    const [header, ...rows] = rowsOf(folder.read('a.csv'));
    folder.write({
      'a.csv': csvOf([header, ...rows.map(([key, text]) => [key, text, texts[key]])]),
    });
    await folder.madlib('import', 'a.csv');
    await folder.madlib('extract', '--reuse');
    expect(folder.json('i18n/de.json')).toEqual(texts);
  });
});

describe('extract --reuse', () => {
  const TWO = { a: 'Open', b: 'Open' };

  test.each([
    ['fills null', TWO, { a: 'Auf', b: null }, { b: 'Auf' }],
    ['fills an empty phrase', TWO, { a: '', b: 'Auf' }, { a: 'Auf' }],
    ['fills an absent phrase', TWO, { a: 'Auf' }, { b: 'Auf' }],
    ['replaces nothing', TWO, { a: 'Auf', b: 'Offen' }, {}],
    ['needs exactly the same text', { a: 'Open', b: 'Open ' }, { a: 'Auf' }, { b: null }],
    ['fills forms between pipes', { a: PIPES, b: PIPES }, { a: 'x |||| y' }, { b: 'x |||| y' }],
    ['fills absent named forms', { a: NAMED, b: NAMED }, { a: FORMS }, { b: FORMS }],
    ['fills named forms for null', { a: NAMED, b: NAMED }, { a: FORMS, b: null }, { b: FORMS }],
    ['leaves a plural that is begun', { a: NAMED, b: NAMED }, { a: FORMS, b: { one: 'x' } }, {}],
    [
      'fills named forms that are null',
      { a: NAMED, b: NAMED },
      { a: FORMS, b: { one: null, other: null } },
      { b: FORMS },
    ],
    [
      'copies no form that is null',
      { a: NAMED, b: NAMED },
      { a: { one: 'x', other: null } },
      { b: { one: 'x' } },
    ],
    [
      'still adds a key that only looks like a group',
      { a: 'Open', b: 'x', 'b.c': 'Open' },
      { a: 'Auf' },
      { b: null, 'b.c': 'Auf' },
    ],
    [
      'fills a key that only looks like a plural',
      { ...TWO, 'b.one': 'Open' },
      { a: 'Auf' },
      { b: 'Auf', 'b.one': 'Auf' },
    ],
    [
      'leaves a bare catalog that is meant to extend',
      TWO,
      { extends: 'en', a: 'Auf', b: null },
      {},
    ],
    ['leaves contexts', { a: SENT }, { a: { male: 'Er', female: null, other: null } }, {}],
    [
      'fills from a group that has a member named other',
      { a: { x: 'Open', other: 'Other' }, b: 'Open' },
      { a: { x: 'Auf', other: 'Rest' } },
      { b: 'Auf' },
    ],
    ['leaves a file that extends', TWO, { extends: 'en', phrases: { a: 'Auf', b: null } }, {}],
  ])('%s', async (_, en, de, changes) => {
    const folder = folderWith(inFolder({ en, de }));
    await folder.madlib('extract', '--reuse');
    expect(folder.json('i18n/de.json')).toEqual({ ...de, ...changes });
  });

  test('leaves a phrase that has two translations in its locale, and says so', async () => {
    const en = { ...TWO, c: 'Open' };
    const folder = folderWith(
      inFolder({ en, de: { a: 'Auf', b: 'Offen' }, nl: { a: 'Op', b: 'Op' } }),
    );
    const { stderr } = await folder.madlib('extract', '--reuse');
    expect(stderr).toBe(
      'i18n/de.json: "c" was not filled, as "a" and "b" translate its text differently.\n',
    );
    expect([folder.json('i18n/de.json').c, folder.json('i18n/nl.json').c]).toEqual([null, 'Op']);
  });

  test('does not take a translation from a member of a context', async () => {
    const folder = folderWith({
      'a.hbs': "{{t 'a' context=g}}{{t 'b'}}",
      ...inFolder({ en: { a: SENT, b: 'Sent' }, de: { a: { female: 'Sie' } } }),
    });
    await folder.madlib('extract', 'a.hbs', '--reuse');
    expect(folder.json('i18n/de.json').b).toBe(null);
  });

  test('gives no plural to a call without a count', async () => {
    const folder = folderWith({
      'a.hbs': "{{t 'a' smart_count=n}}{{t 'b'}}",
      ...inFolder({ en: TWO, de: { a: 'x |||| y' } }),
    });
    await folder.madlib('extract', 'a.hbs', '--reuse');
    expect(folder.json('i18n/de.json').b).toBe(null);
  });

  test.each([
    ['without the flag', '{{t "a"}}{{t "b"}}', { reuse: false }],
    ['from an ignored key', '{{t "a"}}{{t "b"}}', { ignoreKeys: ['a'] }],
    [
      'from a plural to an ordinal',
      '{{t "a" smart_count=n}}{{t "b" smart_count=n ordinal=true}}',
      {},
    ],
  ])('copies nothing %s', async (_, template, options) => {
    const { path, json } = folderWith({
      'a.hbs': template,
      'en.json': TWO,
      'de.json': { a: 'Auf' },
    });
    await extract(`${path}/a.hbs`, { dir: path, reuse: true, ...options });
    expect(json('de.json').b).toBe(null);
  });

  test('gives a plural to a call in code whose values are in a variable', async () => {
    const folder = folderWith({
      'a.js': "t('a', values); t('b', values);",
      ...inFolder({ en: TWO, de: { a: 'x |||| y' } }),
    });
    await folder.madlib('extract', '--reuse', '--code', 'a.js');
    expect(folder.json('i18n/de.json').b).toBe('x |||| y');
  });

  test('does not list a default text of the source locale as reused', async () => {
    const { path } = folderWith({ 'a.hbs': "{{t 'b' _='Open'}}", 'en.json': { a: 'Open' } });
    const { files } = await extract(`${path}/a.hbs`, { dir: path, reuse: true });
    expect(files).toMatchObject([{ added: ['b'], reused: [] }]);
  });

  test('moves a translation to a new key with that default text, also while pruning', async () => {
    const folder = folderWith({
      'a.hbs': "{{t 'new' _='Open'}}",
      ...inFolder({ en: TWO, de: { a: 'Auf', b: null } }),
    });
    await folder.madlib('extract', 'a.hbs', '--reuse', '--prune');
    expect(folder.json('i18n/de.json')).toEqual({ new: 'Auf' });
  });

  test('only lists what it would fill in a dry run', async () => {
    const de = { a: 'Auf', b: null };
    const folder = folderWith(inFolder({ en: TWO, de }));
    const { files } = await extract([], { dir: `${folder.path}/i18n`, reuse: true, dryRun: true });
    expect(files[0].reused).toEqual([{ key: 'b', text: 'Auf', from: 'a' }]);
    expect((await folder.madlib('extract', '--reuse', '--check')).status).toBe(1);
    expect(folder.json('i18n/de.json')).toEqual(de);
  });
});
