// The README's commands and its example, as they are written there.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { expect, inject, onTestFinished, test, vi } from 'vitest';
import { folderWith, git, ROOT, runNode, writeInto } from '../support/folder';
import { blocksOf, filesOf, plainSpaces, promisedBy, readPage } from '../support/markdown';
import { freePort } from '../support/server';
import { useBrowser } from './browser';
import { projectWith } from './pack';

const FILES = filesOf('README.md');
const PROMISED = promisedBy(FILES['app.js']);
const open = useBrowser();

/** The page's command that starts so. */
const commandOf = (start, page = 'README.md') =>
  blocksOf(page)
    .flatMap(({ code }) => code.split('\n'))
    .find((line) => line.startsWith(start));

function runInNode(folder) {
  const printing = `globalThis.document = {
    body: { insertAdjacentHTML: (_, html) => console.log(html.replace(/<.?p>/g, '')) },
  };`;
  const both = `import { createRequire } from 'node:module';
    import manager from 'madlib-locale';
    import Handlebars from 'handlebars';
    await createRequire(import.meta.url)('madlib-locale').initialize(Handlebars, 'nl-NL');
    console.log(manager.getLocaleName(), Handlebars.compile('{{N 0.5 1}}')());`;
  writeInto(folder, { ...FILES, 'readme.cjs': printing + FILES['app.js'], 'both.mjs': both });
  const { stdout, stderr } = runNode(['readme.cjs'], folder);
  expect([plainSpaces(stdout), stderr]).toEqual([PROMISED, '']);
  expect(runNode(['both.mjs'], folder).stdout).toBe('nl-NL 0,5\n');
}

test('the example runs in Node from the tarball, without the optional peers', () => {
  runInNode(inject('bare'));
});

test("the example runs in Chromium, served by the README's command", async () => {
  const cwd = projectWith(inject('tarball'), 'readme', ['esbuild']);
  writeInto(cwd, FILES);
  const port = await freePort();
  const [npx, ...args] = commandOf('npx esbuild').replace('8000', port).split(' ');
  // esbuild stops serving when its input ends.
  const { stdin } = spawn(npx, args, { cwd, stdio: ['pipe', 'ignore', 'ignore'] });
  onTestFinished(() => void stdin.end());
  const url = `http://localhost:${port}`;
  await vi.waitFor(() => fetch(url), { timeout: 30_000, interval: 200 });

  const warnings = [];
  const page = await open(url, { warnings });
  const lines = async () => (await page.locator('p').allInnerTexts()).map(plainSpaces);
  await expect.poll(lines, { timeout: 20_000 }).toEqual(PROMISED.trim().split('\n'));
  expect(warnings).toEqual([]);
});

/** The environment of a user who has Node 24 and npm 12. */
function withNpm12(folder) {
  writeInto(folder, { 'package.json': { private: true, allowScripts: { node: true } } });
  const PATH = join(folder, 'node_modules/.bin') + delimiter + process.env.PATH;
  // `npm run` passes on its own settings and the path of its own npm.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_registry)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), PATH };
  // Node comes first, because npm 12 does not accept Node 20.
  for (const name of ['node@24', 'npm@12']) {
    execFileSync('npm', ['install', '--engine-strict', name], { cwd: folder, env, stdio: 'pipe' });
  }
  expect(execFileSync('npm', ['--version'], { env, encoding: 'utf8', stdio: 'pipe' })).toMatch(
    /^12\./,
  );
  return env;
}

test("the README's install from git works under npm 12, and so does npm ci with its setting", () => {
  const { path } = folderWith();
  const [repository, cwd] = [join(path, 'repository'), join(path, 'app')];
  const filter = (file) => !['node_modules', 'dist', '.git'].includes(basename(file));
  cpSync(ROOT, repository, { recursive: true, filter });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Test']]) git(args, repository);
  const env = withNpm12(join(path, 'tools'));
  const run = (command) => spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });

  const install = commandOf('npm install');
  expect(commandOf('npm install', 'docs/getting-started.md')).toBe(install);
  mkdirSync(cwd);
  run('npm init -y');
  const url = `file://${repository}`;
  expect(run(install.replace('<URL of this repository>', url))).toMatchObject({ status: 0 });
  runInNode(cwd);

  expect(run('npm ci').stderr).toContain('EALLOWGIT');
  writeInto(cwd, { '.npmrc': /`(\S+)` in your `.npmrc`/.exec(readPage('README.md'))[1] });
  expect(run('npm ci')).toMatchObject({ status: 0 });
  runInNode(cwd);
}, 900_000);
