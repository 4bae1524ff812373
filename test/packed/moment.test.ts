// An application on the lowest moment that the package allows.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { runNode, writeInto } from '../support/folder';
import { readPage } from '../support/markdown';
import { projectWith } from './pack';

const lowest = JSON.parse(readPage('package.json')).dependencies.moment.replace('^', '');

/** What a browser bundle of this code prints, which has only the moment locales that it imports. */
function runBundled(app, code) {
  const head = "const manager = require('madlib-locale'), Handlebars = require('handlebars');";
  writeInto(app, { 'dates.js': head + code });
  const outfile = join(app, 'dates.out.js');
  buildSync({ entryPoints: [join(app, 'dates.js')], bundle: true, outfile });
  const { stdout, stderr } = runNode([outfile], app);
  expect(stderr).toBe('');
  return stdout.trim().split('\n');
}

describe.each([lowest, 'latest'])('on moment %s', (version) => {
  let app;
  beforeAll(() => {
    app = projectWith(inject('tarball'), `moment-${version}`, [`moment@${version}`]);
  });

  test("the application's import of a locale serves", () => {
    const printed = runBundled(
      app,
      `require('moment/locale/nl');
       manager.addLocale({ name: 'nl', formatting: { datetime: { f: 'Do MMM L H:mm Z' } } });
       console.log(manager.getLocale('nl').date('f', 1772804700000, { timeZone: 'Asia/Tokyo' }));`,
    );
    expect(printed).toEqual(['6de mrt. 06-03-2026 22:45 +09:00']);
    expect(existsSync(join(app, 'node_modules/madlib-locale/node_modules/moment'))).toBe(false);
  });

  test('a warning names an import exactly where moment has the file', () => {
    const files = readdirSync(join(app, 'node_modules/moment/locale')).map((it) => it.slice(0, -3));
    const lacking = ['zu', 'az-Cyrl', 'hi-Latn', 'pa-Arab', 'ha-NG'];
    const recent = ['am', 'ar-PS', 'ku', 'ps'];
    // As language tags, these mean another script or language than moment's file, or nothing.
    const special = /^(x-pseudo|gom-.*|ku.*|oc-lnc|tl-ph|me|tlh|tzl|ms-my)$/;
    const plain = files.filter((name) => !special.test(name));
    const printed = runBundled(
      app,
      `manager.addLocale({ name: 'en' });
       manager.initialize(Handlebars, 'en', { onProblem: ({ message }) => message }).then(() => {
         for (const name of ${JSON.stringify([...lacking, ...recent, ...plain])}) {
           manager.addLocale({ name, formatting: { datetime: { f: 'w' } } });
           console.log(manager.getLocale(name).date('f', 0));
         }
       });`,
    );
    const named = printed.map((message) => /'moment\/locale\/(.*?)'/.exec(message)?.[1]);
    expect(named.slice(0, lacking.length).filter(Boolean)).toEqual([]);
    expect(named.filter((name) => name && !files.includes(name))).toEqual([]);
    expect(plain.filter((name) => !named.includes(name) && !/^(sr|uz)$/.test(name))).toEqual([]);
  });
});
