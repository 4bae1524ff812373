import { describe, expect, test } from 'vitest';
import { findingsOf } from '../support/commands';
import { folderWith } from '../support/folder';

const projectWith = (name, code, phrases = {}) =>
  folderWith({ [`src/${name}`]: code, 'i18n/en.json': phrases });
const missing = (keys) => keys.map((key) => `error missing-phrase en ${key}`);

describe('finds the keys', () => {
  test.each([
    [
      'of functions, methods and named helpers',
      'a.js',
      `t('a'); i18n.translate("b", x); this.t?.(\`c\`); say('d\\'\\u00e9')`,
      ['a', 'b', 'c', "d'é"],
    ],
    [
      'of no comment, regular expression or string',
      'a.js',
      "// t('a')\n/* t('b') */ /t('c')/.test(x); x = \"t('d')\"; at('e')",
      [],
    ],
    [
      'among casts and type arguments',
      'a.ts',
      "const x = <T>y; t<Key>('a' as const); function t(key: 'b') {}",
      ['a'],
    ],
    [
      'in JSX, but not in its text',
      'a.tsx',
      "<p title={t('a')}>Don't t('b') {t('c')}</p>",
      ['a', 'c'],
    ],
    ['after a generic arrow function', 'a.tsx', "const same = <T,>(x: T) => x;\nt('a')", ['a']],
    [
      'within a template literal, and in a declaration',
      'a.js',
      "t('a.' + x); t(`b.${x}`); `${t('c')}`; // i18n-keys: d",
      ['c', 'd'],
    ],
    [
      'of templates in strings',
      'a.js',
      "compile('<p>{{t \"a\"}}</p>' + `{{#if x}}${y}{{T 'b'}}`)",
      ['a', 'b'],
    ],
    [
      'of a context',
      'a.js',
      "t('a', { context: 'female', n: f(1), ...rest })",
      ['a.female', 'a.other'],
    ],
    [
      'that are joined from literals',
      'a.js',
      "t('a ' + 'b'); t(`c.${x ? 'd' : 'e'}`)",
      ['a b', 'c.d', 'c.e'],
    ],
    [
      'of each branch of a condition',
      'a.js',
      "t(x ? 'a' : y ? 'b' : null); t(x && 'c')",
      ['a', 'b', 'c'],
    ],
    [
      'of compiled and computed calls',
      'a.cjs',
      "(0, _i18n.t)('a'); i18n['t']('b'); return",
      ['a', 'b'],
    ],
    ['in Flow', 'a.js', "// @flow\ntype A = {| a: ?string |};\nt(('a': Key))", ['a']],
    [
      'among older decorators',
      'a.ts',
      "@Page() class A { constructor(@Inject(B) b) { t!('a' satisfies K) } }",
      ['a'],
    ],
    [
      'among standard decorators',
      'a.mjs',
      "export @page class A { accessor b = t('a') }\nawait 1",
      ['a'],
    ],
    [
      'of a declaration file, which has none',
      'a.d.ts',
      "export const t: (key: 'a') => string;",
      [],
    ],
    [
      'of no canvas',
      'a.js',
      'canvas.translate(10, 20); canvas.translate(-x, y); canvas.translate(x / 2, 0)',
      [],
    ],
    [
      'beside a very long regular expression',
      'a.js',
      `const url = /${'(a|b);'.repeat(100)}/; t('a');`,
      ['a'],
    ],
    ['beside a very long string', 'a.js', `const image = "${'f(a);'.repeat(500)}"; t('a');`, ['a']],
  ])('%s', async (_, name, code, keys) => {
    const findings = await findingsOf(projectWith(name, code), '--code', 'src', '--helper', 'say');
    expect(findings).toEqual(missing(keys));
  });

  test('takes any string or start of a key for a use, and adds what is called', async () => {
    const folder = folderWith({
      'a.js': "const keys = ['a']; t(`g.${x}`);\nt('b', values); t('new', { _: 'New' })",
      'i18n/en.json': { a: 'x', b: '%{n}', 'g.c': 'x', old: 'x' },
    });
    expect((await folder.madlib('check', '--code', '*.js')).stdout).toMatch(
      /"new" is missing, and used at a\.js:2/,
    );
    await folder.madlib('extract', '--code', 'a.js');
    expect(folder.json('i18n/en.json').new).toBe('New');
    expect(await findingsOf(folder, '--code', 'a.js')).toEqual(['warning unused-phrase en old']);
  });
});

