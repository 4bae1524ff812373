import { expect, inject, test } from 'vitest';
import { folderWith, runNode } from '../support/folder';
import { workbookOf } from '../support/sheets';
import { projectWith } from './pack';

async function commandsOf(installation) {
  const folder = folderWith({
    'i18n/en.json': { a: 'One' },
    'i18n/de.json': { a: null },
    'done.xlsx': await workbookOf([
      ['key', 'de'],
      ['a', 'Eins'],
    ]),
  });
  const program = `${installation}/node_modules/.bin/madlib-locale`;
  return (...args) => runNode([program, ...args], folder.path, { NODE_PATH: '' });
}

test('without the Excel libraries, CSV works and a workbook says what to install', async () => {
  const madlib = await commandsOf(inject('bare'));
  const advice = (name) => ({ status: 2, stderr: expect.stringMatching(`npm install ${name}\n$`) });
  expect(madlib('export', 'todo.csv').status).toBe(0);
  expect(madlib('export', 'todo.xlsx')).toMatchObject(advice('write-excel-file'));
  expect(madlib('import', 'done.xlsx')).toMatchObject(advice('read-excel-file'));
});

test('with them, a workbook is exported and imported', async () => {
  const peers = ['write-excel-file', 'read-excel-file'];
  const madlib = await commandsOf(projectWith(inject('tarball'), 'excel', peers));
  expect(madlib('export', 'todo.xlsx').stdout).toContain('todo.xlsx: 1 row for de');
  expect(madlib('import', 'done.xlsx').stdout).toBe('i18n/de.json: 1 translation imported\n');
});
