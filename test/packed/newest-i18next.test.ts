// The newest i18next needs a newer Node to install, but its code runs on this one.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ICU from 'i18next-icu';
import { init } from 'madlib-locale/i18next';
import { beforeAll, expect, inject, test } from 'vitest';
import { assertValuesStayText } from '../support/escaping';
import { readPage } from '../support/markdown';
import { assertSameAsI18next } from '../support/same-as-i18next';

let i18next;
beforeAll(() => {
  const cwd = dirname(inject('tarball'));
  const range = JSON.parse(readPage('package.json')).peerDependencies.i18next;
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  // Given a range, npm would pick the newest version that fits this Node.
  const versions = JSON.parse(run('npm', 'view', `i18next@${range}`, 'version', '--json'));
  const newest = versions.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1);
  const tarball = run('npm', 'pack', `i18next@${newest}`).trim().split('\n').at(-1);
  run('tar', '-xzf', tarball);
  i18next = createRequire(import.meta.url)(join(cwd, 'package'));
  expect(parseInt(newest)).toBeGreaterThanOrEqual(27);
});

test('no value becomes markup on the newest i18next, in any order of calls', () => {
  assertValuesStayText({ init, i18next });
  assertValuesStayText({ init, i18next, isFacade: true });
});

test('ordinary values give what the newest i18next gives', () => {
  assertSameAsI18next({ init, i18next });
});

test('no value becomes markup on the newest i18next under i18next-icu', () => {
  assertValuesStayText({ init, i18next, plugin: ICU });
});
