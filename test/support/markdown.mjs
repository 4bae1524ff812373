import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './folder.mjs';

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The fenced blocks of a page. One marked `file=name` is the content of that file. */
export const blocksOf = (page) =>
  [...readPage(page).matchAll(/^```(\w*)(?: file=(\S+))?\n([^]*?)^```$/gm)].map(
    ([, language, file, code]) => ({ language, file, code }),
  );

/** What a script prints, by its `// →` comments. */
export const promisedBy = (code) =>
  [...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');

/** The docs show a no-break space as a space. */
export const plainSpaces = (text) => text.replace(/[\u00a0\u202f]/g, ' ');

export const filesOf = (page) =>
  Object.fromEntries(blocksOf(page).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
