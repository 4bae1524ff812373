import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder';
import { AWKWARD, csvOf } from '../support/sheets';

// A filter's options: the delimiter and the quote as character codes, then 76 for UTF-8 or 65535
// for UTF-16. The eighth has numbers, dates and formulas detected, as a user's import does.
const FILTER = 'Text - txt - csv (StarCalc)';
const OPEN = `--infilter=${FILTER}:44,34,76,1,,1033,false,true`;

const KEYS = AWKWARD.map((text, index) => (index % 2 ? `k${index}` : text.replaceAll('.', ',')));
const catalogOf = (texts) =>
  Object.fromEntries(KEYS.map((key, index) => [key, texts[index] ?? null]));
const GERMAN = catalogOf(AWKWARD.toReversed());

function projectWith(en, de) {
  const folder = folderWith({ 'i18n/en.json': en, 'i18n/de.json': de });
  const profile = `-env:UserInstallation=${pathToFileURL(`${folder.path}/profile`)}`;
  const office = (...args) =>
    execFileSync('soffice', [profile, '--headless', ...args], { cwd: folder.path, stdio: 'pipe' });
  return { ...folder, office };
}

async function expectNoChange(folder, sheet) {
  expect(await folder.madlib('import', sheet)).toEqual({
    status: 0,
    stdout: `${sheet}: nothing to import\n`,
    stderr: '',
  });
}

async function expectAllTranslations(folder, sheet) {
  folder.write({ 'i18n/de.json': catalogOf([]) });
  expect((await folder.madlib('import', sheet)).status).toBe(0);
  expect(folder.json('i18n/de.json')).toEqual(GERMAN);
}

test('a workbook comes back whole from LibreOffice', async () => {
  const folder = projectWith(catalogOf(AWKWARD), GERMAN);
  await folder.madlib('export', 'sheet.xlsx');
  folder.office('--convert-to', 'ods', 'sheet.xlsx');
  folder.office('--convert-to', 'xlsx', '--outdir', 'back', 'sheet.ods');
  await expectNoChange(folder, 'back/sheet.xlsx');
  await expectAllTranslations(folder, 'back/sheet.xlsx');
});

test.each([
  ['commas', '44,34,76'],
  ['semicolons', '59,34,76'],
  ['tabs in UTF-16', '9,34,65535'],
])('a CSV file comes back whole from LibreOffice, saved with %s', async (_, saving) => {
  const folder = projectWith(catalogOf(AWKWARD), GERMAN);
  await folder.madlib('export', 'sheet.csv');
  folder.office(OPEN, '--convert-to', 'xlsx', 'sheet.csv');
  folder.office('--convert-to', `csv:${FILTER}:${saving}`, '--outdir', 'back', 'sheet.xlsx');
  await expectNoChange(folder, 'sheet.xlsx');
  await expectNoChange(folder, 'back/sheet.csv');
  await expectAllTranslations(folder, 'back/sheet.csv');
});

test('what a German LibreOffice makes of typed texts replaces no translation', async () => {
  const en = { day: 'May 1', add: '+ New', broken: '= Sum of all', code: '007', fine: 'Yes' };
  const de = { day: 'Erster Mai', add: 'Neu', broken: 'Summe', code: 'Bond' };
  const typed = { day: '1.5.2026', add: '=Neu', broken: '=Summe aller', code: '007', fine: 'Ja' };
  const folder = projectWith(en, de);
  folder.write({ 'typed.csv': csvOf([['key', 'de'], ...Object.entries(typed)]) });
  // 1031 is German, and the thirteenth option has formulas evaluated.
  const open = `--infilter=${FILTER}:44,34,76,1,,1031,false,true,false,false,false,0,true`;
  folder.office(open, '--convert-to', 'xlsx', 'typed.csv');
  folder.office('--convert-to', `csv:${FILTER}:59,34,76`, '--outdir', 'back', 'typed.xlsx');

  for (const sheet of ['typed.xlsx', 'back/typed.csv']) {
    const { stdout } = await folder.madlib('import', sheet);
    expect(stdout.match(/(?<=refused ")\w+/g), sheet).toEqual(['day', 'add', 'broken', 'code']);
    expect(folder.json('i18n/de.json')).toEqual({ ...de, fine: 'Ja' });
  }
});
