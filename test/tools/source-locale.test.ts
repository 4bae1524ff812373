import { expect, test } from 'vitest';
import { catalogOf, inFolder } from '../support/commands';
import { folderWith } from '../support/folder';

test.each([
  ['the fullest English file', { 'en-AU': catalogOf(1), en: catalogOf(2), de: catalogOf(3) }, 'en'],
  ['plain English on a tie', { 'en-AU': catalogOf(2), en: catalogOf(2) }, 'en'],
  ['counted without null phrases', { 'en-US': catalogOf(2), en: catalogOf(3, null) }, 'en-US'],
  [
    'the fullest file if none is English',
    { de: catalogOf(1), fr: catalogOf(2), 'en-XA': catalogOf(3) },
    'fr',
  ],
  [
    'never a file that extends another',
    { de: catalogOf(1), en: { extends: 'de', phrases: catalogOf(2) } },
    'de',
  ],
])('the source locale is %s', async (_, catalogs, source) => {
  const { madlib } = folderWith(inFolder(catalogs));
  for (const args of [['check'], ['extract', '--dry-run']]) {
    expect((await madlib(...args)).stdout).toContain(`Source locale: ${source}\n`);
  }
});
