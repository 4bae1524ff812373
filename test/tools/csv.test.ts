import { chmodSync } from 'node:fs';
import fc from 'fast-check';
import { exportSheet, importSheet } from 'madlib-locale/tools';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { folderWith, SAVED_AS } from '../support/folder';
import { SEEDED } from '../support/render';
import { AWKWARD, csvOf, partlyTranslated, rowsOf, SOURCE_PHRASES } from '../support/sheets';

describe('import', () => {
  const ROWS = [
    ['key', 'en', 'de', 'notes'],
    ['bye', 'Bye', '', 'x'],
    ['hi', SOURCE_PHRASES.hi, 'Grüß, "du";\n<b>%{name}</b>', ''],
    ['items.one', 'one item', 'eins', ''],
    ['items.other', SOURCE_PHRASES.items.other, '%{place}', ''],
  ];
  const IMPORTED =
    '{\n\t"bye":  "Tsch\\u00fcss",\n\t"items": {\n\t\t"one": "eins",\n\t\t"other": "%{place}"\n\t},\n' +
    '\t"hi": "Grüß, \\"du\\";\\n<b>%{name}</b>"\n}';
  const moved = ROWS.map(([key, source, de], index) => [
    index ? de : ' DE ',
    index ? '' : 'Status',
    index ? key : 'Key',
    source,
  ]);

  test.each([
    ...Object.entries(SAVED_AS).map(([name, save]) => [name, save(csvOf(ROWS))]),
    ['semicolons', csvOf(ROWS, ';')],
    ['a space after each comma', csvOf(ROWS, ', ')],
    ['tabs', csvOf(ROWS, '\t')],
    ['other columns', csvOf(moved)],
    ['a title and empty rows', `sep=;\nKey texts, for "de"\n;;\n\n${csvOf(ROWS, ';')}\n;;;\n`],
    ['Windows-1252', Buffer.from(csvOf(ROWS), 'latin1'), '--encoding=windows-1252'],
  ])('reads a sheet with %s, and changes no other byte', async (_, sheet, ...flags) => {
    const folder = partlyTranslated({ 'a.csv': sheet });
    expect(await folder.madlib('import', 'a.csv', ...flags)).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(folder.read('i18n/de.json')).toBe(IMPORTED);
  });

  test.each([
    ['a legacy encoding', Buffer.from(csvOf(ROWS), 'latin1'), [], 2, /never guessed.*--encoding/],
    ['an unknown encoding', csvOf(ROWS), ['--encoding', 'ansi'], 2, /--encoding must be/],
    ['a workbook', Buffer.from('PK\x03\x04\xff', 'latin1'), [], 2, /Save it as CSV/],
    ['no header', csvOf(ROWS.slice(1)), [], 2, /no header row/],
    ['an open quote', `${csvOf(ROWS)}\nbye,Bye,"x\n`, [], 2, /row 6 has a quote/],
    ['a dry run', csvOf(ROWS), ['--dry-run'], 0, /\+ "items.one"/],
  ])('writes nothing for %s', async (_, sheet, flags, status, message) => {
    const folder = partlyTranslated({ 'a.csv': sheet });
    const before = folder.read('i18n/de.json');
    const result = await folder.madlib('import', 'a.csv', ...flags);
    expect([result.status, folder.read('i18n/de.json')]).toEqual([status, before]);
    expect(result.stdout + result.stderr).toMatch(message);
  });

  test('writes all files or none', async () => {
    const folder = partlyTranslated({ 'a.csv': 'key,en,de,pl\nbye,Bye,Ade,Pa\n' });
    chmodSync(`${folder.path}/i18n/pl.json`, 0o444);
    expect([
      (await folder.madlib('import', 'a.csv')).status,
      folder.json('i18n/de.json').bye,
    ]).toEqual([2, 'Tschüss']);
  });

  test.each([
    ['a wrong placeholder', [['hi', SOURCE_PHRASES.hi, '<b>%{Name}</b>']], /lacks %\{name\}/],
    ['a tag that is not closed', [['hi', SOURCE_PHRASES.hi, '<b>%{name}']], /do not close/],
    ['three pipes', [['files', SOURCE_PHRASES.files, 'a ||| b']], /four pipes/],
    [
      'a plural that lacks a placeholder',
      [['items.other', SOURCE_PHRASES.items.other, 'mehr']],
      /lacks %\{place\}/,
    ],
    ['an unknown key', [['gone', 'Gone', 'Weg']], /unknown/],
    ['a source text that has changed', [['bye', 'Goodbye', 'Ade']], /no longer en's/],
    ['a lost letter', [['bye', 'Bye', 'Tsch?ss']], /"\?" in place/],
    ['a lost word', [['bye', 'Bye', '????']], /"\?" in place/],
    ['a comma outside quotes', [['bye', 'Bye', 'Ade', '', ' Welt']], /more cells/],
    ['a plural whose call has no count', [['bye', 'Bye', 'A |||| B']], /gets no smart_count/],
    ['a form of a phrase that is one text', [['bye.one', 'Bye', 'Ade']], /in one text/],
    [
      'a plural both whole and by form',
      [
        ['items', `one item |||| ${SOURCE_PHRASES.items.other}`, 'a |||| %{place}'],
        ['items.one', 'one item', 'eins'],
      ],
      /both as a whole and form by form/,
    ],
    [
      'a key that is there twice',
      [
        ['bye', 'Bye', 'Ade'],
        ['bye', 'Bye', 'Tschüss'],
      ],
      /twice.*rows 3, 4/,
    ],
  ])('refuses %s, and takes the other rows', async (_, rows, cause) => {
    const good = ['ok', 'OK?', 'Gut?', 'Tak'];
    const folder = partlyTranslated({
      'package.json': { 'madlib-locale': { templates: 'a.hbs' } },
      'a.hbs': "{{t 'bye'}}",
      'i18n/en.json': { ...SOURCE_PHRASES, ok: 'OK?' },
      'a.csv': `Title\n${[['key', 'en', 'de', 'pl'], ...rows, good].map((row) => csvOf([row])).join('\n')}`,
    });
    const { status, stdout } = await folder.madlib('import', 'a.csv');
    expect([status, folder.json('i18n/de.json')]).toEqual([
      1,
      { bye: 'Tschüss', items: null, ok: 'Gut?' },
    ]);
    expect(/^a\.csv: row 3: refused .*/m.exec(stdout)?.[0]).toMatch(cause);
  });
});

test('any phrases survive export and import, and an untouched export changes nothing', async () => {
  const folder = folderWith();
  const [file, options] = [`${folder.path}/a.csv`, { dir: folder.path, force: true }];
  const unit = fc.oneof(
    fc.constantFrom(...AWKWARD, '\ud800', '\ufeff'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  // These are what import refuses on purpose.
  const text = fc
    .array(unit, { minLength: 1, maxLength: 3 })
    .map((pieces) => pieces.join('').replace(/[?<{|\ufffd]/g, '') || 'x');
  const forms = fc.record({ one: text, other: text }, { noNullPrototype: true });
  const phrase = fc.oneof(text, forms);
  const key = text.map((name) => name.replaceAll('.', ','));
  const entries = fc.uniqueArray(fc.tuple(key, phrase, phrase), {
    minLength: 1,
    selector: ([name]) => name,
  });

  const property = fc.asyncProperty(entries, async (all) => {
    const definition = (column) => ({
      phrases: Object.fromEntries(all.map((entry) => [entry[0], entry[column] ?? null])),
    });
    folder.write({ 'en.json': definition(1), 'de.json': definition(2) });
    await exportSheet(file, options);
    expect(
      rowsOf(folder.read('a.csv'))
        .flat()
        .filter((cell) => /^[=+@-]/.test(cell)),
    ).toEqual([]);
    expect(await importSheet(file, options)).toEqual({ files: [], refused: [], notices: [] });

    folder.write({ 'de.json': definition(3) });
    expect((await importSheet(file, options)).refused).toEqual([]);
    expect(folder.json('de.json')).toEqual(definition(2));
  });
  await fc.assert(property, { ...SEEDED, numRuns: 200 });
});

test('contexts and ordinals go there and back', async () => {
  const folder = folderWith({
    'package.json': { 'madlib-locale': { templates: 'a.hbs' } },
    'a.hbs': "{{t 'left' context=g}}{{t 'came' context=g}}{{t 'nth' smart_count=1 ordinal=true}}",
    'i18n/en.json': {
      left: { female: 'she', other: 'they' },
      came: 'came',
      nth: { one: 'st', two: 'nd', few: 'rd', other: 'th' },
    },
    'i18n/fr.json': { came: { female: 'venue', other: 'venu' } },
  });
  await folder.madlib('export', 'a.csv');
  const [header, ...rows] = rowsOf(folder.read('a.csv'));
  const filled = rows.map(([key, source]) => [key, source, key]);
  folder.write({ 'a.csv': Papa.unparse([header, ...filled]) });
  expect((await folder.madlib('import', 'a.csv')).status).toBe(0);
  expect(folder.json('i18n/fr.json')).toEqual({
    left: { female: 'left.female', other: 'left.other' },
    came: { female: 'came.female', other: 'came' },
    nth: { one: 'nth.one', other: 'nth.other' },
  });
  expect((await folder.madlib('check')).stdout).toContain('0 errors, 0 warnings');
});

test('a sheet that the first release exported still imports', async () => {
  const en = {
    sum: '=total',
    404: 'Not found',
    code: '404',
    lines: 'a\r\nb',
    suffix: { one: '', other: 's' },
  };
  const de = {
    sum: '=Summe',
    404: 'Nicht gefunden',
    code: '404',
    lines: 'c\r\nd',
    suffix: { one: 'e', other: 'en' },
  };
  const sheet = [
    '\ufeffkey,en,de,notes',
    '404,Not found,Nicht gefunden,',
    "sum,'=total,'=Summe,",
    'code,404,404,',
    'lines,"a[U+000D]\nb","c[U+000D]\nd",',
    'suffix.one,s,e,For the counts (de: 1).',
    'suffix.other,s,en,"For the counts (de: 0, 2, 3, 4, 5, …)."',
    '',
  ].join('\r\n');
  const folder = folderWith({ 'i18n/en.json': en, 'i18n/de.json': {}, 'a.csv': sheet });
  expect(await folder.madlib('import', 'a.csv')).toMatchObject({ status: 0, stderr: '' });
  expect(folder.json('i18n/de.json')).toEqual(de);
});

test('a blank form is not missing and stays blank, while a null form is missing', async () => {
  const de = { blank: { one: '', other: 'n' }, open: { one: null, other: 'n' } };
  const suffix = { one: '', other: 's' };
  const folder = folderWith({
    'i18n/en.json': { blank: suffix, open: suffix },
    'i18n/de.json': de,
  });
  await folder.madlib('extract');
  await folder.madlib('export', 'a.csv', '--missing');
  expect(rowsOf(folder.read('a.csv')).slice(1)).toEqual([
    ['open.one', '', '', expect.stringContaining('The source prints nothing')],
  ]);

  folder.write({ 'a.csv': 'key,en,de\nblank.one,,\nblank.other,s,en\nopen.one,,[U+0020]\n' });
  const { stderr } = await folder.madlib('import', 'a.csv');
  expect(folder.json('i18n/de.json')).toEqual({
    blank: { one: '', other: 'en' },
    open: { one: ' ', other: 'n' },
  });
  expect(stderr.match(/has an empty form \(one\)/g)).toHaveLength(2);
});
