import { symlinkSync } from 'node:fs';
import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { describe, expect, test } from 'vitest';
import { findingsOf, runCommand } from '../support/commands';
import { folderWith, SAVED_AS } from '../support/folder';

describe('--prune', () => {
  const KEYS = ['a', "It's", 'g.b', 'n.one', 'n.other'];
  const catalog = Object.fromEntries(['used', ...KEYS].map((key) => [key, 'x']));

  test.each([
    [
      'keeps a key that is quoted after an apostrophe',
      { 'src/x.coffee': "# don't\n@t 'a'" },
      ['a'],
      'src/x.coffee:2',
    ],
    [
      'keeps a key with an escaped quote, and the forms of a plural',
      { 'x.py': String.raw`t('It\'s'); t("n")` },
      ["It's", 'n.one', 'n.other'],
      'x.py:1',
    ],
    [
      'keeps a group that stands before an interpolated value',
      { '.config/x.rb': 't("g.#{name}")' },
      ['g.b'],
      '.config/x.rb:1',
    ],
    [
      'keeps a key that is written with escapes',
      { 'x.java': String.raw`t("\u0061", "g\x2eb")` },
      ['a', 'g.b'],
      'x.java:1',
    ],
    ['keeps a key in a UTF-16 file', { 'x.cs': SAVED_AS['UTF-16LE']('T("a")') }, ['a'], 'x.cs:1'],
    [
      'keeps a key in a string within a string, in Latin-1',
      { 'x.php': Buffer.from('// é\n"<p t=\\"a\\">"', 'latin1') },
      ['a'],
      'x.php:2',
    ],
    [
      'keeps a key that a partial is given, but none in a comment',
      { 'views/b.hbs': "{{> button label='a'}}{{!-- {{t 'g.b'}} --}}" },
      ['a'],
      'views/b.hbs:1',
    ],
    [
      'keeps the keys of a template in a dot-folder, and of keyExists',
      { 'views/.x/B.HBS': "{{t 'a'}}{{keyExists 'n'}}" },
      ['a', 'n.one', 'n.other'],
      '',
    ],
    ['keeps what concat can make', { 'views/b.hbs': "{{t (concat 'g.' x)}}" }, ['g.b'], ''],
    [
      'keeps a declared key, and names the dynamic call',
      { 'views/b.hbs': '{{! i18n-keys: a }}\n{{t x}}' },
      ['a'],
      'views/b.hbs:2',
    ],
    [
      'keeps ignored keys',
      { 'package.json': { 'madlib-locale': { ignoreKeys: ['g*'] } } },
      ['g.b'],
      '',
    ],
    [
      'deletes keys that only packages and locale files quote',
      { 'x.js': 'a(g.b, "ab")', 'node_modules/x/x.js': '"a"', 'i18n/de.json': catalog },
      [],
      '',
    ],
    [
      'deletes keys that only ignored files quote',
      { '.gitignore': '/dist\n*.log', 'dist/x.js': '"a"', 'b/x.log': '"a"' },
      [],
      '',
    ],
    [
      'keeps a key in a file that a nested .gitignore brings back',
      { '.gitignore': '*.js', 'b/.gitignore': '!x.js', 'b/x.js': '"a"' },
      ['a'],
      'b/x.js:1',
    ],
  ])('%s', async (_, files, kept, place) => {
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

describe('--prune keeps the members of a quoted group name', () => {
  const consent = { title: 'x', buttons: { yes: 'x' } };

  test.each([
    ['given to a helper', { 'b.hbs': "{{{langJson 'consent'}}}" }, { consent }],
    ['in a script', { 'b.js': 'load("consent.buttons")' }, { consent: { buttons: { yes: 'x' } } }],
    [
      'in a subexpression',
      { 'b.hbs': "{{#each (t 'consent')}}{{/each}}" },
      { consent, '': { consent: null } },
    ],
    [
      'but not of one that is printed as a phrase',
      { 'b.hbs': "{{t 'consent'}}" },
      { consent: null },
    ],
  ])('%s', async (_, files, kept) => {
    const folder = folderWith({
      'a.hbs': "{{t 'a'}}",
      'i18n/en.json': { a: 'x', consent, old: 'x' },
      ...files,
    });
    await folder.madlib('extract', '*.hbs', '--prune');
    expect(folder.json('i18n/en.json')).toEqual({ a: 'x', ...kept });
  });
});

describe('keepQuotedGroups', () => {
  const projectWith = (code, keepQuotedGroups) =>
    folderWith({
      'package.json': { 'madlib-locale': { templates: 'cart.hbs', keepQuotedGroups } },
      'cart.hbs': "{{t 'cart.title'}}",
      'app.py': code,
      'i18n/en.json': { cart: { title: 'x', old: 'x' } },
    });

  test.each([
    ["render('cart')", undefined, /as the name of its group, "cart", is quoted.*keepQuotedGroups/],
    ["render('cart')", true, /as the name of its group/],
    ["render('cart'); t('cart.old')", false, /kept "cart.old", which is quoted here\n/],
    ["render('cart'); t('cart.' + name)", false, /kept "cart.old", as "cart." is quoted here\n/],
  ])('%s keeps a member if it is %s, and the message says why', async (code, setting, message) => {
    const folder = projectWith(code, setting);
    expect(await findingsOf(folder)).toEqual([]);
    expect((await folder.madlib('extract', '--prune')).stdout).toMatch(message);
    expect(folder.json('i18n/en.json').cart).toEqual({ title: 'x', old: 'x' });
  });

  test.each([[[]], [['--code', 'app.js']]])(
    'false lets a bare name keep nothing: %j',
    async (flags) => {
      const folder = projectWith("render('cart')", false);
      folder.write({ 'app.js': "res.render('cart');" });
      expect(await findingsOf(folder, ...flags)).toEqual(['warning unused-phrase en cart.old']);
      await folder.madlib('extract', '--prune', ...flags);
      expect(folder.json('i18n/en.json').cart).toEqual({ title: 'x' });
    },
  );
});

describe('--prune searches', () => {
  const KEYS = ['used', 'a', 'b', 'c'];
  const projectWith = (files, prefix = '') =>
    folderWith({
      [`${prefix}views/a.hbs`]: "{{t 'used'}}",
      [`${prefix}i18n/en.json`]: Object.fromEntries(KEYS.map((key) => [key, 'x'])),
      ...files,
    });
  async function keysAfterPruning(folder, prefix = '') {
    await runCommand('madlib-locale', ['extract', 'views', '--prune'], `${folder.path}/${prefix}`);
    return Object.keys(folder.json(`${prefix}i18n/en.json`));
  }

  test.each([
    ['in a repository', true],
    ['outside one', false],
  ])('a folder that a nested .gitignore brings back, %s', async (_, isRepository) => {
    const folder = projectWith({
      '.gitignore': 'build/\n*.log\n',
      'build/x.js': '"b"',
      'src [1]/.gitignore': '!build/\n',
      'src [1]/build/deep/x.js': '"a"',
      'src [1]/build/x.log': '"c"',
    });
    if (isRepository) folder.git('init');
    expect(await keysAfterPruning(folder)).toEqual(['used', 'a']);
  });

  test('tracked files that are ignored, nested repositories and linked folders', async () => {
    const folder = projectWith({ '.gitignore': 'dist', 'dist/x.js': '"a"', 'theme/x.js': '"b"' });
    symlinkSync(folderWith({ 'x.js': '"c"' }).path, `${folder.path}/linked`);
    for (const args of [['init'], ['add', '-f', 'dist'], ['init', 'theme']]) folder.git(...args);
    expect(await keysAfterPruning(folder)).toEqual(KEYS);
  });

  test('a project that an outer repository ignores as a whole', async () => {
    const folder = projectWith({ '.gitignore': '*', 'shop/x.js': '"a"' }, 'shop/');
    folder.git('init');
    expect(await keysAfterPruning(folder, 'shop/')).toEqual(['used', 'a']);
  });

  test('the folder of a project outside the working directory', async () => {
    const folder = projectWith({ 'shop/x.js': '"a"', 'tools/x.js': '"b"', 'x.js': '"c"' }, 'shop/');
    const args = ['extract', '../shop/views', '--dir', '../shop/i18n', '--prune'];
    await runCommand('madlib-locale', args, `${folder.path}/tools`);
    expect(Object.keys(folder.json('shop/i18n/en.json'))).toEqual(['used', 'a', 'b']);
  });
});

test.each([
  ['a template', 'views/b.hbs', '{{@root.t key}}'],
  ['a string that is no whole template', 'b.js', 'const start = "{{#if a}}{{../t key}}";'],
])('--prune stops at the dynamic key of a path that ends in t, in %s', async (_, name, text) => {
  const files = { 'views/a.hbs': "{{t 'a'}}", 'a.js': '', 'i18n/en.json': { a: 'x', b: 'x' } };
  const folder = folderWith({ ...files, [name]: text });
  const { status, stderr } = await folder.madlib('extract', 'views', '--code', '*.js', '--prune');
  expect([status, stderr]).toEqual([2, expect.stringContaining(`${name}:1 is dynamic`)]);
});

test.each([
  ['a.js', '// i18n-keys:\ncanvas.translate(x, y);', 0],
  ['a.js', '/**\n * i18n-keys:\n */\ncanvas.translate(x, y);', 0],
  ['a.hbs', '{{!-- i18n-keys: --}}{{clock.t offset}}', 0],
  ['a.vue', '<p />\n<script>\n// i18n-keys:\ncanvas.translate(x, y);\n</script>', 0],
  ['a.vue', '<p />\n<script>\n/* i18n-keys:\n old */\nt(x);\n</script>', 2],
])('only an empty comment says that %s has no dynamic key: %j', async (name, text, status) => {
  const folder = folderWith({
    'b.hbs': "{{t 'a'}}",
    [name]: text,
    'i18n/en.json': { a: 'x', old: 'x' },
  });
  expect((await folder.madlib('extract', 'b.hbs', '--code', name, '--prune')).status).toBe(status);
  expect(folder.json('i18n/en.json')).toEqual(status ? { a: 'x', old: 'x' } : { a: 'x' });
});

test('check calls exactly those phrases unused that --prune deletes', async () => {
  const folder = folderWith({
    'views/a.hbs': "{{t 'steps.0'}}{{{langJson 'consent'}}}{{> button label='pay'}}",
    'a.js': "const group = 'reasons';",
    'server.py': 'gettext("mail.subject")',
    'i18n/en.json': {
      steps: ['x', 'x'],
      consent: { title: 'x', days: { one: 'x', other: 'x' } },
      reasons: { late: 'x', other: 'x' },
      pay: 'x',
      mail: { subject: 'x', old: 'x' },
      items: { one: 'x', other: 'x' },
    },
  });
  expect(await findingsOf(folder, 'views', '--code', 'a.js')).toEqual([
    'warning unused-phrase en mail.old',
    'warning unused-phrase en items',
  ]);
  const { stdout } = await folder.madlib('extract', 'views', '--code', 'a.js', '--prune');
  expect(stdout.match(/(?<= {2}- ).*/g)).toEqual(['"mail.old"', '"items.one"', '"items.other"']);
});

test('a missing phrase that is only quoted stays a warning', async () => {
  const folder = folderWith({
    'a.hbs': "{{{langJson 'consent'}}}",
    'i18n/en.json': { consent: { title: 'x' } },
    'i18n/de.json': {},
  });
  expect(await findingsOf(folder, 'a.hbs')).toEqual(['warning missing-phrase de consent.title']);
});
