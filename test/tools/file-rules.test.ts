import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findingsOf, inFolder } from '../support/commands';
import { folderWith } from '../support/folder';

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
  ['takes a name in the same language', { de: { name: 'de_AT', phrases: { a: 'x' } } }, []],
  [
    'refuses a name in another language',
    { de: { name: 'nl', phrases: { a: 'x' } } },
    ['error invalid-file de'],
  ],
  [
    'takes fields that are about the file, or have no text',
    { de: { phrases: { a: 'x' }, comments: 'x', version: '1', $schema: 'x', draft: true } },
    [],
  ],
  [
    'warns of ignored text in a group',
    { de: { phrases: { a: 'x' }, more: { b: 'lost', c: null } } },
    ['warning invalid-file de'],
  ],
  [
    'takes "extends" for a phrase if it names no file',
    { en: { a: 'x', extends: 'Extends' }, de: { a: 'y', extends: 'Erweitert' } },
    [],
  ],
  [
    'refuses a name that is no language',
    { de: { name: 'x_1', phrases: { a: 'x' } } },
    ['error invalid-file de'],
  ],
  [
    'compares the name of a file that is not named for a language as it is written',
    { x_1: { name: 'x_1', phrases: { a: 'x' } }, x_2: { name: 'de', phrases: { a: 'x' } } },
    ['error invalid-file x_2'],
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

test.each([
  ['nb', []],
  ['nn', ['error invalid-file nb']],
])('if nn.json is a link to nb.json, the name %s gives %j', async (name, expected) => {
  const folder = folderWith(inFolder({ en: { a: 'x' }, nb: { name, phrases: { a: 'y' } } }));
  symlinkSync('nb.json', `${folder.path}/i18n/nn.json`);
  expect(await findingsOf(folder)).toEqual(expected);
});
