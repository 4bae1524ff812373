import { check } from 'madlib-locale/tools';
import { expect, test } from 'vitest';
import { mapInTurn } from '../support/commands';
import { folderWith, SAVED_AS } from '../support/folder';

const PLURAL = "{{t 'a' smart_count=1}}";
const ORDINALS = { one: 'st', two: 'nd', few: 'rd', other: 'th' };

test.each([
  ['x', 'y', "{{t 'a'}}", []],
  ['x', '', "{{t 'a'}}", ['error missing-phrase pl']],
  ['x', undefined, undefined, ['error missing-phrase pl']],
  [undefined, undefined, "{{t 'a'}}", ['error missing-phrase en', 'error missing-phrase pl']],
  ['x', undefined, 'text', ['warning missing-phrase pl', 'warning unused-phrase en']],
  [undefined, 'y', undefined, ['warning unused-phrase pl']],
  [
    'x',
    'y',
    '{{t key}}',
    ['warning dynamic-key', 'warning unused-phrase en', 'warning unused-phrase pl'],
  ],
  [{ b: 'x' }, {}, '{{! i18n-keys: a.* }}{{t key}}', ['error missing-phrase pl']],
  ['%{name}', '%{naam}', undefined, ['error placeholder pl']],
  ['%{name', '%{ name }', undefined, ['error placeholder en', 'error placeholder pl']],
  ['%{0} %{n}', '%{n} %{0}', "{{t 'a' 1 n=2}}", []],
  ['%{0} %{n}', '%{n} %{0}', "{{t 'a' n=2}}", ['error placeholder']],
  ['one |||| %{smart_count}', 'a |||| b |||| c', PLURAL, []],
  ['a |||| b', { one: 'a', few: 'b', many: 'c' }, PLURAL, []],
  [{ zero: 'z', one: 'a', other: 'b' }, 'a |||| b |||| c', undefined, []],
  ['a |||| b', 'a ||| b |||| c', PLURAL, ['error plural pl']],
  ['a ||||| b', 'a |||| b |||| c', PLURAL, ['error plural en']],
  ['a |||| %{smart_count}', 'a |||| b |||| c', "{{t 'a'}}", ['error plural']],
  ['a |||| b |||| c', 'a |||| b', PLURAL, ['warning plural en', 'warning plural pl']],
  [
    { one: 'a', few: 'b', other: 'c' },
    { one: 'a', other: 'b' },
    PLURAL,
    ['warning plural en', 'warning plural pl'],
  ],
  ['x', null, "{{t 'a'}}", ['error missing-phrase pl']],
  [
    'a |||| {smart_count}',
    'a |||| b |||| ${smart_count}',
    PLURAL,
    ['error placeholder en', 'error placeholder pl'],
  ],
  ['Hi {name}', 'x', "{{t 'a' name=x}}", ['error placeholder']],
  ['<b>x</b> <a href="/en">y</a><br>', '<BR/><a href="/pl">1 < 2</a> <b>x > 0</b>', undefined, []],
  ['Press <Enter>, <me@example.com>', '<Wprowadź> <ja@example.com>', undefined, []],
  ['<b>x</b>', '<b>x<b>', undefined, ['error markup pl']],
  ['<b><i>x</i></b>', '<b><i>x</b></i>', undefined, ['error markup pl']],
  ['<b>x</b>', '<i>x</i>', undefined, ['warning markup pl']],
  ['<a href="x">x</a>', '<a href="x" onclick="y">x</a>', undefined, ['error markup pl']],
  ['a |||| <b>b</b>', 'a |||| <b>b</b> |||| <b>c</b>', PLURAL, []],
  [{ female: 'f', other: 'o' }, 'x', "{{t 'a' context=g}}", []],
  [{ female: 'f', other: 'o' }, { other: 'o' }, "{{t 'a' context='male'}}", []],
  ['x', { female: 'f', other: 'o' }, "{{t 'a' context=g}}", []],
  ['x', { female: 'f', other: 'o' }, undefined, []],
  [
    'x',
    { female: 'f', other: 'o' },
    "{{t 'a'}}",
    ['error missing-phrase pl', 'warning unused-phrase pl', 'warning unused-phrase pl'],
  ],
  [
    { female: 'f', other: 'o' },
    { female: 'f' },
    "{{t 'a' context=g}}",
    ['error missing-phrase pl'],
  ],
  [
    { female: '%{n}', other: 'o' },
    { female: '%{n}', other: 'o' },
    "{{t 'a' context=g}}",
    ['error placeholder'],
  ],
  [ORDINALS, { other: '.' }, "{{t 'a' smart_count=1 ordinal=true}}", []],
  [ORDINALS, '.', undefined, []],
  [{ one: 'a', other: 'b' }, '.', "{{t 'a' smart_count=1 ordinal=true}}", ['warning plural en']],
  [{ 1: 'x' }, {}, "{{t (concat 'a.' n)}}", ['error missing-phrase pl']],
  ['x', 'y', "{{#if (keyExists 'a')}}{{/if}}{{keyExists 'b'}}", []],
  [{ other: 'x' }, { other: 'y' }, "{{t 'a.other'}}", []],
  [undefined, undefined, "{{D 'long' x}}{{M 'EUR' 1}}{{D name x}}", []],
  [undefined, undefined, "{{D 'day' x}}", ['error unknown-format pl']],
  [undefined, undefined, "{{M 'default' 1}}", ['error unknown-format pl']],
])('en %j, pl %j, template %s', async (en, pl, template, expected) => {
  const formatting = { datetime: { day: 'D' }, money: { default: 'euro', euro: {} } };
  const { path } = folderWith({
    'en.json': { phrases: { a: en }, formatting },
    'pl.json': { phrases: { a: pl } },
    'a.hbs': template ?? '',
  });
  const { findings } = await check(template ? `${path}/*.hbs` : [], { dir: path });
  const brief = findings.map(({ severity, rule, locale }) =>
    `${severity} ${rule} ${locale ?? ''}`.trim(),
  );
  expect(brief.sort()).toEqual(expected);
});

