import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, ROOT, runNode } from '../../support/folder';

const ADDED = { a: 'x', b: null };

test.each([
  ['Ctrl-C', "process.kill(process.pid, 'SIGINT')", { signal: 'SIGINT' }, ADDED],
  ['a failure', "if (to.endsWith('en.json')) throw new Error('busy')", { status: 2 }, { a: 'x' }],
])('writing is all or nothing, and leaves no draft, after %s', (_, mishap, outcome, content) => {
  const { path, write, json } = folderWith({
    'a.hbs': "{{t 'b'}}",
    'i18n/de.json': { a: 'x' },
    'i18n/en.json': { a: 'x' },
  });
  write({
    'mishap.cjs': `const fs = require('node:fs'), { renameSync } = fs;
        fs.renameSync = (from, to) => { ${mishap}; renameSync(from, to); };`,
  });
  const command = [`${ROOT}dist/cli/bin/madlib-locale.js`, 'extract', 'a.hbs'];
  expect(runNode(['-r', './mishap.cjs', ...command], path)).toMatchObject(outcome);
  expect(readdirSync(`${path}/i18n`).map((name) => json(`i18n/${name}`))).toEqual([
    content,
    content,
  ]);
});

test('the drafts of a killed command keep no key from being pruned, and are removed', () => {
  const { path, json } = folderWith({
    'a.hbs': "{{t 'b'}}",
    'i18n/de.json': { a: 'x' },
    'i18n/en.json': { a: 'x' },
    'kill.cjs': "require('node:fs').renameSync = () => process.kill(process.pid, 'SIGKILL');",
  });
  const command = [`${ROOT}dist/cli/bin/madlib-locale.js`, 'extract', 'a.hbs'];
  runNode(['-r', './kill.cjs', ...command], path);
  expect(readdirSync(`${path}/i18n`)).toHaveLength(4);

  runNode([...command, '--prune'], path);
  expect(readdirSync(`${path}/i18n`)).toEqual(['de.json', 'en.json']);
  expect(json('i18n/de.json')).toEqual({ b: null });
});
