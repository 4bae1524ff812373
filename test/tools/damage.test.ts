import { importSheet } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/folder';
import { csvOf } from '../support/sheets';

const garble = (text, encoding = 'windows-1252') =>
  new TextDecoder(encoding).decode(Buffer.from(text), { stream: true });

/** Imports one row for each pair of a source text and a cell. Gives why each is refused. */
async function causesFor(pairs) {
  const folder = folderWith({
    'en.json': Object.fromEntries(pairs.map(([source], index) => [`k${index}`, source])),
    'de.json': {},
    'a.csv': csvOf([['key', 'de'], ...pairs.map(([, cell], index) => [`k${index}`, cell])]),
  });
  const { refused } = await importSheet(`${folder.path}/a.csv`, { dir: folder.path });
  return pairs.map(([, cell], index) => [
    cell,
    refused.find(({ key }) => key === `k${index}`)?.cause,
  ]);
}

async function expectRefused(pairs, cause) {
  expect(await causesFor(pairs)).toEqual(
    pairs.map(([, cell]) => [cell, expect.stringMatching(cause)]),
  );
}

async function expectTaken(pairs) {
  expect(await causesFor(pairs)).toEqual(pairs.map(([, cell]) => [cell, undefined]));
}

const translating = (source, cells) => cells.map((cell) => [source, cell]);

describe('in a CSV file, import', () => {
  test("refuses a spreadsheet's errors", () => {
    const errors = ['#NAME?', 'Err:509', '#WERT!', '#N/A', '#DIV/0!', '#¿NOMBRE?', '#ИМЯ?', '####'];
    return expectRefused(translating('+ New', errors), /spreadsheet's error/);
  });

  test('refuses dates that the source is not', () => {
    const dates = ['01.05.26', '05/01/2026', '2026-05-01', '01. Mai', '1-May', 'May-26'];
    return expectRefused([...translating('May 1', dates), ['1/2', '01.02.26']], /become the date/);
  });

  test('refuses numbers, times and truth values that the source is not', () =>
    expectRefused(
      [
        ['May 1', '46143'],
        ['e.g. 12345', '46143'],
        ['01/01/1950', '18264'],
        ['007', '7'],
        ['+49', '49'],
        ['1.50', '1,5'],
        ['10%', '10,00 %'],
        ['12345678901234567890', '1,23457E+19'],
        ['12:30', '12:30:00'],
        ['True', 'WAHR'],
      ],
      /has become the (number|time|truth value)/,
    ));

  test('takes dates and numbers that a translator typed', () =>
    expectTaken([
      ['May 1', '1. Mai'],
      ['March 6, 2026', '06.03.2026'],
      ['1st', '1.'],
      ['1,000.50', '1.000,50'],
      ['$5', '5 $'],
      ['10', '12'],
      ['One', "'1"],
      ['9:30 PM', '21:30'],
      ['Top 10', '10-Marken'],
      ['Call 1-800-555-0100', '0800 123 456'],
      ['#SALE!', '#RABATT!'],
      ['No. 1', '#1'],
    ]));

  test.each([
    ['e.g. 12345', '10115'],
    ['One', '1'],
    ['1st', '1'],
  ])('takes a whole number for %j, with a warning', async (source, cell) => {
    const folder = folderWith({
      'i18n/en.json': { a: source, b: '10' },
      'i18n/de.json': {},
      'a.csv': `\ufeffkey,en,de,notes\r\na,${source},${cell},\r\nb,10,12,\r\n`,
    });
    const { status, stderr } = await folder.madlib('import', 'a.csv');
    expect([status, folder.json('i18n/de.json')]).toEqual([0, { a: cell, b: '12' }]);
    expect(stderr).toMatch(
      new RegExp(`^a.csv: row 2: warning: "a" in de is the number "${cell}".*\n$`),
    );
  });

  test('refuses a formula that was not worked out', () => {
    const formulas = [
      '=C7',
      '=c7',
      '=$B$2&"!"',
      "='My sheet'!C7",
      '=Tabelle1.C7',
      '=ÜBERSETZEN(B2;"en";"de")',
    ];
    return expectRefused([...translating('Cart', formulas), ['= Total', '=C7']], /is the formula/);
  });

  test('takes a text that only starts like a formula, and a formula for a formula', () =>
    expectTaken([
      ...translating('Total', ['= Summe', '=> Weiter', '= Preis(e)', '=A4 Papier', "'=C7"]),
      ['=SUM(A1:A3)', '=SUMME(A1:A3)'],
    ]));

  test('refuses garbled UTF-8', () => {
    const western = [
      'Körbchen',
      'CAFÉ',
      'voilà',
      'złoty',
      'l’eau',
      'Корзина',
      '日本語',
      '是',
      'ș',
      '😀',
    ];
    const cells = [
      ...western.map((text) => garble(text)),
      garble('Körbchen', 'windows-1250'),
      garble('Корзина', 'windows-1251'),
      garble('Körbchen', 'macintosh'),
    ];
    return expectRefused(translating('Cart', cells), /garbled UTF-8/);
  });

  test('takes words that only look garbled', () => {
    const words = [
      '„Viel Spaß“',
      'NÃO',
      'AMANHÃ…',
      '«\u00a0café\u00a0»',
      'PÄŤ',
      '”HYVÄ”',
      'Úžasný',
      'Ні, Рівне',
      'l’été',
      'Âge',
      'Å være',
    ];
    return expectTaken(translating('Cart', words));
  });
});
