import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder';
import { AWKWARD } from '../support/sheets';

// A filter's options: the delimiter and the quote as character codes, then 76 for UTF-8 or 65535
// for UTF-16. The eighth has numbers, dates and formulas detected, as a user's import does.
const FILTER = 'Text - txt - csv (StarCalc)';
const OPEN = `--infilter=${FILTER}:44,34,76,1,,1033,false,true`;

test.each([
  ['commas', '44,34,76'],
  ['semicolons', '59,34,76'],
  ['tabs in UTF-16', '9,34,65535'],
])('a sheet comes back whole from LibreOffice, saved with %s', async (_, saving) => {
  const keys = AWKWARD.map((text, at) => (at % 2 ? `k${at}` : text.replaceAll('.', ',')));
  const catalogOf = (texts) => Object.fromEntries(keys.map((key, at) => [key, texts[at] ?? null]));
  const de = catalogOf(AWKWARD.toReversed());
  const folder = folderWith({ 'i18n/en.json': catalogOf(AWKWARD), 'i18n/de.json': de });
  const profile = `-env:UserInstallation=${pathToFileURL(`${folder.path}/profile`)}`;
  const office = (...args) =>
    execFileSync('soffice', [profile, '--headless', ...args], { cwd: folder.path, stdio: 'pipe' });

  await folder.madlib('export', 'sheet.csv');
  office(OPEN, '--convert-to', 'xlsx', 'sheet.csv');
  office('--convert-to', `csv:${FILTER}:${saving}`, '--outdir', 'back', 'sheet.xlsx');
  expect((await folder.madlib('import', 'sheet.xlsx')).stderr).toContain('Save it as CSV');
  expect((await folder.madlib('import', 'back/sheet.csv')).stdout).toBe(
    'back/sheet.csv: nothing to import\n',
  );

  folder.write({ 'i18n/de.json': catalogOf([]) });
  expect((await folder.madlib('import', 'back/sheet.csv')).status).toBe(0);
  expect(folder.json('i18n/de.json')).toEqual(de);
});
