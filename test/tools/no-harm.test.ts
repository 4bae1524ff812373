import { chmodSync, chownSync, linkSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { extract } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { runCommand } from '../support/commands';
import { folderWith, SAVED_AS } from '../support/folder';
import { SEEDED } from '../support/render';

test('extract never changes what a page renders', async () => {
  const folder = folderWith();
  const name = fc.constantFrom(
    'a',
    'one',
    'other',
    'name',
    'phrases',
    'formatting',
    'number',
    'Hi there',
  );
  const key = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('.'));
  const text = fc.constantFrom('x', 'y |||| z', '', null);
  const group = (value) => fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
  const phrases = group(fc.oneof(text, group(text)));
  // Under `phrases` or `formatting` at the top, a group would be a definition's.
  const isBare = (it) => !('phrases' in it || 'formatting' in it || 'name' in it);
  const file = fc.oneof(phrases.filter(isBare), fc.record({ phrases }));
  const named = fc.subarray([" _='Default'", ' smart_count=2', " context='a'"]);
  const call = fc
    .tuple(
      fc.constantFrom('t', 'T', '_html', 'keyExists'),
      key,
      fc.oneof(named, fc.constant([" _='<b>'"])),
    )
    .map(([helper, it, args]) => `{{${helper} '${it}'${args.join('')}}}`);

  async function pagesOf(template) {
    const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
    const options = { locales: ['de'], fallbackLocale: 'en', onProblem() {} };
    await manager.initialize(handlebars, 'en', folder.path, options);
    return ['en', 'de'].map((locale) => handlebars.compile(template)({}, { data: { locale } }));
  }
  const calls = fc.array(call, { minLength: 1 });
  const property = fc.asyncProperty(file, file, calls, async (en, de, some) => {
    const template = `{{_locale}}|${some.join('|')}`;
    folder.write({ 'en.json': en, 'de.json': de, 'a.hbs': template });
    const before = await pagesOf(template);
    const run = () => extract(`${folder.path}/a.hbs`, { dir: folder.path });
    await run();
    expect(await pagesOf(template)).toEqual(before);
    expect((await run()).files.flatMap(({ added }) => added)).toEqual([]);
  });
  await fc.assert(property, SEEDED);
});

test('a file with "" for missing phrases and a group named "" stays whole', async () => {
  const text =
    '{"name":"en","phrases":{"a":{"b":"B"},"n":{"other":"N"},"n.title":"","":{"a":"A"}}}';
  const template = "{{t 'a'}}{{t 'a.b'}}{{t 'n' smart_count=2}}[{{t 'n.title' _='x'}}]";
  const folder = folderWith({ 'a.hbs': template, 'i18n/en.json': text });
  expect((await folder.madlib('extract', 'a.hbs', '--prune', '--check')).status).toBe(0);
  const handlebars = Handlebars.create();
  await createLocaleManager().initialize(handlebars, 'en', `${folder.path}/i18n`, { strict: true });
  expect(handlebars.compile(template)()).toBe('ABN[]');
});

test('a default text becomes the source text, and a bare catalog is the model', async () => {
  const folder = folderWith({
    'a.hbs': "{{t 'pay' _='Pay now'}}{{t 'Sign in'}}{{t 'left' context='female'}}",
    'i18n/en.json': '{\r\n\t"old": "Old"\r\n}\r\n',
  });
  await folder.madlib('extract', 'a.hbs', '--locales', 'de');
  const added = { 'Sign in': null, left: { female: null, other: null } };
  expect(folder.json('i18n/en.json')).toEqual({ old: 'Old', pay: 'Pay now', ...added });
  expect(folder.json('i18n/de.json')).toEqual({ old: null, pay: null, ...added });
  expect(folder.read('i18n/de.json')).toMatch(/^\{\r\n\t"pay": null,\r\n[^]*\}\r\n$/);
});

test('skips what is no locale with a notice, and never writes to it', async () => {
  const others = {
    'i18n/app.json': '{"name":"app"}',
    'i18n/context.json': '{"a":"Where it is used"}',
    'i18n/index.json': '["en"]',
    'i18n/messages.json': '{"money":{"a":"b"}}',
    'i18n/package.json': '{,}',
    'i18n/fr/translation.json': '{"a":"b"}',
  };
  const folder = folderWith({
    ...others,
    'a.hbs': "{{t 'b'}}",
    'i18n/pirate.json': { phrases: {} },
  });
  const { status, stderr } = await folder.madlib('extract', 'a.hbs', '--prune');
  expect([status, folder.json('i18n/pirate.json')]).toEqual([0, { phrases: { b: null } }]);
  for (const [file, text] of Object.entries(others)) {
    expect([folder.read(file), stderr]).toEqual([text, expect.stringContaining(file)]);
  }
});

