// Runs the examples in the README and docs/, except those that need a host or a bundler.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { examplesOf, runExamples } from '../../support/examples';
import { folderWith, ROOT } from '../../support/folder';
import { filesOf, pagesIn, readPage } from '../../support/markdown';
import { rowsOf } from '../../support/sheets';

const { bin, scripts } = JSON.parse(readPage('package.json'));

/** A project with the page's files, in which the package is installed. */
function projectFor(page) {
  const { path } = folderWith(filesOf(page));
  const modules = join(path, 'node_modules');
  mkdirSync(join(modules, '.bin'), { recursive: true });
  symlinkSync(ROOT, join(modules, 'madlib-locale'));
  for (const name of ['handlebars', 'i18next']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  }
  for (const [name, file] of Object.entries(bin)) {
    symlinkSync(join(ROOT, file), join(modules, '.bin', name));
  }
  return path;
}

test.each(pagesIn(ROOT).filter((page) => examplesOf(page).length))(
  'the examples of %s do what they say',
  (page) => {
    runExamples(page, projectFor(page));
  },
);

test('the page on contexts shows the sheet that its commands export', () => {
  const page = 'docs/contexts.md';
  const path = projectFor(page);
  runExamples(page, path);
  const lines = readPage(page).match(/^\| \w.*/gm);
  const table = lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  expect(table).toEqual(rowsOf(readFileSync(join(path, 'todo.csv'), 'utf8')));
});

test('each npm script that a page names exists', () => {
  const named = pagesIn(ROOT).flatMap(
    (page) => readPage(page).match(/(?<=npm run )[\w:-]+/g) ?? [],
  );
  expect(named).toContain('bench');
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining([...new Set(named)]));
});
