import { check } from 'madlib-locale/tools';
import { describe, expect, test } from 'vitest';
import { findingsOf, inFolder, mapInTurn } from '../support/commands';
import { folderWith, SAVED_AS } from '../support/folder';

const PLURAL = "{{t 'a' smart_count=1}}";
const ORDINALS = { one: 'st', two: 'nd', few: 'rd', other: 'th' };

const CALL = "{{t 'a'}}";
const CONTEXT = "{{t 'a' context=g}}";
const GENDERS = { female: 'f', other: 'o' };

/** The findings for the key `a` in English and in Polish, each as "severity rule locale". */
async function findingsFor(en, pl, template, options) {
  const formatting = { datetime: { day: 'D' }, money: { default: 'euro', euro: {} } };
  const { path } = folderWith({
    'en.json': { phrases: { a: en }, formatting },
    'pl.json': { phrases: { a: pl } },
    'a.hbs': template ?? '',
  });
  const { findings } = await check(template ? `${path}/*.hbs` : [], { dir: path, ...options });
  return findings
    .map(({ severity, rule, locale }) => `${severity} ${rule} ${locale ?? ''}`.trim())
    .sort();
}

/**
 * A row without `en` or `pl` lacks that phrase. One without `template` checks no templates.
 * `options` are those of `check`, such as `rules` to turn on a rule that is off by default.
 */
const checkRows = (rows, options) =>
  test.each(rows.map((row) => [row.name, row]))('%s', async (_, { en, pl, template, findings }) => {
    expect(await findingsFor(en, pl, template, options)).toEqual(findings);
  });

describe('a rule that is off by default', () => {
  const row = { en: 'x', pl: 'y', template: `<p>Text</p>${CALL}` };
  checkRows([{ ...row, name: 'finds nothing', findings: [] }]);
  checkRows([{ ...row, name: 'can be turned on', findings: ['warning hard-coded-text'] }], {
    rules: { 'hard-coded-text': 'warning' },
  });
});

describe('missing and unused phrases', () => {
  checkRows([
    { name: 'a translated phrase is fine', en: 'x', pl: 'y', template: CALL, findings: [] },
    {
      name: 'an empty phrase is missing',
      en: 'x',
      pl: '',
      template: CALL,
      findings: ['error missing-phrase pl'],
    },
    {
      name: 'null is missing',
      en: 'x',
      pl: null,
      template: CALL,
      findings: ['error missing-phrase pl'],
    },
    {
      name: 'without templates, the source says what is missing',
      en: 'x',
      findings: ['error missing-phrase pl'],
    },
    {
      name: 'the source may lack a phrase too',
      template: CALL,
      findings: ['error missing-phrase en', 'error missing-phrase pl'],
    },
    {
      name: 'a missing phrase that nothing uses is a warning',
      en: 'x',
      template: 'text',
      findings: ['warning missing-phrase pl', 'warning unused-phrase en'],
    },
    {
      name: 'without templates, a phrase that the source lacks is unused',
      pl: 'y',
      findings: ['warning unused-phrase pl'],
    },
    {
      name: 'an undeclared dynamic key is a warning',
      en: 'x',
      pl: 'y',
      template: '{{t key}}',
      findings: ['warning dynamic-key', 'warning unused-phrase en', 'warning unused-phrase pl'],
    },
    {
      name: 'a missing phrase is an error while a dynamic key may be its key',
      en: 'x',
      template: '{{t key}}',
      findings: ['error missing-phrase pl', 'warning dynamic-key', 'warning unused-phrase en'],
    },
    {
      name: 'null is not missing where the source lacks the key',
      pl: null,
      findings: ['warning unused-phrase pl'],
    },
    {
      name: 'a phrase that the source lacks may have a backslash',
      pl: 'C:\\new',
      findings: ['warning unused-phrase pl'],
    },
    {
      name: 'the members of a list such as one, two are each unused',
      en: { one: 'x', two: 'x' },
      pl: {},
      template: 'text',
      findings: [
        'warning missing-phrase pl',
        'warning missing-phrase pl',
        'warning unused-phrase en',
        'warning unused-phrase en',
      ],
    },
    {
      name: 'a declared key is needed',
      en: { b: 'x' },
      pl: {},
      template: '{{! i18n-keys: a.* }}{{t key}}',
      findings: ['error missing-phrase pl'],
    },
    {
      name: 'a key from concat is needed',
      en: { 1: 'x' },
      pl: {},
      template: "{{t (concat 'a.' n)}}",
      findings: ['error missing-phrase pl'],
    },
    {
      name: 'keyExists uses a key without needing it',
      en: 'x',
      pl: 'y',
      template: "{{#if (keyExists 'a')}}{{/if}}{{keyExists 'b'}}",
      findings: [],
    },
    {
      name: 'a key may end in .other',
      en: { other: 'x' },
      pl: { other: 'y' },
      template: "{{t 'a.other'}}",
      findings: [],
    },
  ]);
});

