// What only Node's own module loading, or a process of its own, can show.
import { createRequire } from 'node:module';
import i18next from 'i18next';
import localeManager, { createLocaleManager, LocaleError } from 'madlib-locale';
import DefaultRenderer, { Renderer } from 'madlib-locale/email';
import { configure, init } from 'madlib-locale/i18next';
import lite from 'madlib-locale/lite';
import { expect, test } from 'vitest';
import { runNode } from '../../support/folder';

test('require and import give the same objects', () => {
  const required = createRequire(import.meta.url)('madlib-locale');
  expect(required).toBe(localeManager);
  expect(required.createLocaleManager).toBe(createLocaleManager);
  expect(required.LocaleError).toBe(LocaleError);
});

test('the lite entry is one manager under require and import, and loads no moment', () => {
  expect(createRequire(import.meta.url)('madlib-locale/lite')).toBe(lite);
  const code = "require('madlib-locale/lite'); console.log(Object.keys(require.cache).join())";
  const { stdout } = runNode(['-e', code]);
  expect([stdout.includes('polyglot'), stdout.includes('moment')]).toEqual([true, false]);
});

test('the mail renderer is one class, however it is loaded', () => {
  const required = createRequire(import.meta.url)('madlib-locale/email');
  expect(
    new Set([required, required.Renderer, required.default, Renderer, DefaultRenderer]).size,
  ).toBe(1);
});

test('the i18next entry uses the i18next that the application got, under import and under require', async () => {
  const require = createRequire(import.meta.url);
  await i18next.init({ lng: 'nl', showSupportNotice: false });
  await require('i18next').init({ lng: 'fr', showSupportNotice: false });
  expect(init().compile('{{_locale}}')()).toBe('nl');
  expect(require('madlib-locale/i18next').init().compile('{{_locale}}')()).toBe('fr');
  expect(require('madlib-locale/i18next').configure).toBe(configure);
});

test('done() throws a failure that nothing handled', () => {
  const { stdout } = runNode([
    '-e',
    `process.on('uncaughtException', (error, origin) => console.log(error.code, origin));
       require('madlib-locale').setLocale('en').then(() => {}).done();`,
  ]);
  expect(stdout).toBe('not-initialized uncaughtException\n');
});

test('says so when the engine has no Intl.Locale', () => {
  const { stdout } = runNode([
    '-e',
    `delete Intl.Locale;
     require('madlib-locale').initialize(require('handlebars'), 'en-GB')
       .catch((error) => console.log(error.code, error.message));`,
  ]);
  expect(stdout).toMatch(/^unsupported-engine .*Intl\.Locale/);
});

test("keeps to moment-timezone's default zone", () => {
  const { stdout } = runNode([
    '-e',
    `require('moment-timezone').tz.setDefault('Pacific/Honolulu');
     const manager = require('madlib-locale');
     manager.addLocale({ name: 'sv', formatting: { datetime: { f: 'DD HH:mm Z' } } });
     const locale = manager.getLocale('sv');
     console.log(locale.date('f', '2026-03-06'), locale.date('short', 0));`,
  ]);
  expect(stdout).toBe('06 00:00 -10:00 1969-12-31\n');
});

test("a timestamp without colons is not taken for a day under moment-timezone's default zone", () => {
  const { stdout } = runNode([
    '-e',
    `require('moment-timezone').tz.setDefault('Pacific/Honolulu');
     const manager = require('madlib-locale'), Handlebars = require('handlebars');
     manager.addLocale({ name: 'en' });
     manager.initialize(Handlebars, 'en');
     console.log(Handlebars.compile("{{_ago '20260306T1200Z' now='2026-03-06T15:00Z'}}")());`,
  ]);
  expect(stdout).toBe('3 hours ago\n');
});