describe('--prune', () => {
  const KEYS = ['a', "It's", 'g.b', 'n.one', 'n.other'];
  const catalog = Object.fromEntries(['used', ...KEYS].map((key) => [key, 'x']));

  test.each([
    [{ 'src/x.coffee': "# don't\n@t 'a'" }, ['a'], 'src/x.coffee:2'],
    [{ 'x.py': String.raw`t('It\'s'); t("n")` }, ["It's", 'n.one', 'n.other'], 'x.py:1'],
    [{ '.config/x.rb': 't("g.#{name}")' }, ['g.b'], '.config/x.rb:1'],
    [{ 'x.cs': SAVED_AS['UTF-16LE']('T("a")') }, ['a'], 'x.cs:1'],
    [{ 'x.php': Buffer.from('// é\n"<p t=\\"a\\">"', 'latin1') }, ['a'], 'x.php:2'],
    [{ 'views/b.hbs': "{{> button label='a'}}{{!-- {{t 'g.b'}} --}}" }, ['a'], 'views/b.hbs:1'],
    [{ 'views/.x/B.HBS': "{{t 'a'}}{{keyExists 'n'}}" }, ['a', 'n.one', 'n.other'], ''],
    [{ 'views/b.hbs': "{{t (concat 'g.' x)}}" }, ['g.b'], ''],
    [{ 'views/b.hbs': '{{! i18n-keys: a }}\n{{t x}}' }, ['a'], 'views/b.hbs:2'],
    [{ 'package.json': { 'madlib-locale': { ignoreKeys: ['g*'] } } }, ['g.b'], ''],
    [{ 'x.js': 'a(g.b, "ab")', 'node_modules/x/x.js': '"a"', 'i18n/de.json': catalog }, [], ''],
    [{ '.gitignore': '/dist\n*.log', 'dist/x.js': '"a"', 'b/x.log': '"a"' }, [], ''],
    [{ '.gitignore': '*.js', 'b/.gitignore': '!x.js', 'b/x.js': '"a"' }, ['a'], 'b/x.js:1'],
  ])('beside %j keeps %j', async (files, kept, place) => {
    const folder = folderWith({ 'views/a.hbs': "{{t 'used'}}", 'i18n/en.json': catalog, ...files });
    const { stdout } = await folder.madlib('extract', 'views', '--prune');
    expect(Object.keys(folder.json('i18n/en.json'))).toEqual(['used', ...kept]);
    expect(/^(\S+:\d+): /m.exec(stdout)?.[1] ?? '').toBe(place);
  });

  test('keeps the contexts of a key that only a comment declares', async () => {
    const left = { female: 'she', other: 'they' };
    const template = '{{! i18n-keys: left }}{{t key context=gender}}';
    const folder = folderWith({ 'a.hbs': template, 'i18n/en.json': { left, old: 'x' } });
    await folder.madlib('extract', 'a.hbs', '--prune');
    expect(folder.json('i18n/en.json')).toEqual({ left });
  });

  test('leaves a bare catalog bare when only `name` is left', async () => {
    const folder = folderWith({
      'a.hbs': "{{t 'name'}}",
      'i18n/en.json': { name: 'Name', b: 'x' },
    });
    await folder.madlib('extract', 'a.hbs', '--prune');
    const manager = createLocaleManager();
    await manager.initialize(Handlebars.create(), 'en', `${folder.path}/i18n`);
    expect(manager.polyglot.phrases).toEqual({ name: 'Name' });
  });
});

describe('writing', () => {
  const project = () =>
    folderWith({ 'a.hbs': "{{t 'b'}}", 'i18n/de.json': { a: 'x' }, 'i18n/en.json': { a: 'x' } });
  const ADDED = { a: 'x', b: null };

  test('goes once to a file that has an alias, and keeps a hard link', async () => {
    const { path, madlib, json } = project();
    symlinkSync('de.json', `${path}/i18n/de-AT.json`);
    linkSync(`${path}/i18n/en.json`, `${path}/linked.json`);
    expect((await madlib('extract', 'a.hbs')).status).toBe(0);
    expect(['i18n/de-AT.json', 'linked.json'].map(json)).toEqual([ADDED, ADDED]);
    expect(readdirSync(`${path}/i18n`)).toEqual(['de-AT.json', 'de.json', 'en.json']);
  });

  test.runIf(process.getuid?.() === 0)('keeps the owner', async () => {
    const { path, madlib, json } = project();
    chownSync(`${path}/i18n/de.json`, 1234, 5678);
    await madlib('extract', 'a.hbs');
    expect(json('i18n/de.json')).toEqual(ADDED);
    expect(statSync(`${path}/i18n/de.json`)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('refuses all if one file is read-only', async () => {
    const { path, madlib, json } = project();
    chmodSync(`${path}/i18n/en.json`, 0o444);
    const { status, stderr } = await madlib('extract', 'a.hbs');
    expect([status, json('i18n/de.json')]).toEqual([2, { a: 'x' }]);
    expect(stderr).toMatch(/en\.json is read-only/);
  });
});

test.each(['../app (1)', '../app (1)/**/*.hbs'])(
  '%s leaves out its node_modules',
  async (pattern) => {
    const { path } = folderWith({
      'app (1)/a.hbs': "{{t 'a'}}",
      'app (1)/node_modules/x/b.hbs': "{{t 'b'}}",
      'here/i18n/en.json': { a: 'x' },
    });
    const argument = pattern.includes('*') ? pattern.replace(/[()]/g, '\\$&') : pattern;
    const { stdout } = await runCommand('madlib-locale', ['check', argument], `${path}/here`);
    expect(stdout).toContain('0 errors, 0 warnings');
  },
);
