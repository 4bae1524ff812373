import { describe, expect, test } from 'vitest';
import { changedSinceCommit, folderWith } from '../support/folder';
import { rowsOf } from '../support/sheets';

describe('--since', () => {
  test('check warns of a translation whose source has changed', async () => {
    expect(
      (await changedSinceCommit().madlib('check', '--since', 'HEAD')).stdout.match(
        /.*stale-phrase.*/g,
      ),
    ).toEqual([
      'i18n/de.json:4: warning: "stale" is unchanged, but its source went from "Old" to "New" [stale-phrase]',
    ]);
  });

  test('export takes those rows and the missing ones', async () => {
    const folder = changedSinceCommit();
    await folder.madlib('export', 'a.csv', '--since', 'HEAD');
    expect(rowsOf(folder.read('a.csv')).slice(1)).toEqual([
      ['stale', 'New', 'Alt', 'b', 'Out of date in de: the source was "Old".'],
      ['added', 'Added', '', 'd', ''],
    ]);
  });

  test.each([
    ['an unknown commit', changedSinceCommit, '--since=nope', /no commit "nope"/],
    ['a flag in place of a commit', changedSinceCommit, '--since=--all', /no commit "--all"/],
    [
      'a folder outside git',
      () => folderWith({ 'i18n/en.json': {} }),
      '--since=HEAD',
      /in a git repository/,
    ],
  ])('says why it cannot compare, given %s', async (_, make, flag, message) => {
    expect(await make().madlib('check', flag)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