describe('placeholders', () => {
  checkRows([
    {
      name: "must be the source's",
      en: '%{name}',
      pl: '%{naam}',
      findings: ['error placeholder pl'],
    },
    {
      name: 'must be well formed',
      en: '%{name',
      pl: '%{ name }',
      findings: ['error placeholder en', 'error placeholder pl'],
    },
    {
      name: 'may change places',
      en: '%{0} %{n}',
      pl: '%{n} %{0}',
      template: "{{t 'a' 1 n=2}}",
      findings: [],
    },
    {
      name: 'must get a value',
      en: '%{0} %{n}',
      pl: '%{n} %{0}',
      template: "{{t 'a' n=2}}",
      findings: ['error placeholder'],
    },
    {
      name: 'must get a value for smart_count in a phrase without forms',
      en: '%{smart_count}',
      pl: '%{smart_count}',
      template: CALL,
      findings: ['error placeholder'],
    },
    {
      name: 'must get a value if only a translation has the phrase',
      pl: '%{n}',
      template: CALL,
      findings: ['error missing-phrase en', 'error placeholder'],
    },
    {
      name: 'may be in braces if the call passes no such value',
      en: '{n}',
      pl: '{n}',
      template: CALL,
      findings: [],
    },
    {
      name: 'may also be in braces as text',
      en: '{n} is %{n}',
      pl: '{n}: %{n}',
      template: "{{t 'a' n=1}}",
      findings: [],
    },
    {
      name: "must not be another library's for the count",
      en: 'a |||| {smart_count}',
      pl: 'a |||| b |||| ${smart_count}',
      template: PLURAL,
      findings: ['error placeholder en', 'error placeholder pl'],
    },
    {
      name: "must not be another library's for a value",
      en: 'Hi {name}',
      pl: 'x',
      template: "{{t 'a' name=x}}",
      findings: ['error placeholder'],
    },
  ]);
});

