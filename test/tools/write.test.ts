import fs, { chmodSync, chownSync, linkSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../support/folder';

describe('writing', () => {
  const project = () =>
    folderWith({ 'a.hbs': "{{t 'b'}}", 'i18n/de.json': { a: 'x' }, 'i18n/en.json': { a: 'x' } });
  const ADDED = { a: 'x', b: null };

  test('goes once to a file that has an alias, and keeps a hard link', async () => {
    const { path, madlib, json } = project();
    symlinkSync('de.json', `${path}/i18n/de-AT.json`);
    linkSync(`${path}/i18n/en.json`, `${path}/linked.json`);
    expect((await madlib('extract', 'a.hbs')).status).toBe(0);
    expect(['i18n/de-AT.json', 'linked.json'].map(json)).toEqual([ADDED, ADDED]);
    expect(readdirSync(`${path}/i18n`)).toEqual(['de-AT.json', 'de.json', 'en.json']);
  });

  test.runIf(process.getuid?.() === 0)('keeps the owner', async () => {
    const { path, madlib, json } = project();
    chownSync(`${path}/i18n/de.json`, 1234, 5678);
    await madlib('extract', 'a.hbs');
    expect(json('i18n/de.json')).toEqual(ADDED);
    expect(statSync(`${path}/i18n/de.json`)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('refuses all if one file is read-only', async () => {
    const { path, madlib, json } = project();
    chmodSync(`${path}/i18n/en.json`, 0o444);
    const { status, stderr } = await madlib('extract', 'a.hbs');
    expect([status, json('i18n/de.json')]).toEqual([2, { a: 'x' }]);
    expect(stderr).toMatch(/en\.json is read-only/);
  });

  test.each([['extract', 'a.hbs'], ['export', 'a.csv'], ['pseudo']])(
    'by %s removes the drafts of a killed command, and no other file',
    async (...args) => {
      const { path, madlib, write } = project();
      // No process has an id this high.
      const others = ['i18n/notes.99999999.tmp', `i18n/fr.json.${process.ppid}.tmp`];
      const drafts = ['i18n/de.json.99999999.tmp', 'i18n/it.json.99999999.tmp'];
      write(Object.fromEntries([...others, ...drafts].map((file) => [file, '{'])));
      await madlib(...args);
      const left = readdirSync(`${path}/i18n`).filter((name) => name.endsWith('.tmp'));
      expect(left.map((name) => `i18n/${name}`)).toEqual(others.toSorted());
    },
  );

  test('refuses two links to one file that need different texts', async () => {
    const { path, collect, read } = folderWith({ 'a.html': '{{__ a}}', 't.de.json': '{}' });
    symlinkSync('t.de.json', `${path}/t.fr.json`);
    const { stderr } = await collect('a.html', 't.json', '--lng=de,fr', '-sf');
    expect([stderr, read('t.de.json')]).toEqual([expect.stringContaining('two links'), '{}']);
  });

  /** Fails as Windows does while another program has en.json open. */
  function lockEnglishFor(attempts) {
    const { renameSync } = fs;
    let left = attempts;
    const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
      if (String(to).endsWith('en.json') && left-- > 0) {
        throw Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM' });
      }
      renameSync(from, to);
    });
    syncBuiltinESMExports();
    onTestFinished(() => {
      spy.mockRestore();
      syncBuiltinESMExports();
    });
  }

  test.each([
    ['waits for a file that is briefly in use', 3, 0, ADDED],
    ['changes no file if one stays in use', Infinity, 2, { a: 'x' }],
  ])('%s', async (_, attempts, status, content) => {
    const { path, madlib, json } = project();
    lockEnglishFor(attempts);
    expect((await madlib('extract', 'a.hbs')).status).toBe(status);
    expect(['i18n/de.json', 'i18n/en.json'].map(json)).toEqual([content, content]);
    expect(readdirSync(`${path}/i18n`)).toEqual(['de.json', 'en.json']);
  });

  /** Fails as a full disk does, which leaves the file empty. */
  function fillDiskFor(attempts, names = /en\.json$/, onFailure = undefined) {
    const { writeFileSync } = fs;
    let left = attempts;
    const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((file, bytes) => {
      const isFull = names.test(String(file)) && left-- > 0;
      writeFileSync(file, isFull ? '' : bytes);
      if (!isFull) return;
      onFailure?.(file);
      throw new Error('ENOSPC: no space left on device');
    });
    syncBuiltinESMExports();
    onTestFinished(() => {
      spy.mockRestore();
      syncBuiltinESMExports();
    });
  }

  test('in place leaves no draft if it can be undone', async () => {
    const { path, madlib, json } = project();
    linkSync(`${path}/i18n/en.json`, `${path}/linked.json`);
    fillDiskFor(1);
    const { status, stderr } = await madlib('extract', 'a.hbs');
    expect([status, json('i18n/en.json')]).toEqual([2, { a: 'x' }]);
    expect(stderr).not.toContain('damaged');
    expect(readdirSync(`${path}/i18n`)).toEqual(['de.json', 'en.json']);
  });

  test('in place keeps the draft if the undo fails too, and names both files', async () => {
    const { path, madlib, json } = project();
    linkSync(`${path}/i18n/en.json`, `${path}/linked.json`);
    fillDiskFor(2);
    const { status, stderr } = await madlib('extract', 'a.hbs');
    const draft = `en.json.${process.pid}.tmp`;
    expect([status, json('i18n/de.json'), json(`i18n/${draft}`)]).toEqual([2, { a: 'x' }, ADDED]);
    expect(stderr).toMatch(
      /ENOSPC.*\n.*en\.json could not be put back.* is in .*en\.json\.\d+\.tmp/,
    );
    expect(readdirSync(`${path}/i18n`)).toEqual(['de.json', 'en.json', draft]);
  });

  test('in place keeps the draft if the file is gone afterwards', async () => {
    const { path, madlib, json } = project();
    linkSync(`${path}/i18n/en.json`, `${path}/linked.json`);
    fillDiskFor(2, /en\.json$/, (file) => fs.rmSync(file));
    await madlib('extract', 'a.hbs');
    expect(json(`i18n/en.json.${process.pid}.tmp`)).toEqual(ADDED);
  });

  test('names no draft that has already taken the place of its file', async () => {
    const { path, madlib, write } = project();
    write({ 'i18n/fr.json': { a: 'x' } });
    linkSync(`${path}/i18n/fr.json`, `${path}/linked.json`);
    fillDiskFor(2, /(en|fr)\.json$/);
    const { stderr } = await madlib('extract', 'a.hbs');
    expect(stderr).toMatch(/en\.json could not be put back, and may be damaged\. Restore it/);
  });

  test('leaves the draft of an empty file, which may be its only copy', async () => {
    const { madlib, write, read } = project();
    write({ 'old.csv': '', 'old.csv.99999999.tmp': 'key,en' });
    await madlib('export', 'new.csv');
    expect(read('old.csv.99999999.tmp')).toBe('key,en');
  });

  test('says why it failed, and changes no file', async () => {
    const { madlib, json } = project();
    const { status, stderr } = await madlib('export', 'i18n/de.json/a.csv');
    expect([status, json('i18n/de.json')]).toEqual([2, { a: 'x' }]);
    expect(stderr).toMatch(/Could not write: (ENOTDIR|EEXIST)/);
  });
});

test('wrap writes the phrases before the templates, so that a kill loses no text', async () => {
  const rename = vi.spyOn(fs, 'renameSync');
  syncBuiltinESMExports();
  onTestFinished(() => {
    rename.mockRestore();
    syncBuiltinESMExports();
  });
  await folderWith({ 'a.hbs': '<p>Pay</p>' }).madlib('wrap', 'a.hbs');
  expect(rename.mock.calls.map(([, target]) => basename(target))).toEqual(['en.json', 'a.hbs']);
});
