import { describe, expect, test } from 'vitest';
import { mapInTurn } from '../support/commands';
import { folderWith } from '../support/folder';
import { partlyTranslated, rowsOf, SOURCE_PHRASES } from '../support/sheets';

describe('export', () => {
  test('writes a row for each phrase and each form, with notes', async () => {
    const folder = partlyTranslated({
      'package.json': { 'madlib-locale': { templates: 'a.hbs' } },
      'a.hbs': "\n{{t 'bye'}}",
    });
    await folder.madlib('export', 'a.csv');
    expect(folder.read('a.csv')[0]).toBe('\ufeff');
    const forms = (de, pl) => `For the counts (de: ${de}; pl: ${pl}).`;
    const more = [SOURCE_PHRASES.items.other, '', ''];
    const KEEP = 'Keep %{smart_count}, %{place}. ';
    expect(rowsOf(folder.read('a.csv'))).toEqual([
      ['key', 'en', 'de', 'pl', 'notes'],
      ['hi', SOURCE_PHRASES.hi, '', '', 'Keep %{name}, <b>.'],
      ['bye', 'Bye', 'Tschüss', '', 'Used in a.hbs:2.'],
      [
        'files',
        SOURCE_PHRASES.files,
        '',
        '',
        expect.stringContaining('pl: 1 |||| 2, 3, 4, 22, 23, … |||| 0, 5,'),
      ],
      ['items.one', 'one item', '', '', forms('1', '1')],
      ['items.few', ...more, KEEP + forms('leave empty', '2, 3, 4, 22, 23, …')],
      ['items.many', ...more, KEEP + forms('leave empty', '0, 5, 6, 7, 8, …')],
      ['items.other', ...more, KEEP + forms('0, 2, 3, 4, 5, …', '1.5')],
    ]);
  });

  test('says so if the source has no text for a key', async () => {
    const folder = partlyTranslated({ 'i18n/en.json': { 'Sign in': null } });
    await folder.madlib('export', 'a.csv', '--source', 'en');
    expect(rowsOf(folder.read('a.csv'))[1].at(-1)).toContain('go by the key');
  });

  test('--missing leaves out what a locale or its parent has', async () => {
    const folder = partlyTranslated({
      'i18n/de-AT.json': { extends: 'de', phrases: { items: { one: 'x' } } },
    });
    await folder.madlib('export', 'a.csv', '--missing', '--locales', 'de-AT');
    expect(rowsOf(folder.read('a.csv')).map(([key]) => key)).toEqual([
      'key',
      'hi',
      'files',
      'items.other',
    ]);
  });

  test.each([
    ['a new translation', 'key,en,de\nbye,Bye,Ade\n'],
    ['a new translation above the header', 'bye,Bye,,Pa\nkey,en,de,pl\nbye,Bye,Tschüss,\n'],
    ['an overruled row above the header', 'bye,Bye,Ade\nkey,en,de\nbye,Bye,Tschüss\n'],
    ['a row that would be refused', 'key,en,de\ngone,Gone,Weg\n'],
    ['a column that is not headed by a locale', 'key,en,de,Polish\nbye,Bye,,Pa\n'],
    ['a locale without a file', 'key,en,de,fr\nbye,Bye,,Salut\n'],
    ['what it cannot read', Buffer.from('key,en,de\nbye,Bye,\xe9\n', 'latin1')],
  ])('overwrites a sheet with %s only with --force', async (_, sheet) => {
    const folder = partlyTranslated({ 'a.csv': sheet });
    expect(await folder.madlib('export', 'a.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect(folder.bytes('a.csv')).toEqual(Buffer.from(sheet));
    expect(
      await mapInTurn(
        [['--force'], []],
        async (flags) => (await folder.madlib('export', 'a.csv', ...flags)).status,
      ),
    ).toEqual([0, 0]);
  });
});

test('the note gives a rare count only to a form that has no other', async () => {
  const folder = folderWith({
    'i18n/en.json': { a: { one: 'x', other: 'y' } },
    'i18n/fr.json': {},
    'i18n/pl.json': {},
  });
  await folder.madlib('export', 'a.csv');
  expect(folder.read('a.csv')).toMatch(/a\.one,.*\(fr: 0, 1; pl: 1\)[^]*a\.other,.*; pl: 1\.5\)/);
});