describe('plurals', () => {
  checkRows([
    {
      name: 'may omit the count',
      en: 'one |||| %{smart_count}',
      pl: 'a |||| b |||| c',
      template: PLURAL,
      findings: [],
    },
    {
      name: 'may have named forms where the source has pipes',
      en: 'a |||| b',
      pl: { one: 'a', few: 'b', many: 'c' },
      template: PLURAL,
      findings: [],
    },
    {
      name: 'may omit the count where the source has no forms',
      en: '%{smart_count}',
      pl: 'a |||| b |||| c',
      findings: [],
    },
    {
      name: 'may start with a pipe',
      en: '|a |||| b',
      pl: { one: 'a', few: '|b', many: 'c' },
      findings: [],
    },
    {
      name: 'must get a count if only a translation has forms',
      en: 'a',
      pl: 'a |||| b |||| c',
      template: CALL,
      findings: ['error plural'],
    },
    {
      name: 'may have a form for zero',
      en: { zero: 'z', one: 'a', other: 'b' },
      pl: 'a |||| b |||| c',
      findings: [],
    },
    {
      name: 'must not have three pipes',
      en: 'a |||| b',
      pl: 'a ||| b |||| c',
      template: PLURAL,
      findings: ['error plural pl'],
    },
    {
      name: 'must not have five pipes',
      en: 'a ||||| b',
      pl: 'a |||| b |||| c',
      template: PLURAL,
      findings: ['error plural en'],
    },
    {
      name: 'must get a count',
      en: 'a |||| %{smart_count}',
      pl: 'a |||| b |||| c',
      template: CALL,
      findings: ['error plural'],
    },
    {
      name: 'should have as many forms as the language',
      en: 'a |||| b |||| c',
      pl: 'a |||| b',
      template: PLURAL,
      findings: ['warning plural en', 'warning plural pl'],
    },
    {
      name: "should have the language's named forms",
      en: { one: 'a', few: 'b', other: 'c' },
      pl: { one: 'a', other: 'b' },
      template: PLURAL,
      findings: ['warning plural en', 'warning plural pl'],
    },
    {
      name: 'may be ordinals by their call',
      en: ORDINALS,
      pl: { other: '.' },
      template: "{{t 'a' smart_count=1 ordinal=true}}",
      findings: [],
    },
    { name: 'may be ordinals by their forms', en: ORDINALS, pl: '.', findings: [] },
    {
      name: 'should have ordinal forms for an ordinal call',
      en: { one: 'a', other: 'b' },
      pl: '.',
      template: "{{t 'a' smart_count=1 ordinal=true}}",
      findings: ['warning plural en'],
    },
  ]);

  const ORDINAL = "{{t 'a' smart_count=1 ordinal=true}}";

  test.each([
    ['ja', 'a', PLURAL, true],
    ['ja', ' ', PLURAL, true],
    ['ja', 'a |||| b', PLURAL, true],
    ['ja', 'a |||| b |||| c', PLURAL, false],
    ['ja', { one: 'a', other: 'b' }, PLURAL, true],
    ['ja', { one: 'a', other: 'b' }, ORDINAL, false],
    ['de', 'a |||| b', ORDINAL, false],
    ['fr', 'a', ORDINAL, false],
    ['he', 'a |||| b', PLURAL, true],
    ['he', 'a |||| b |||| c', PLURAL, true],
    ['cy', 'a |||| b', PLURAL, false],
  ])('in %s, whether %j has the forms for %s is %s', async (name, a, template, isRight) => {
    const folder = folderWith({
      'a.hbs': template,
      ...inFolder({ en: { a: 'one |||| %{smart_count}' }, [name]: { a } }),
    });
    const findings = await findingsOf(folder, 'a.hbs', '--locales', name);
    expect(findings).toEqual(isRight ? [] : [`warning plural ${name} a`]);
  });

  test('a call in code whose values are in a variable is not judged', async () => {
    const folder = folderWith({
      'a.js': "t('a', values)",
      ...inFolder({ en: { a: '%{n} |||| %{n}' } }),
    });
    expect(await findingsOf(folder, '--code', 'a.js')).toEqual([]);
  });

  test.each([
    [' |||| s', /has an empty form between its pipes/],
    ['s||||', /has an empty form between its pipes/],
    ['a |||| |||| c', /has an empty form between its pipes/],
    [{ one: 's', other: '' }, /has an empty form \(other\), which prints nothing/],
    [{ one: '  ', other: 's' }, /has an empty form \(one\), which prints nothing/],
    [{ one: 's', other: null }, /has a form that is not translated \(other\)/],
  ])('%j is a warning', async (a, message) => {
    const { status, stdout } = await folderWith({ 'i18n/en.json': { a } }).madlib('check');
    expect([status, stdout]).toEqual([0, expect.stringMatching(message)]);
  });
});

