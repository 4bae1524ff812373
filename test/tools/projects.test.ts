import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/folder';

const catalogOf = (size, text = 'x') =>
  Object.fromEntries(Array.from({ length: size }, (_, at) => [`k${at}`, text]));
const inFolder = (catalogs) =>
  Object.fromEntries(Object.entries(catalogs).map(([name, it]) => [`i18n/${name}.json`, it]));

async function findingsOf(folder, ...args) {
  const { findings } = JSON.parse((await folder.madlib('check', '--json', ...args)).stdout);
  return findings.map(({ severity, rule, locale, key }) =>
    [severity, rule, locale, key].filter(Boolean).join(' '),
  );
}

test.each([
  ['the fullest English file', { 'en-AU': catalogOf(1), en: catalogOf(2), de: catalogOf(3) }, 'en'],
  ['plain English on a tie', { 'en-AU': catalogOf(2), en: catalogOf(2) }, 'en'],
  ['counted without null phrases', { 'en-US': catalogOf(2), en: catalogOf(3, null) }, 'en-US'],
  [
    'the fullest file if none is English',
    { de: catalogOf(1), fr: catalogOf(2), 'en-XA': catalogOf(3) },
    'fr',
  ],
  [
    'never a file that extends another',
    { de: catalogOf(1), en: { extends: 'de', phrases: catalogOf(2) } },
    'de',
  ],
])('the source locale is %s', async (_, catalogs, source) => {
  const { madlib } = folderWith(inFolder(catalogs));
  for (const args of [['check'], ['extract', '--dry-run']]) {
    expect((await madlib(...args)).stdout).toContain(`Source locale: ${source}\n`);
  }
});

test('names the JSON that it passed over, also when that is all there is', async () => {
  const { status, stderr } = await folderWith(inFolder({ 'fr/translation': { a: 'x' } })).madlib(
    'check',
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('fr/translation.json: passed over'),
  ]);
});

test('nothing to check is not 100%', async () => {
  const { madlib } = folderWith(inFolder({ en: {} }));
  expect((await madlib('check')).stdout).toMatch(/0\/0 +-\nNothing to check/);
  expect(JSON.parse((await madlib('check', '--json')).stdout).coverage.en.percent).toBe(0);
});

test.each([
  [{ de: { phrases: { a: 'x' }, b: 'lost', comment: 'fine' } }, ['warning invalid-file de']],
  [
    { de: { extends: 'en', a: 'x' } },
    ['warning invalid-file de', 'warning unused-phrase de extends'],
  ],
  [{ de: { extends: 'fr', phrases: { a: 'x' } } }, ['error invalid-file de']],
  [{ de: { extends: 'de', phrases: { a: 'x' } } }, ['error invalid-file de']],
  [{ de: { a: 'x' }, 'de-AT': { extends: 'de' }, 'en-XA': '{,}' }, []],
])('%j beside English gives %j', async (catalogs, expected) => {
  expect(await findingsOf(folderWith(inFolder({ en: { a: 'x' }, ...catalogs })))).toEqual(expected);
});

test("a parent's formats serve, an alias may have its target's name, and one language has few forms", async () => {
  const folder = folderWith({
    'a.hbs': "{{D 'day' x}}{{t 'n' smart_count=1}}",
    ...inFolder({
      en: { phrases: { n: 'a |||| b' }, formatting: { datetime: { day: 'D' } } },
      ja: { name: 'ja', extends: 'en', phrases: { n: 'a |||| b' } },
    }),
  });
  symlinkSync('ja.json', `${folder.path}/i18n/ja-JP.json`);
  expect(await findingsOf(folder, 'a.hbs')).toEqual([]);
});

test('extract without templates fills every locale but one that extends, and --check says so first', async () => {
  const child = { extends: 'de' };
  const folder = folderWith(inFolder({ en: { a: 'x', b: 'y' }, de: { a: 'x' }, 'de-AT': child }));
  expect([(await folder.madlib('extract', '--check')).status, folder.json('i18n/de.json')]).toEqual(
    [1, { a: 'x' }],
  );
  await folder.madlib('extract');
  expect(['de', 'de-AT'].map((it) => folder.json(`i18n/${it}.json`))).toEqual([
    { a: 'x', b: null },
    child,
  ]);
  expect((await folder.madlib('extract', '--check')).status).toBe(0);
});

