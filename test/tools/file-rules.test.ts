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