describe('contexts', () => {
  checkRows([
    {
      name: 'a language may have one plain phrase',
      en: GENDERS,
      pl: 'x',
      template: CONTEXT,
      findings: [],
    },
    {
      name: 'a language may have only other',
      en: GENDERS,
      pl: { other: 'o' },
      template: "{{t 'a' context='male'}}",
      findings: [],
    },
    {
      name: 'a language may have contexts that the source lacks',
      en: 'x',
      pl: GENDERS,
      template: CONTEXT,
      findings: [],
    },
    { name: 'they are recognised without templates', en: 'x', pl: GENDERS, findings: [] },
    {
      name: 'a call without one does not reach them',
      en: 'x',
      pl: GENDERS,
      template: CALL,
      findings: ['error missing-phrase pl', 'warning unused-phrase pl', 'warning unused-phrase pl'],
    },
    {
      name: 'a plain phrase in their place is reported once',
      en: GENDERS,
      pl: '%{',
      template: CONTEXT,
      findings: ['error placeholder pl'],
    },
    {
      name: 'one that no call reaches is only unused in the file that has it',
      en: GENDERS,
      pl: { male: 'm', other: 'o' },
      template: CALL,
      findings: [
        'error missing-phrase en',
        'error missing-phrase pl',
        'warning missing-phrase pl',
        'warning unused-phrase en',
        'warning unused-phrase en',
        'warning unused-phrase pl',
        'warning unused-phrase pl',
      ],
    },
    {
      name: 'other is needed',
      en: GENDERS,
      pl: { female: 'f' },
      template: CONTEXT,
      findings: ['error missing-phrase pl'],
    },
    {
      name: "each one's placeholders must get a value",
      en: { female: '%{n}', other: 'o' },
      pl: { female: '%{n}', other: 'o' },
      template: CONTEXT,
      findings: ['error placeholder'],
    },
  ]);
});

describe('markup', () => {
  const LINK = '<a href="%{url}">x</a>';

  test.each([
    [
      'another order and other values',
      '<b lang="en">x</b> <a href="/en">y</a><br>',
      '<BR/><a href="/en">1 < 2</a> <b lang="pl">x > 0</b>',
    ],
    [
      'words and addresses in angle brackets',
      'Press <Enter>, <me@example.com>',
      '<Wprowadź> <ja@example.com>',
    ],
    ['a translated word in angle brackets', 'Usage: copy <file>', 'Użycie: copy <plik>'],
    [
      'angle brackets that the source lacks',
      'Press Enter',
      'Naciśnij <Enter> <https://example.com/?a=b>',
    ],
    ['a whole text in angle brackets', 'none', '<brak>'],
    ['a comparison', 'x', 'a <b oraz c'],
    ['a tag that the source leaves open too', '<b>x', '<b>y'],
    ['curly quotes within a value', '<abbr title="x">x</abbr>', '<abbr title="„y”">y</abbr>'],
    ['the tags of any form of the source', 'a |||| <b>b</b>', 'a |||| <b>b</b> |||| <b>c</b>'],
  ])('may have %s', async (_, en, pl) => {
    expect(await findingsFor(en, pl)).toEqual([]);
  });

  test.each([
    ['drops a line break', 'x<br>y', 'x y'],
    ['adds a line break', 'x y', 'x<br/>y'],
    ['has strong for b', '<b class="n">x</b>', '<strong class="n">x</strong>'],
    ['has i for b', '<b>x</b>', '<i>x</i>'],
    ['adds emphasis', 'x', '<em>x</em>'],
    ['drops a link', '<a href="/">x</a>', 'x'],
  ])('gives a warning if a translation %s', async (_, en, pl) => {
    expect(await findingsFor(en, pl)).toEqual(['warning markup pl']);
  });

  test.each([
    ['does not close a tag', '<b>x</b>', '<b>x<b>'],
    ['opens a tag of its own', 'x', '<strong>x'],
    ['closes a tag that is not open', 'x', 'x</span>'],
    ['crosses its tags', '<b><i>x</i></b>', '<b><i>x</b></i>'],
    ['cuts off a closing tag', '<em>x</em>', '<em>x</em'],
    ['adds an attribute', '<a href="x">x</a>', '<a href="x" onclick="y">x</a>'],
    ['adds a second link', LINK, LINK + LINK],
    ['adds a script', 'Press <Enter>', '<script>alert(1)</script>'],
    ['adds an image', 'x', '<img/src=x onerror=alert(1)>'],
    ['links to a script', '<a href="/">x</a>', '<a href="javascript:alert(1)">x</a>'],
    ['has curly quotes around a link', LINK, '<a href=„%{url}“>x</a>'],
    ['has guillemets around a link', LINK, '<a href=« %{url} »>x</a>'],
    ['closes a link with a curly quote', LINK, '<a href="%{url}”>x</a>'],
    ['breaks a later form', 'a |||| <b>b</b>', '<i>a</i> |||| <b>b |||| c'],
  ])('gives an error if a translation %s', async (_, en, pl) => {
    expect(await findingsFor(en, pl)).toEqual(['error markup pl']);
  });

  test('gives an error for curly quotes in the source too', async () => {
    expect(await findingsFor('<a href=“/”>x</a>', '<a href="/">x</a>')).toEqual([
      'error markup en',
    ]);
  });
});

