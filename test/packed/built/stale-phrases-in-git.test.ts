import { renameSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findingsOf, runCommand } from '../../support/commands';
import { changedSinceCommit, writeInto } from '../../support/folder';

describe('--since', () => {
  const STALE = '"stale" is unchanged';

  test('follows a folder that was moved without telling git', async () => {
    const folder = changedSinceCommit();
    renameSync(`${folder.path}/i18n`, `${folder.path}/locales`);
    const { stdout } = await folder.madlib('check', '--dir', 'locales', '--since', 'HEAD');
    expect(stdout).toContain(`locales/de.json:4: warning: ${STALE}`);
  });

  test('follows renames that are committed or staged, and names a file that is new', async () => {
    const folder = changedSinceCommit();
    folder.git('mv', 'i18n/de.json', 'i18n/de-AT.json');
    folder.git('commit', '-m', 'Rename');
    folder.git('mv', 'i18n/de-AT.json', 'i18n/de-DE.json');
    folder.git('mv', 'i18n/en.json', 'i18n/en-GB.json');
    const { stdout, stderr } = await folder.madlib('check', '--since', 'HEAD~');
    expect(stdout).toContain(`i18n/de-DE.json:4: warning: ${STALE}`);
    expect(stderr).toMatch(/^i18n\/fr\.json: is not there at HEAD~/);
  });

  test('says so if the old source locale does not parse', async () => {
    const folder = changedSinceCommit();
    const en = folder.read('i18n/en.json');
    folder.write({ 'i18n/en.json': '{,}' });
    folder.git('commit', '-am', 'Break');
    folder.write({ 'i18n/en.json': en });
    expect((await folder.madlib('check', '--since', 'HEAD')).stderr).toContain('no phrase counts');
  });

  test('says so if the source locale is new', async () => {
    const { stderr } = await changedSinceCommit().madlib(
      'check',
      '--since',
      'HEAD',
      '--source',
      'fr',
    );
    expect(stderr).toContain('i18n/fr.json: is not there at HEAD, so no phrase counts as stale');
  });

  function setVariables(variables) {
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
    onTestFinished(() => vi.unstubAllEnvs());
  }

  test("works in a linked worktree's hook, where git sets GIT_DIR", async () => {
    const folder = changedSinceCommit();
    const linked = `${folder.path}/linked`;
    folder.git('worktree', 'add', linked);
    writeInto(linked, { 'i18n/en.json': { same: 'Same', stale: 'New', redone: 'Old' } });
    setVariables({ GIT_DIR: `${folder.path}/.git/worktrees/linked` });
    const { stdout } = await runCommand('madlib-locale', ['check', '--since', 'HEAD'], linked);
    expect(stdout).toContain(STALE);
  });

  test('works in a work tree that only GIT_DIR and GIT_WORK_TREE name', async () => {
    const folder = changedSinceCommit();
    renameSync(`${folder.path}/.git`, `${folder.path}/store`);
    setVariables({ GIT_DIR: 'store', GIT_WORK_TREE: '.' });
    expect(await findingsOf(folder, '--since', 'HEAD')).toContain('warning stale-phrase de stale');
  });
});