test('reports each invalid file with its line, and checks the others', async () => {
  const { status, stdout } = await folderWith({
    'a.hbs': '\n\n{{#if a}}',
    'i18n/de.json': '{\n"a": }',
    'i18n/en.json':
      '{\n"name": "en_US",\n"phrases": {"a": "x",\n"a": "y",\n"b.c": "x", "b": {\n"c": "y"}}}',
  }).madlib('check', 'a.hbs', '--json');
  const places = JSON.parse(stdout).findings.map(({ rule, file, line, key }) => [
    rule,
    file,
    line,
    key,
  ]);
  expect([status, ...places]).toEqual([
    1,
    ['invalid-file', 'a.hbs', 3, null],
    ['invalid-file', 'i18n/de.json', 2, null],
    ['invalid-file', 'i18n/en.json', 2, null],
    ['invalid-file', 'i18n/en.json', 4, 'a'],
    ['invalid-file', 'i18n/en.json', 6, 'b.c'],
  ]);
});

test.each([['clean UTF-8', String], ...Object.entries(SAVED_AS)])(
  'prints the same for %s',
  async (_, save) => {
    const { status, stdout } = await folderWith({
      'a.hbs': save("{{t 'é'}}\n{{t 'b'}}\n"),
      'i18n/en.json': save('{\n"phrases": {\n"é": "x",\n"b": "%{n}"}}'),
      'i18n/nl.json': save('{\n"phrases": {\n"b": "%{n}",\n"é": ""}}'),
    }).madlib('check', 'a.hbs');
    expect(status).toBe(1);
    expect(stdout).toBe(`a.hbs:2: error: "b" gets no value for %{n} [placeholder]
i18n/nl.json:4: error: "é" is empty, and used at a.hbs:1 [missing-phrase]

Source locale: en
Locale      Phrases  Complete
en              2/2      100%
nl              1/2       50%

2 errors, 0 warnings
`);
  },
);

test('exits with 0 on warnings, and with 2 when it cannot run', async () => {
  const { madlib } = folderWith({ 'i18n/de.json': { phrases: { a: 'x' } }, 'i18n/en.json': {} });
  const runs = [
    ['check'],
    ['check', '--source', 'de'],
    ['check', '--dir', 'no'],
    ['check', '*.hbs'],
    [],
  ];
  expect(await mapInTurn(runs, async (args) => (await madlib(...args)).status)).toEqual([
    0, 1, 2, 2, 2,
  ]);
  expect(await madlib('check', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Examples:'),
  });
});

test('pseudo disguises the text and nothing else', async () => {
  const phrases = {
    a: '<a title="x>y">Hi</a> %{name}&nbsp;',
    n: ['one |||| %{smart_count}'],
    e: '',
  };
  const formatting = { datetime: { day: 'MMMM' } };
  const folder = folderWith({ 'i18n/nl.json': { name: 'nl', phrases, formatting } });
  // The second run must not take en-XA for the source.
  expect([(await folder.madlib('pseudo')).status, (await folder.madlib('pseudo')).status]).toEqual([
    0, 0,
  ]);
  expect(folder.json('i18n/en-XA.json')).toEqual({
    name: 'en-XA',
    phrases: {
      a: '[<a title="x>y">Ĥí</a> %{name}&nbsp; ~~~~~~~~~~~]',
      n: ['[óñé ~] |||| [%{smart_count} ~~~~~]'],
      e: '',
    },
    formatting,
  });
});
