// The newest i18next needs a newer Node to install, but its code runs on this one.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { testTranslatingWith } from '../support/i18next-cases';
import { readPage } from '../support/markdown';

function downloadNewest() {
  const cwd = dirname(inject('tarball'));
  const range = JSON.parse(readPage('package.json')).peerDependencies.i18next;
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // Given a range, npm would pick the newest version that fits this Node.
  const versions = JSON.parse(run('npm', 'view', `i18next@${range}`, 'version', '--json'));
  const newest = versions.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1);
  const tarball = run('npm', 'pack', `i18next@${newest}`).trim().split('\n').at(-1);
  run('tar', '-xzf', tarball);
  return { newest, i18next: createRequire(import.meta.url)(join(cwd, 'package')) };
}

const { newest, i18next } = downloadNewest();
test('the newest i18next is tested', () => expect(parseInt(newest)).toBeGreaterThanOrEqual(27));
testTranslatingWith(i18next);
