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

const WRAPPER = 'export const t = (key) => locale.translate(key);';
const PHRASES = { a: 'x', 'error.gone': 'x', old: 'x' };

async function pruneProject(files) {
  const folder = folderWith({
    'views/a.hbs': "{{t 'a'}}",
    'src/i18n.js': WRAPPER,
    'i18n/en.json': PHRASES,
    ...files,
  });
  const { status, stderr } = await folder.madlib('extract', 'views', '--code', 'src/*', '--prune');
  return { status, stderr, keys: Object.keys(folder.json('i18n/en.json')) };
}

const refusalAt = (place) => ({
  status: 2,
  stderr: expect.stringContaining(`${place} is dynamic`),
  keys: Object.keys(PHRASES),
});

test.each([
  ['b.js', "Handlebars.registerHelper('tr', t);"],
  ['b.js', 'Handlebars.registerHelper({ tr: t });'],
  ['b.js', "import { t } from './i18n'; keys.forEach(t);"],
  ['b.js', "import { t as tr } from './i18n';"],
  ['b.js', "import * as i18n from './i18n'; Array.from(keys, i18n.t);"],
  ['b.js', "export { t as tr } from './i18n';"],
  ['b.js', "export { t as default } from './i18n';"],
  ['b.js', 'export default t;'],
  ['b.js', 'export default function t(key) { return locale.translate(key); }'],
  ['b.js', 'module.exports = t;'],
  ['b.js', 'module.exports = function t(key) { return locale.translate(key); };'],
  ['b.js', 'module.exports = exports.t = (key) => locale.translate(key);'],
  ['b.js', "const { t: tr = String } = require('./i18n');"],
  ['b.js', "const { t } = require('./i18n'); keys.map(t);"],
  ['b.js', "const t = require('./i18n').t; keys.map(t);"],
  ['b.js', "const tr = other ?? i18n?.['t'];"],
  ['b.js', 'const translate = t; keys.map(translate);'],
  ['b.js', 'let t; t = (key) => locale.translate(key); keys.map(t);'],
  ['b.js', 'function show({ t }) { return keys.map(t); }'],
  ['b.js', 'function show(t = i18n.t) { return keys.map(t); }'],
  ['b.js', 'function show(tr = t) {}'],
  ['b.js', 'timers.map((t) => stop(t)); keys.map(t);'],
  ['b.js', 'function make() { return t; }'],
  ['b.js', 'const make = () => this.t;'],
  ['b.js', 'const steps = [trim, t];'],
  ['b.js', 't.call(null, key);'],
  ['b.js', 'i18n.t.apply(i18n, args);'],
  ['b.js', 'const tr = t.bind(null);'],
  ['b.js', 'x.t = t.bind(null, key);'],
  ['b.js', '(other || t)(key);'],
  ['b.js', 'class A { #tr = t; }'],
  ['b.jsx', '<List label={t} />'],
  ['b.ts', 'export = t;'],
  ['b.ts', 'const tr = t<Key> as Translate;'],
  ['b.ts', 'import tr = I18n.t;'],
  ['b.vue', "<script>import { t as tr } from './i18n';</script><p>"],
  ['b.vue', '<script>const { t: tr } = i18n;</script><p>'],
  ['b.vue', '<template><p v-for="text in keys.map(t)"></template>'],
  ['b.vue', '<template><List :label="t"></template>'],
  ['b.svelte', '<p><List label={t} />'],
])('a wrapper that %s passes on stops --prune: %s', async (name, code) => {
  expect(await pruneProject({ [`src/${name}`]: code })).toEqual(refusalAt(`src/${name}:1`));
});

test.each([
  ['i18n.js', 'function all(codes) { const t = i18next.getFixedT(lng); return codes.map(t); }'],
  ['i18n.js', 'export const all = (keys, t) => keys.map(t);'],
  ['i18n.js', 'export const all = (keys, t) => translateEach(keys, t);'],
  ['b.js', 'function all(codes) { const t = i18next.getFixedT(lng); return codes.map(t); }'],
  ['b.js', 'export const all = (keys, t) => _.map(keys, t);'],
  ['b.js', 'export const all = (keys, t) => keys.forEach(t, null);'],
])('a variable t that may be another translator stops --prune in %s: %s', async (name, code) => {
  const firstLine = name === 'i18n.js' ? WRAPPER : '';
  const result = await pruneProject({ [`src/${name}`]: `${firstLine}\n${code}` });
  expect(result).toEqual(refusalAt(`src/${name}:2`));
});

test('a doubt about a wrapper stops only --prune, until the comment in its message is added', async () => {
  const code = 'verify(req.query.t);';
  const folder = folderWith({
    'package.json': { 'madlib-locale': { code: 'src', rules: { 'dynamic-key': 'error' } } },
    'src/i18n.js': `t('a');\n${WRAPPER}`,
    'src/login.js': code,
    'i18n/en.json': { a: 'x', old: 'x' },
  });
  expect((await folder.madlib('check')).status).toBe(0);
  expect(await folder.madlib('extract')).toMatchObject({ status: 0, stderr: '' });

  const { status, stderr } = await folder.madlib('extract', '--prune');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/t \(src.i18n.js:2\).*login.js:1/)]);
  folder.write({ 'src/login.js': code + /empty comment (.*) to/.exec(stderr)[1] });
  await folder.madlib('extract', '--prune');
  expect(folder.json('i18n/en.json')).toEqual({ a: 'x' });
});