describe('--code', () => {
  test.each([
    [
      'a.js',
      `t('a'); i18n.translate("b", x); this.t?.(\`c\`); say('d\\'\\u00e9')`,
      ['a', 'b', 'c', "d'é"],
    ],
    ['a.js', "// t('a')\n/* t('b') */ /t('c')/.test(x); x = \"t('d')\"; at('e')", []],
    ['a.ts', "const x = <T>y; t<Key>('a' as const); function t(key: 'b') {}", ['a']],
    ['a.tsx', "<p title={t('a')}>Don't t('b') {t('c')}</p>", ['a', 'c']],
    ['a.js', "t('a.' + x); t(`b.${x}`); `${t('c')}`; // i18n-keys: d", ['c', 'd']],
    ['a.js', "compile('<p>{{t \"a\"}}</p>' + `{{#if x}}${y}{{T 'b'}}`)", ['a', 'b']],
    ['a.js', "t('a', { context: 'female', n: f(1) })", ['a.female', 'a.other']],
  ])('in %s, %s has the keys %j', async (name, code, keys) => {
    const folder = folderWith({ [`src/${name}`]: code, 'i18n/en.json': {} });
    expect(await findingsOf(folder, '--code', 'src', '--helper', 'say')).toEqual(
      keys.map((key) => `error missing-phrase en ${key}`),
    );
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

describe('settings', () => {
  const SETTINGS = {
    templates: 'views',
    code: ['src'],
    dir: 'lang',
    source: 'de',
    helpers: ['say'],
    ignoreKeys: ['vendor.*'],
    ignoreFiles: ['views/old', 'lang/it.json'],
    rules: { 'dynamic-key': 'off', 'unused-phrase': 'error' },
    minCoverage: 60,
  };
  const projectWith = (settings) =>
    folderWith({
      'package.json': { 'madlib-locale': settings },
      'views/a.hbs': "{{say 'a'}}{{t x}}{{t 'vendor.a'}}",
      'views/old/a.hbs': '{{#broken}}',
      'src/a.js': "t('b')",
      'lang/de.json': { a: 'x', b: 'x', c: 'x', 'vendor.b': 'x' },
      'lang/en.json': { b: 'x', c: 'x' },
      'lang/it.json': '{,}',
    });
  const UNUSED = ['error unused-phrase de c', 'error unused-phrase en c'];

  test.each([
    [[], [UNUSED[0], 'warning missing-phrase en a', UNUSED[1]]],
    [
      ['--min-coverage', '67'],
      [UNUSED[0], 'error missing-phrase en a', UNUSED[1]],
    ],
    [['--locales', 'de'], [UNUSED[0]]],
  ])('hold, under the flags %j', async (flags, expected) => {
    expect(await findingsOf(projectWith(SETTINGS), ...flags)).toEqual(expected);
  });

  test.each([
    [{ ignorekeys: [] }, [], /unknown setting "ignorekeys"/],
    [{ rules: { unused: 'off' } }, [], /rule must be one of .*"unused"/],
    [{ rules: { plural: false } }, [], /rules\.plural must be/],
    [{ templates: [1] }, [], /templates in package\.json must be text/],
    [{ minCoverage: 101 }, [], /minCoverage must be/],
    [SETTINGS, ['--min-coverage', 'most'], /from 0 to 100/],
    [SETTINGS, ['--locales', 'fr'], /has no fr/],
  ])('%j with %j are refused', async (settings, flags, message) => {
    const { status, stderr } = await projectWith(settings).madlib('check', ...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

test('the report names an unused key once and sums up a long run; --verbose and --json do not sum', async () => {
  const folder = folderWith({
    'a.hbs': '{{! i18n-keys: k* }}',
    ...inFolder({ en: { ...catalogOf(30), old: 'x' }, de: { old: 'x' } }),
  });
  const { stdout } = await folder.madlib('check', 'a.hbs');
  expect(stdout.match(/.*"old".*/g)).toEqual([
    'i18n/en.json:32: warning: "old" is not used (in de, en) [unused-phrase]',
  ]);
  expect(stdout.match(/is missing/g)).toHaveLength(5);
  expect(stdout).toMatch(/de\.json: error: and 25 more[^]*30 errors, 1 warning\n/);
  expect(
    (await folder.madlib('check', 'a.hbs', '--verbose')).stdout.match(/is missing/g),
  ).toHaveLength(30);
  expect(await findingsOf(folder, 'a.hbs')).toHaveLength(32);
});
