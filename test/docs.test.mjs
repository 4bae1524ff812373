// Runs the examples in the README and docs/. Those that need a host or a bundler run in test/packed.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, GIT_IDENTITY, ROOT, runNode, writeInto } from './support/folder.mjs';
import {
  blocksOf,
  deadLinksOf,
  filesOf,
  pagesIn,
  plainSpaces,
  promisedBy,
  readPage,
} from './support/markdown.mjs';
import { setUp } from './support/render.mjs';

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
    for (const step of code.replaceAll('npx ', '').split(/^\$ /m).slice(1)) {
      const [command, ...lines] = step.split('\n');
      const { stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
      // A sheet has a byte-order mark and CRLF, which a terminal does not show.
      expect((stdout + stderr).replace(/[\ufeff\r]/g, '')).toBe(lines.join('\n'));
    }
  },

  /** Installing and bundling are for test/packed; here, the scripts must exist. */
  sh(code) {
    for (const [, name] of code.matchAll(/npm run (\S+)/g)) expect(scripts).toHaveProperty([name]);
  },
};

describe.each(pagesIn(ROOT))('%s', (page) => {
  const blocks = blocksOf(page).filter(({ file }) => !file);
  const tables = readPage(page).match(/^\| Template +\| Output.*(\n\|.*)+/gm) ?? [];
  const rows = tables.flatMap((table) => table.split('\n').slice(2));

  test('has no dead link', () => expect(deadLinksOf(page)).toEqual([]));

  if (blocks.length) {
    test('has examples that do what they say', () => {
      const path = projectFor(page);
      for (const { language, code } of blocks) RUNNERS[language](code, path);
    });
  }

  if (rows.length) {
    test("has tables of what templates print in the page's first locale", async () => {
      const definitions = Object.values(filesOf(page)).map((text) => JSON.parse(text));
      const { render } = await setUp(definitions, { timeZone: 'UTC' });
      for (const row of rows) {
        const [, template, , output] = row.split('`');
        expect(plainSpaces(render(template, { names: ['Ann', 'Bo', 'Cy'] })), template).toBe(
          output,
        );
      }
    });
  }
});
