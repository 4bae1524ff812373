import { expect, test } from 'vitest';
import { folderWith } from '../support/folder';

async function prune(code) {
  const folder = folderWith({ 'a.ts': `t('a');\n${code}`, 'i18n/en.json': { a: 'x', old: 'x' } });
  const { status } = await folder.madlib('extract', '--code', 'a.ts', '--helper', 'say', '--prune');
  return [status, Object.keys(folder.json('i18n/en.json'))];
}

test.each([
  'const t = (key, values) => locale.translate(key, values);',
  'export function t(key: Key) { return (cache[key] ??= locale.translate(key as string)); }',
  'const t = (...args) => locale.translate(...args);',
  "const say = function (this: App, key = 'a') { return t(key); };",
  'res.locals.t = (key) => req.locale.translate(key);',
  'export default { t(key) { return x.t(key); }, translate: (key) => x.t(key) };',
  'class A { translate(key) { return this.x.t(key); } t = (key) => this.translate(key); }',
  "Handlebars.registerHelper('T', (key, options) => upper(locale.translate(key, options.hash)));",
])('a wrapper has no dynamic key: %s', async (code) => {
  expect(await prune(code)).toEqual([0, ['a']]);
});

test.each([
  'const label = (key) => locale.translate(key);',
  'const t = (locale, key) => locale.translate(key);',
  'const t = (key) => locale.translate(aliases[key]);',
  'const t = (key) => locale.translate(key) || locale.translate(fallback);',
  'const t = ({ key }) => locale.translate(key);',
  'function t(key) { key = prefix + key; return locale.translate(key); }',
  'const t = (key) => others.map((key) => locale.translate(key));',
  'function t(key) { for (const key of keys) locale.translate(key); }',
  'const t = (key) => locale.translate(key); t(key);',
  'const t = (key) => locale.translate(key); errors.map(t);',
  "Handlebars.registerHelper('translate', (key) => locale.translate(key));",
])('the key is still dynamic in: %s', async (code) => {
  expect(await prune(code)).toEqual([2, ['a', 'old']]);
});
