import { expect, test } from 'vitest';
import { folderWith, ROOT, runNode } from '../../support/folder';

const HEAVY = ['babel-parser', 'fflate', 'htmlparser2', 'read-excel-file', 'write-excel-file'];

const project = () =>
  folderWith({
    'a.hbs': "{{t 'a'}}",
    'a.js': "t('a')",
    'i18n/en.json': { a: 'x' },
    'i18n/de.json': { a: 'y' },
    'list-loaded.cjs': `process.on('exit', () => console.error(Object.keys(require.cache).join()));`,
  });

test.each([
  ['check a.hbs', []],
  ['export a.csv', []],
  ['check --code a.js', ['babel-parser']],
  ['export a.xlsx', ['fflate', 'write-excel-file']],
])('%s loads only the libraries that it needs', (command, expected) => {
  const program = ['-r', './list-loaded.cjs', `${ROOT}dist/cli/bin/madlib-locale.js`];
  const { status, stderr } = runNode([...program, ...command.split(' ')], project().path);
  const loaded = HEAVY.filter((name) => stderr.includes(name));
  expect([status, loaded]).toEqual([0, expected]);
});
