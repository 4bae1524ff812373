// `import` never drops or damages a translator's work in silence.
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/folder';
import { csvOf, workbookOf } from '../support/sheets';

const FORMATS = { 'a.csv': csvOf, 'a.xlsx': workbookOf };

describe.each(Object.keys(FORMATS))('import %s', (name) => {
  const en = { hi: 'Hello', and: ' and ', link: '<a href="%{url}">Help</a>', lines: 'a<br>b' };

  async function importRows(rows, { de = {}, pl = {}, flags = [], rules } = {}) {
    const folder = folderWith({
      'package.json': { 'madlib-locale': { rules } },
      'i18n/en.json': en,
      'i18n/de.json': de,
      'i18n/pl.json': pl,
      [name]: await FORMATS[name](rows),
    });
    const result = await folder.madlib('import', name, ...flags);
    return { ...result, de: folder.json('i18n/de.json'), pl: folder.json('i18n/pl.json') };
  }
  const inGerman = (texts) => [
    ['key', 'en', 'de'],
    ...Object.entries(texts).map(([key, text]) => [key, en[key], text]),
  ];

  test('keeps good translations from errors, garbled text and curly quotes', async () => {
    const de = { hi: 'Hallo', lines: 'c<br>d' };
    const rows = inGerman({
      hi: '#NAME?',
      lines: 'KÃ¶rbchen<br>',
      link: '<a href=„%{url}“>Hilfe</a>',
    });
    const result = await importRows(rows, { de });
    expect(result).toMatchObject({ status: 1, de });
    expect(result.stdout).toMatch(
      /row 2: .*error.*\n.*row 3: .*garbled.*\n.*row 4: .*curly quotes/,
    );
  });

  test('names every filled column that it does not use', async () => {
    const { status, stderr } = await importRows([
      ['key', 'en', 'de', 'Polish', 'pl (Anna)', 'fr', 'Unfilled', '', 'en', 'notes'],
      ['hi', 'Hello', 'Hallo', 'Cześć', 'Hej', 'Salut', '', 'x', 'Hi', 'A note'],
    ]);
    const skipped = stderr.match(/(?<=skipped the column ).*?(?=, as)/g);
    expect([status, skipped]).toEqual([0, ['"Polish"', '"pl (Anna)"', 'fr', 'H', 'en']]);
  });

  test('names the columns if none of them is a locale', async () => {
    const { status, stderr } = await importRows([
      ['key', 'English', 'Polish'],
      ['hi', 'Hello', 'Hej'],
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('"key", "English", "Polish"')]);
  });

  test('says so if the whole sheet sits in one column', async () => {
    const { status, stderr } = await importRows([['key,en,de,notes'], ['hi,Hello,Hallo,']]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('has its rows in one column')]);
  });

  test('refuses a row that sits in one column', async () => {
    const { status, stdout } = await importRows([['key', 'en', 'de'], ['hi,Hello,"Hallo, du"']]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/row 2: .*sits in one column/)]);
  });

  test.each([0, 150])(
    'imports the rows that were sorted above the header, after %i others',
    async (size) => {
      const others = Array(size).fill(['lines', 'a<br>b', '']);
      const rows = [['and', ' and ', ' und '], ['gone', 'Gone', 'Weg'], ...others];
      const result = await importRows([...rows, ...inGerman({ hi: 'Hallo' })]);
      expect(result).toMatchObject({
        status: 0,
        de: { and: ' und ', hi: 'Hallo' },
        stderr: `${name}: skipped row 2 above the header, as the key is unknown.\n`,
      });
    },
  );

  test('says nothing of a title above the header', async () => {
    const result = await importRows([
      ['Shop', 'March', 'Anna', 'Draft'],
      ...inGerman({ hi: 'Hallo' }),
    ]);
    expect(result).toMatchObject({ status: 0, stderr: '', de: { hi: 'Hallo' } });
  });

  test.each([
    ['Hallo', 'Hallo', /^\S+ skipped row 2 above the header, in the cells.*\n$/],
    ['Beispiel ', 'Beispiel ', /^$/],
    ['', 'Beispiel', /skipped row 1 above the header/],
  ])(
    'prefers the row below the header to one above it, if it is filled: %j',
    async (cell, hi, notice) => {
      const rows = [['Like this:'], ['hi', 'Hello', 'Beispiel'], ...inGerman({ hi: cell })];
      const { status, stderr, de } = await importRows(rows);
      expect([status, stderr, de.hi]).toEqual([0, expect.stringMatching(notice), hi]);
    },
  );

  test.each([
    ['', 'Hej', /^$/],
    ['Cześć', 'Hej', /skipped row 1 above the header/],
  ])('judges each cell of a row above the header: %j', async (above, below, notice) => {
    const { status, stderr, de, pl } = await importRows([
      ['hi', 'Hello', 'Hallo', above],
      ['key', 'en', 'de', 'pl'],
      ['hi', 'Hello', '', below],
    ]);
    expect([status, de.hi, pl.hi]).toEqual([0, 'Hallo', below]);
    expect(stderr).toMatch(notice);
  });

  test('asks for a header if there is none', async () => {
    const { status, stderr } = await importRows([['hi', 'Hello', 'Hallo']]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/has no header row.* Add a row/)]);
  });

  test('refuses a formula in a text cell', async () => {
    const { status, stdout, de } = await importRows(inGerman({ hi: '=C7' }));
    expect([status, de]).toEqual([1, {}]);
    expect(stdout).toContain('row 2: refused "hi": de is the formula "=C7"');
  });

  test("drops a line break at a cell's end, unless the source has one", async () => {
    const folder = folderWith({
      'i18n/en.json': { a: 'a', b: 'b\n', c: 'c', d: 'd ' },
      'i18n/de.json': { c: 'z\n' },
      [name]: await FORMATS[name]([
        ['key', 'de'],
        ['a', 'x\nx\r\n\n'],
        ['b', 'y\n'],
        ['c', 'z\n'],
        ['d', 'w \n'],
      ]),
    });
    const { stderr } = await folder.madlib('import', name);
    expect(folder.json('i18n/de.json')).toEqual({ a: 'x\nx', b: 'y\n', c: 'z\n', d: 'w ' });
    expect(stderr.match(/row.*line break.*/g)).toEqual([
      'row 2: warning: "a" in de has a line break at the end of its cell, which is dropped',
      'row 5: warning: "d" in de has a line break at the end of its cell, which is dropped',
    ]);
  });

  test('reads two columns of one locale, and refuses a row in which they differ', async () => {
    const { status, stdout, de } = await importRows([
      ['key', 'de', 'de'],
      ['hi', 'Hallo', 'Servus'],
      ['and', '', ' und '],
    ]);
    expect([status, de]).toEqual([1, { and: ' und ' }]);
    expect(stdout).toContain('row 2: refused "hi": de has two columns with different texts');
  });

  test('says so if the source column was typed over', async () => {
    const result = await importRows([
      ['key', 'en', 'de'],
      ['hi', 'Hallo', ''],
      ['and', ' und ', ''],
    ]);
    expect(result.stderr).toMatch(/source column en differs .* in rows 2, 3\. It was typed over/);
  });

  test('keeps a translation that differs only by spaces at its ends', async () => {
    const de = { hi: 'Hallo', and: ' und ' };
    const result = await importRows(inGerman({ hi: 'Hallo ', and: 'und' }), { de });
    expect(result).toMatchObject({ de, stderr: '', stdout: `${name}: nothing to import\n` });
  });

  test('says so if those spaces would have mended the translation', async () => {
    const result = await importRows(inGerman({ and: ' und ' }), { de: { and: 'und' } });
    expect(result.stderr).toMatch(/row 2: warning: "and" in de stays "und".*i18n\/de\.json/);
  });

  test("takes a row with a warning of lacking spaces, or with one of check's", async () => {
    const texts = { and: 'und', lines: 'c d' };
    const result = await importRows(inGerman(texts));
    expect(result).toMatchObject({ status: 0, de: texts });
    expect(result.stderr).toMatch(
      /row 2: warning: "and" in de lacks a space.*\n.*row 3: warning: .*\[markup\]\n$/,
    );
  });

  test.each([
    ['off', { status: 0, stderr: '' }],
    ['error', { status: 1, stdout: expect.stringContaining('refused "lines"') }],
  ])('follows a rule that is set to %s', async (markup, expected) => {
    expect(await importRows(inGerman({ lines: 'c d' }), { rules: { markup } })).toMatchObject(
      expected,
    );
  });

  test.each([[[]], [['--dry-run']]])('lists what it replaces, given %j', async (flags) => {
    const rows = inGerman({ hi: 'Servus', and: ' und ' });
    const { stdout } = await importRows(rows, { de: { hi: 'Hallo' }, flags });
    expect(stdout.match(/replaced.*/g)).toEqual(['replaced "hi": "Hallo" → "Servus"']);
  });

  test('--locales takes only that column, whatever the others hold', async () => {
    const rows = [
      ['key', 'en', 'de', 'pl'],
      ['hi', 'Hello', '#NAME?', 'Hej'],
      ['and', ' and ', ' alt ', ''],
    ];
    const de = { hi: 'Hallo', and: ' und ' };
    expect(await importRows(rows, { de, flags: ['--locales', 'pl'] })).toMatchObject({
      status: 0,
      stderr: `${name}: skipped the column de, as --locales does not name it.\n`,
      de,
      pl: { hi: 'Hej' },
    });
  });

  test.each([
    ['pl', /a locale to import \(pl\)/],
    ['fr', /has no fr/],
    ['en', /no locale to translate en into/],
  ])('--locales %s is refused, as there is no such column to take', async (locale, message) => {
    const result = await importRows(inGerman({ hi: 'Hallo' }), { flags: ['--locales', locale] });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

test.each([
  ['without quotes', 'key,en,de,notes;\nhi,Hello,,;Hallo\n'],
  ['with quotes', 'key,en,de,notes;\n"hi,""Hello"",,";Hallo\n'],
])('import says so if translations were typed beside rows in one column, %s', async (_, sheet) => {
  const folder = folderWith({
    'i18n/en.json': { hi: 'Hello' },
    'i18n/de.json': {},
    'a.csv': sheet,
  });
  expect((await folder.madlib('import', 'a.csv')).stderr).toContain('in one column');
});

test('a named form may lack a placeholder that another form has', async () => {
  const folder = folderWith({
    'i18n/en.json': { a: { one: 'one', other: 'in %{place}' } },
    'i18n/de.json': {},
    'a.csv': 'key,de\na.one,eins\na.other,in %{place}',
  });
  expect((await folder.madlib('import', 'a.csv')).status).toBe(0);
});

describe('a column that is headed like a language', () => {
  async function importWith(header, cells) {
    const folder = folderWith({
      'i18n/en.json': { hi: 'Hello' },
      ...Object.fromEntries(['he', 'id', 'no'].map((name) => [`i18n/${name}.json`, { hi: 'old' }])),
      'a.csv': `${header}\nhi,Hello,${cells}\n`,
    });
    const { stderr } = await folder.madlib('import', 'a.csv');
    return { stderr, texts: ['he', 'id', 'no'].map((name) => folder.json(`i18n/${name}.json`).hi) };
  }

  test.each([
    ['key,en,he,ID', ['A', 'old', 'old']],
    ['key,en,id, No ', ['old', 'A', 'old']],
    ['key,EN,id,ID', ['old', 'A', 'old']],
    ['KEY,EN,ID,NO', ['old', 'A', 'B']],
    ['key,en,HE,no', ['A', 'old', 'B']],
  ])('%s gives Hebrew, Indonesian and Norwegian %j', async (header, expected) => {
    expect((await importWith(header, 'A,B')).texts).toEqual(expected);
  });

  test('is named as unused, with the remedy', async () => {
    expect((await importWith('key,en,he,ID', 'A,T-7')).stderr).toMatch(
      /skipped the column "ID", as it is not spelled like i18n.id\.json\. If it holds translations, head it "id"\./,
    );
  });
});
