// Runs the examples of a page of the manual, in a folder that has the page's files.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { GIT_IDENTITY, runNode, writeInto } from './folder';
import { blocksOf, plainSpaces, promisedBy } from './markdown';

const RUNNERS = {
  js(code, path) {
    const name = code.includes('require(') ? 'example.cjs' : 'example.mjs';
    writeInto(path, { [name]: code });
    const { stdout, stderr } = runNode([name], path);
    expect([plainSpaces(stdout), stderr]).toEqual([promisedBy(code), '']);
  },

  /** Each `$ command` prints the lines below it. A `cd` lasts to the end of the block. */
  console(code, path) {
    const PATH = `${join(path, 'node_modules/.bin')}${delimiter}${process.env.PATH}`;
    let cwd = path;
    const env = { ...process.env, ...GIT_IDENTITY, PATH };
    expect(code).toMatch(/^\$ /);
    for (const step of code.replaceAll('npx ', '').split(/^\$ /m).slice(1)) {
      const [command, ...lines] = step.split('\n');
      const { stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
      // A sheet has a byte-order mark and CRLF, which a terminal does not show.
      expect((stdout + stderr).replace(/[\ufeff\r]/g, '')).toBe(lines.join('\n'));
      if (/^cd \S+$/.test(command)) cwd = join(cwd, command.slice('cd '.length));
    }
  },

  /** In the file on the first line, the lines with `+` replace those with `-`. */
  diff(code, path) {
    const [heading, ...lines] = code.split('\n');
    const name = heading.replace('--- ', '');
    const marked = (sign) => lines.flatMap((line) => (line[0] === sign ? line.slice(1) : []));
    const text = readFileSync(join(path, name), 'utf8');
    expect(text).toContain(marked('-').join('\n'));
    writeInto(path, { [name]: text.replace(marked('-').join('\n'), () => marked('+').join('\n')) });
  },
};

/** Other tests install and bundle, which is what the `sh` blocks do. */
export const examplesOf = (page) =>
  blocksOf(page).filter(({ file, language }) => !file && language !== 'sh');

export function runExamples(page, path) {
  for (const { language, code } of examplesOf(page)) RUNNERS[language](code, path);
}
