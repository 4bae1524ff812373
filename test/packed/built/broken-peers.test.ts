import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, ROOT, runNode } from '../../support/folder';
import { readPage } from '../../support/markdown';

const { dependencies } = JSON.parse(readPage('package.json'));

const USES = {
  juice: "new (require('./dist/email').Renderer)('<p>', null, 'p { top: 0 }').render();",
  i18next: "require('./dist/i18next').init();",
  'write-excel-file': "await require('./dist/tools').exportSheet('a.xlsx');",
};

/** The message that the built package gives beside a peer that consists of this code. */
function messageWith(peer, code) {
  const { path } = folderWith({
    'i18n/en.json': { a: 'x' },
    'i18n/de.json': {},
    [`node_modules/${peer}/index.js`]: code,
    [`node_modules/${peer}/node.js`]: code,
    'use.js': `(async () => { ${USES[peer]} })().catch((e) => console.log(e.code, e.message));`,
  });
  cpSync(join(ROOT, 'dist'), join(path, 'dist'), { recursive: true });
  mkdirSync(join(path, 'node_modules/@types'));
  for (const name of ['handlebars', ...Object.keys(dependencies)]) {
    symlinkSync(join(ROOT, 'node_modules', name), join(path, 'node_modules', name));
  }
  return runNode(['use.js'], path, { NODE_PATH: '' }).stdout;
}

test.each([
  ['juice', "throw new Error('File is not defined')", 'File is not defined'],
  ['juice', "require('juice-part')", "Cannot find module 'juice-part'"],
  ['i18next', "throw new Error('Unexpected token')", 'Unexpected token'],
  ['write-excel-file', "require('./gone')", "Cannot find module './gone'"],
])('%s is installed, but fails at %s, and the error says so', (peer, code, cause) => {
  const message = messageWith(peer, code);
  expect(message).toContain(`missing-peer Could not load ${peer}: ${cause}. Check`);
  expect(message).not.toContain('npm install');
});