test('a wrapper named translate stops --prune if a template gives it a dynamic key', async () => {
  const result = await pruneProject({
    'src/i18n.js': 'app.locals.translate = (key) => locale.translate(key);',
    'views/b.hbs': '{{translate key}}',
  });
  expect(result).toEqual(refusalAt('views/b.hbs:1'));
});

test.each([
  ['b.js', "import { t } from './i18n'; if (t && typeof t === 'function') t('a');"],
  ['b.js', "const { t } = require('./i18n'); module.exports = { t }; exports.t = t;"],
  ['b.js', "export { t, t as translate } from './i18n';"],
  ['b.js', "Handlebars.registerHelper('T', t); res.render('page', { t: i18n.t });"],
  ['b.js', "this.t = this.t.bind(this); query.get('t');"],
  ['b.js', 'const t = setTimeout(run); clearTimeout(t); log({ t });'],
  ['b.js', "import { t } from './i18n'; tasks.map((t) => run(t));"],
  ['b.js', 'for (const [id, t] of tasks) run(t); try {} catch (t) { log(t); }'],
  ['b.js', 'function f({ time: t }) { return t; } points.sort((a, b) => a.t - b.t);'],
  ['b.jsx', '<List t={t} translate="no" />'],
  ['b.ts', 'type T = typeof t; interface Props { t: T }'],
  [
    'b.vue',
    `<template><p translate="no">Don't translate it: {{ t('a') }}</p></template>
     <script>import {\n t,\n} from './i18n'; export default { methods: { t } };</script>`,
  ],
])('--prune goes on if %s only has: %s', async (name, code) => {
  expect(await pruneProject({ [`src/${name}`]: code })).toMatchObject({ status: 0, keys: ['a'] });
});

test.each(['src/i18n.js', 'src/b.js'])(
  'the keys of a wrapper that is passed on may be declared in %s',
  async (name) => {
    const files = { 'src/i18n.js': WRAPPER, 'src/b.js': 'errors.map(t);' };
    files[name] += ' // i18n-keys: error.*';
    expect(await pruneProject(files)).toMatchObject({ status: 0, keys: ['a', 'error.gone'] });
  },
);

test.each([
  ['b.js', '// i18n-keys:\n//   error.*\nt(x);', ['a', 'error.gone']],
  ['b.js', '// i18n-keys:\r\n// - error.*\r\n// - old\r\nt(x);', ['a', 'error.gone', 'old']],
  ['b.js', '// i18n-keys: old,\n// *.gone\nt(x);', ['a', 'error.gone', 'old']],
  ['b.vue', '<p>\n<script>\n// i18n-keys:\n// error.*\nt(x);</script>', ['a', 'error.gone']],
  ['b.js', '// i18n-keys:\n// This only moves the old canvas.\nc.translate(x);', ['a', 'old']],
  ['b.js', '// i18n-keys:\nc.translate(x); // old\n// error.*', ['a']],
  ['b.js', '// i18n-keys:\n// price * quantity\nt(x);', ['a']],
  ['b.js', '// i18n-keys:\n// error.* and old, from the server\nt(x);', ['a', 'error.gone', 'old']],
  ['b.js', '// i18n-keys:\n// * (all from the API)\nt(x);', ['a', 'error.gone', 'old']],
  ['b.js', '// i18n-keys:\n// a.x, *, a.y\nt(x);', ['a', 'error.gone', 'old']],
  ['b.js', '// i18n-keys:\n// *\nt(x);', ['a', 'error.gone', 'old']],
  ['b.js', "// i18n-keys:\n// 'Sign in', new.key\nt(x);", ['a', 'Sign in', 'new.key']],
  ['b.js', '// i18n-keys: error.*\n// TODO\nt(x);', ['a', 'error.gone']],
])('a list goes on in the lines below its comment in %s: %j', async (name, code, keys) => {
  expect(await pruneProject({ [`src/${name}`]: code })).toMatchObject({ status: 0, keys });
});

test.each([
  'eslint-disable-next-line no-undef',
  'TODO: remove',
  'see errors.js',
  'price * quantity is formatted elsewhere',
  'item.price * item.quantity',
  'error.* comes from the server',
  'https://example.com/keys',
  'canvas.save();',
])('the remark %j below an empty declaration asks for no key', async (remark) => {
  const folder = folderWith({ 'a.js': `// i18n-keys:\n// ${remark}\nt(x);`, 'i18n/en.json': {} });
  expect((await folder.madlib('check', '--code', 'a.js')).status).toBe(0);
});

test('--prune lists a wrapper that is passed on among the keys that it trusts', async () => {
  const folder = folderWith({
    'a.js': `${WRAPPER}\nerrors.map(t); // i18n-keys: error.*`,
    'i18n/en.json': PHRASES,
  });
  const { stdout } = await folder.madlib('extract', '--code', 'a.js', '--prune');
  expect(stdout).toContain('a.js:2: passed a dynamic key');
});
