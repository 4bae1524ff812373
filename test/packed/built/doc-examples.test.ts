// Runs the examples in the README and docs/, except those that need a host or a bundler.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, GIT_IDENTITY, ROOT, runNode, writeInto } from '../../support/folder';
import {
  blocksOf,
  filesOf,
  pagesIn,
  plainSpaces,
  promisedBy,
  readPage,
} from '../../support/markdown';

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

const RUNNERS = {
  js(code, path) {
    const name = code.includes('require(') ? 'example.cjs' : 'example.mjs';
    writeInto(path, { [name]: code });
    const { stdout, stderr } = runNode([name], path);
    expect([plainSpaces(stdout), stderr]).toEqual([promisedBy(code), '']);
  },

  /** Each `$ command` prints the lines below it. */
  console(code, cwd) {
    const PATH = `node_modules/.bin${delimiter}${process.env.PATH}`;
    const env = { ...process.env, ...GIT_IDENTITY, PATH };
    expect(code).toMatch(/^\$ /);
    for (const step of code.replaceAll('npx ', '').split(/^\$ /m).slice(1)) {
      const [command, ...lines] = step.split('\n');
      const { stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
      // A sheet has a byte-order mark and CRLF, which a terminal does not show.
      expect((stdout + stderr).replace(/[\ufeff\r]/g, '')).toBe(lines.join('\n'));
    }
  },
};

/** Other tests install and bundle, which is what the `sh` blocks do. */
const examplesOf = (page) =>
  blocksOf(page).filter(({ file, language }) => !file && language !== 'sh');

test.each(pagesIn(ROOT).filter((page) => examplesOf(page).length))(
  'the examples of %s do what they say',
  (page) => {
    const path = projectFor(page);
    for (const { language, code } of examplesOf(page)) RUNNERS[language](code, path);
  },
);

test('each npm script that a page names exists', () => {
  const named = pagesIn(ROOT).flatMap(
    (page) => readPage(page).match(/(?<=npm run )[\w:-]+/g) ?? [],
  );
  expect(named).toContain('bench');
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining([...new Set(named)]));
});