describe('a dynamic key', () => {
  const PHRASES = { 'home.title': 'x', 'error.gone': 'x', old: 'x' };

  test.each(['t(`${page}.title`)', "t(page + '.title')"])('%s keeps *.title', async (code) => {
    const folder = projectWith('a.js', code, PHRASES);
    const { status, stderr } = await folder.madlib('extract', '--code', 'src', '--prune');
    expect([status, stderr, folder.json('i18n/en.json')]).toEqual([0, '', { 'home.title': 'x' }]);
  });

  test.each(['t(error.code)', "t(key || 'old')", 't(`${a}${b}`)', 't(...args)', "t(x, 'f')"])(
    '%s is a warning, and stops --prune',
    async (call) => {
      const folder = projectWith('a.ts', `\n${call}`, PHRASES);
      expect((await folder.madlib('check', '--code', 'src')).stdout).toMatch(
        /src\/a\.ts:2: warning: .*\/\* i18n-keys: .*\[dynamic-key\]/,
      );
      const { status, stderr } = await folder.madlib('extract', '--code', 'src', '--prune');
      expect([status, folder.json('i18n/en.json')]).toEqual([2, PHRASES]);
      expect(stderr).toContain('src/a.ts:2 is dynamic');
    },
  );

  test('lets --prune go on once it is declared', async () => {
    const folder = projectWith('a.js', '/**\n * i18n-keys: error.*\n */\nt(error.code)', PHRASES);
    await folder.madlib('extract', '--code', 'src', '--prune');
    expect(folder.json('i18n/en.json')).toEqual({ 'error.gone': 'x' });
  });
});

describe('a file that does not parse', () => {
  test('gets a warning with its line, and is still searched', async () => {
    const code = "const keys = ['kept'];\nif (a {\n// t('no')\nt('new',\n { n: f(1) })";
    const folder = projectWith('a.js', code, { kept: 'x', old: 'x' });
    const { status, stderr } = await folder.madlib('extract', '--code', 'src', '--prune');
    expect([status, folder.json('i18n/en.json')]).toEqual([0, { kept: 'x', new: null }]);
    expect(stderr).toMatch(/^src\/a\.js:2: does not parse/);
    expect(await findingsOf(folder, '--code', 'src')).toEqual([
      ...missing(['new']),
      'warning invalid-file',
    ]);
  });

  test('gives the calls and declarations of a Vue component', async () => {
    const component = `<template><p :title="t('a')">Don't(x) {{ t(key) }}</p></template>
      <!-- i18n-keys: b --><script>function t(key) {}</script>`;
    expect(await findingsOf(projectWith('a.vue', component), '--code', 'src/*.vue')).toEqual([
      ...missing(['a', 'b']),
      'warning invalid-file',
    ]);
  });
});

test.each([
  ['by its name', 'vendor.min.js', 't("./utils");t("bundled")'],
  [
    'by its content',
    'bundle.js',
    `/*! A licence */\n${'var r=t("./utils"),o=t(e);'.repeat(20)}t("bundled")`,
  ],
])('skips a file that is minified, %s, but prunes no key that it quotes', async (_, name, code) => {
  const folder = projectWith(name, code, { a: 'x', bundled: 'x', old: 'x' });
  folder.write({ 'src/a.js': "t('a')", '.gitignore': name });
  const { stderr } = await folder.madlib('extract', '--code', 'src', '--prune');
  expect(stderr).toBe(`src/${name}: skipped, as it is minified.\n`);
  expect(folder.json('i18n/en.json')).toEqual({ a: 'x', bundled: 'x' });
});
