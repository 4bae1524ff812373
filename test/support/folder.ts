import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs, { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { runCommand } from './commands';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export const GIT_IDENTITY = {
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

export const git = (args, cwd) =>
  execFileSync('git', args, { cwd, env: { ...process.env, ...GIT_IDENTITY }, stdio: 'pipe' });

/** An object is written as JSON. */
export function writeInto(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
}

export const runNode = (args, cwd = ROOT, env = {}) =>
  spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, ...env },
  });

/** A folder with these files, for the length of one test. */
export function folderWith(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'madlib-locale-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  writeInto(path, files);
  const read = (name) => readFileSync(join(path, name), 'utf8');
  const command =
    (name) =>
    (...args) =>
      runCommand(name, args, path);
  return {
    path,
    read,
    json: (name) => JSON.parse(read(name)),
    bytes: (name) => readFileSync(join(path, name)),
    write: (more) => writeInto(path, more),
    git: (...args) => git(args, path),
    madlib: command('madlib-locale'),
    collect: command('i18n-collect'),
  };
}

/** Needs a mock, as the tests may run as root, who can read any file. */
export function makeUnreadable(name) {
  const read = fs.readFileSync;
  const spy = vi.spyOn(fs, 'readFileSync').mockImplementation((file, ...options) => {
    if (String(file).endsWith(name)) throw new Error('EACCES');
    return read(file, ...options);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

/** Makes a folder a repository, with its files in the first commit. */
export function commitAll(folder) {
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) folder.git(...args);
}

/** A repository in which the source of `stale` and `redone` has changed since the last commit. */
export function changedSinceCommit() {
  const folder = folderWith({
    'i18n/en.json': { same: 'Same', stale: 'Old', redone: 'Old' },
    'i18n/de.json': { same: 'Gleich', stale: 'Alt', redone: 'Alt' },
  });
  commitAll(folder);
  folder.write({
    'i18n/en.json': { same: 'Same', stale: 'New', redone: 'New', added: 'Added' },
    'i18n/de.json': { phrases: { same: 'Gleich', stale: 'Alt', redone: 'Neu' } },
    'i18n/fr.json': { same: 'a', stale: 'b', redone: 'c', added: 'd' },
  });
  return folder;
}

/** Starts an example server on a free port, for the length of one test. Resolves to its URL. */
export async function startExample(script) {
  const env = { ...process.env, PORT: '0' };
  const stdio = ['ignore', 'pipe', 'inherit'];
  const child = spawn(process.execPath, [join(ROOT, script)], { env, stdio });
  onTestFinished(() => child.kill());
  const [output] = await once(child.stdout, 'data');
  return /http:\S+/.exec(output)[0];
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Ways in which people save the same text. */
export const SAVED_AS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a BOM': utf16,
  'UTF-16BE without a BOM': (text) => utf16(text).swap16(),
};