describe('dates and money', () => {
  checkRows([
    {
      name: "Intl's formats need no entry",
      template: "{{D 'long' x}}{{M 'EUR' 1}}{{D name x}}",
      findings: [],
    },
    {
      name: 'each locale needs a date format',
      template: "{{D 'day' x}}",
      findings: ['error unknown-format pl'],
    },
    {
      name: 'each locale needs a currency',
      template: "{{M 'euro' 1}}",
      findings: ['error unknown-format pl'],
    },
    {
      name: 'each locale needs a default currency',
      template: "{{M 'default' 1}}",
      findings: ['error unknown-format pl'],
    },
  ]);

  const reportFor = (template, en = {}) =>
    folderWith({ 'a.hbs': template, 'i18n/en.json': en }).madlib('check', 'a.hbs');

  test.each([
    ["{{D date 'long'}}", "{{D 'long' date}}"],
    ['{{D date}}', "{{D 'long' date}}"],
    ["{{_date (now) 'iso8601'}}", "{{_date 'long' date}}"],
    ["{{M total 'EUR'}}", "{{M 'EUR' amount}}"],
    ["{{x (_money order.total (if us 'USD' 'default'))}}", "{{_money 'EUR' amount}}"],
    ['{{M total}}', "{{M 'EUR' amount}}"],
  ])('%s is told to write %s', async (template, advice) => {
    const { status, stdout } = await reportFor(template);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`${advice} [argument-order]`)]);
  });

  test('calls that have their arguments in order get no warning', async () => {
    const template = `{{M currency total}}{{M currency '12.50'}}{{M currency 5}}{{M currency ''}}
      {{D format '2026-03-06'}}{{D format 'March 6, 2026'}}{{D format date}}{{D 'long'}}
      {{D user.dateFormat}}{{D (if x 'long' 'short')}}`;
    expect((await reportFor(template)).stdout).toContain('0 errors, 0 warnings');
  });

  test('only a bare catalog is told to move its phrases for a formatting section', async () => {
    const template = "{{D 'day' x}}{{t 'a'}}";
    const advice = 'move its phrases under "phrases"';
    expect((await reportFor(template, { a: 'x' })).stdout).toContain(advice);
    expect((await reportFor(template, { phrases: { a: 'x' } })).stdout).not.toContain(advice);
  });
});

test('reports each invalid file with its line, and checks the others', async () => {
  const { status, stdout } = await folderWith({
    'a.hbs': '\n\n{{#if a}}',
    'i18n/de.json': '{\n"a": }',
    'i18n/en.json':
      '{\n"name": "nl_NL",\n"phrases": {"a": "x",\n"a": "y",\n"b.c": "x", "b": {\n"c": "y"}}}',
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

test('a quoted key is in use, also if the key of its group is called', async () => {
  const folder = folderWith({
    'a.hbs': "{{t 'a'}}{{> field name='a.b'}}",
    ...inFolder({ en: { a: 'x', 'a.b': 'y' } }),
  });
  expect(await findingsOf(folder, 'a.hbs')).toEqual([]);
});

test('without a source locale that parses, no phrase is unused', async () => {
  const folder = folderWith(inFolder({ en: '{', de: { a: 'y' } }));
  expect(await findingsOf(folder, '--source', 'en')).toEqual(['error invalid-file en']);
});
