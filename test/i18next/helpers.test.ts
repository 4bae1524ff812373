import fc from 'fast-check';
import Handlebars from 'handlebars';
import original from 'handlebars-i18n';
import i18next from 'i18next';
import ICU from 'i18next-icu';
import adapter, { configure, reset } from 'madlib-locale/i18next';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { SEEDED, thrownBy } from '../support/render';

const translation = {
  hi: '<b>Hi</b> {{name}}',
  raw: '{{- name}}',
  user: '{{user.name}}',
  item_one: 'one item',
  item_other: '{{count}} items',
  steps: ['<i>1</i>', '{{name}}'],
  fruits: ['Apple', "Tom's & co"],
  icu: '<b>{name}</b> {count, plural, one {#} other {# more}}',
  menu: { home: 'Home' },
};
const resources = { en: { translation }, de: { translation: { hi: 'Hallo {{name}}' } } };
const context = {
  name: '<&>',
  user: { name: '<u>' },
  date: new Date(2020, 2, 11),
  raw: { escapeValue: false },
  escaped: { escapeValue: true },
};

function rendererOf(library, options, { plugin, ...settings } = {}) {
  const instance = i18next.createInstance();
  if (plugin) instance.use(plugin);
  instance.init({ lng: 'en', resources, showSupportNotice: false, ...options });
  const handlebars = library.init(Handlebars.create(), instance, settings);
  handlebars.registerHelper('json', (value) => JSON.stringify(value));
  return (template, data, more) => handlebars.compile(template)({ ...context, ...more }, { data });
}

afterEach(() => [reset(), original.reset()]);

describe.each([true, false])('__ with escapeValue %s', (escapeValue) => {
  test.each([
    ['{{__ "hi" name=name}}', '<b>Hi</b> &lt;&amp;&gt;'],
    ['{{__ "user" user=user}}', '&lt;u&gt;'],
    ['{{__ "hi" name=(__ "hi" name=name)}}', '<b>Hi</b> <b>Hi</b> &lt;&amp;&gt;'],
    ['{{__ name}}', '&lt;&amp;&gt;'],
    ['{{__ "<p>{{name}}{{- name}}" name=name}}', '&lt;p&gt;&lt;&amp;&gt;&lt;&amp;&gt;'],
    ['{{#each (__ "steps" name=name)}}{{this}};{{/each}}', '<i>1</i>;&lt;&amp;&gt;;'],
    [
      '{{__ "steps" name=name}}|{{__ "fruits"}}',
      '<i>1</i>,&lt;&amp;&gt;|Apple,Tom&#x27;s &amp; co',
    ],
    ['{{{json (__ "fruits")}}}{{{json (__ "menu")}}}', `["Apple","Tom's & co"]{"home":"Home"}`],
    ['{{__ "hi" name=name interpolation=raw}}', '<b>Hi</b> <&>'],
    ['{{__ "<p>{{name}}" name=name interpolation=raw}}', '&lt;p&gt;<&>'],
    ['{{__ name defaultValue="d" lng="cimode"}}', '&lt;&amp;&gt;'],
    ['{{#each (__ "menu")}}{{@key}}={{this}}{{/each}}', 'home=Home'],
  ])('%s is %s', (template, expected) => {
    expect(rendererOf(adapter, { interpolation: { escapeValue } })(template)).toBe(expected);
  });
});

test.each([
  ['{{__ "hi" name="O\'Hara"}} {{__ name}}', "<b>Hi</b> O'Hara <&>"],
  ['{{#each (__ "fruits")}}{{this}};{{/each}}', "Apple;Tom's & co;"],
  ['{{__ "hi" name=name interpolation=escaped}}', '<b>Hi</b> &lt;&amp;&gt;'],
])('with escapeValue: false for plain text, %s is %s', (template, expected) => {
  expect(rendererOf(adapter, {}, { escapeValue: false })(template)).toBe(expected);
});

test('escapes a key that a missing-key handler prints', () => {
  const render = rendererOf(adapter, { parseMissingKeyHandler: (key) => `[${key}]` });
  expect(render('{{__ name defaultValue="d"}}')).toBe('[&lt;&amp;&gt;]');
});

test.each([false, true])('i18next-icu with escapeVariables %s escapes once', (escapeVariables) => {
  const render = rendererOf(adapter, { i18nFormat: { escapeVariables } }, { plugin: ICU });
  const text = fc.string({ unit: fc.constantFrom('<img>', '&amp;', '"', "'", '{name}', 'a') });
  const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  const property = fc.property(text, (name) => {
    const escaped = name.replace(/[&<>"']/g, (it) => ENTITIES[it]);
    expect(render('{{__ "icu" name=name count=2}}', {}, { name })).toBe(`<b>${escaped}</b> 2 more`);
    for (const value of [[name], { toString: () => name }]) {
      expect(render('{{__ "icu" name=value count=1}}', {}, { value })).not.toMatch(/<img|["']/);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 200 });
});

test.each([undefined, null, ''])('_dateDiff of %j prints nothing, and warns', (x) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(rendererOf(adapter)('{{_dateDiff x}}', {}, { x })).toBe('');
  expect(warn).toHaveBeenCalledOnce();
});

test('data.locale and data.timeZone hold for one render', () => {
  const render = rendererOf(adapter);
  const template =
    '{{_locale}} {{localeIs "de"}} {{keyExists "raw"}} {{__ "hi" name=1}} {{_num 0.5}} {{_date 0}}';
  expect(render(template, { locale: 'de', timeZone: 'America/Lima' })).toBe(
    'de true false Hallo 1 0,5 31.12.1969',
  );
  expect(render(template)).toBe('en false true <b>Hi</b> 1 0.5 1/1/1970');
});

test.each([
  ['{{_date date}}', '3/11/2020'],
  ['{{_date 0 timeZone="America/Los_Angeles"}}', '12/31/1969'],
  ['{{_date "2020-03-11" timeZone="America/Los_Angeles"}}', '3/11/2020'],
  ['{{_date date dateStyle="long"}}', 'March 11, 2020'],
  ['{{_dateRel -7}}|{{_dateRel 2 unit="quarter"}}', '7 hours ago|in 2 quarters'],
  ['{{_dateRel 1.7 unit="day"}}|{{_dateRel -1.7}}', 'in 1 day|1 hour ago'],
  ['{{_date "[2020, 2, 0]"}}|{{_date "[2020, 12, 1]"}}', '2/29/2020|1/1/2021'],
  ['{{_dateAdd "[2020, -1, 32]" 1 unit="day" timeZone="America/Lima"}}', '1/2/2020'],
  ['{{_dateRel -1 unit="days" numeric="auto"}}', 'yesterday'],
  ['{{_dateDiff "2020-01-01T00:00" "2020-01-01T01:40"}}', '1 hour ago'],
  ['{{_dateDiff "2020-01-01T00:00" "2020-01-01T00:10"}}', '0 hours ago'],
  ['{{_dateDiff "2022-01-01" "2021-01-01" unit="year"}}', 'in 1 year'],
  ['{{_dateDiff "2021-03-01" "2021-02-01" unit="month"}}', 'in 1 month'],
  ['{{_dateDiff "2024-04-01" "2024-03-31" unit="day"}}', 'in 1 day'],
  ['{{_dateDiff 0 unit="year"}}', `${new Date().getFullYear() - 1970} years ago`],
  ['{{_date "1776160800000"}}|{{_dateAdd "1776160800000" 1 unit="day"}}', '4/14/2026|4/15/2026'],
  ['{{_dateAdd "2021-01-31" 1 unit="month"}}', '2/28/2021'],
  ['{{_dateAdd date -1 unit="quarter"}}|{{_dateAdd date "25"}}', '12/11/2019|3/12/2020'],
  [
    '{{_dateAdd "2024-03-09T12:00" 1 unit="day" hour="numeric" timeZone="America/New_York"}}',
    '12 PM',
  ],
  ['{{_dateAdd "2024-03-09T12:00" 24 hour="numeric" timeZone="America/New_York"}}', '1 PM'],
])('%s is %s', (template, expected) => {
  expect(rendererOf(adapter)(template).replace('\u202f', ' ')).toBe(expected);
});

test.each([
  '{{_date "junk"}}',
  '{{_dateRel 1 unit="aeon"}}',
  '{{_dateAdd date "x"}}',
  '{{_num 1 style="x"}}',
])('%s throws a LocaleError', (template) => {
  expect(thrownBy(() => rendererOf(adapter)(template)).name).toBe('LocaleError');
});

describe('configure', () => {
  const rows = [
    ['all', 'PriceFormat', { currency: 'USD' }],
    ['de', 'PriceFormat', { currency: 'CHF', minimumFractionDigits: 3 }],
    ['all', 'DateTimeFormat', { dateStyle: 'long', timeZone: 'America/Lima' }],
    ['all', 'DateTimeFormat', { year: 'numeric' }, 'year'],
    ['en', 'RelativeTimeFormat', { numeric: 'auto', unit: 'day' }],
  ];

  test.each([
    ['en', '{{_price 1 minimumFractionDigits=3}}', '$1.000'],
    ['de-DE', '{{_price 1}}|{{_price 1 maximumFractionDigits=0}}', '1,000\u00a0CHF|1\u00a0CHF'],
    ['en', '{{_date 0}}|{{_date 0 timeZone="UTC"}}', 'December 31, 1969|January 1, 1970'],
    ['en', '{{_date 0 format="year" year="2-digit"}}|{{_date 0 month="long"}}', '1969|December'],
    ['de', '{{_price 1 currency="JPY"}}|{{_price 1 currency="chf"}}', '1\u00a0¥|1,000\u00a0CHF'],
    ['en', '{{_dateRel 1}}', 'tomorrow'],
  ])('in %s, %s is %s', (lng, template, expected) => {
    expect(configure(rows)).toBe(true);
    expect(rendererOf(adapter, { lng })(template)).toBe(expected);
  });

  test.each([
    [[]],
    [[[]]],
    [['en', 'Money', {}]],
    [['en', 'NumberFormat', 1]],
    [['en', 'NumberFormat', {}, '']],
    [['en', 'NumberFormat', { style: 'wavy' }]],
  ])('logs the cause of %j, returns false and stores nothing', (args) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(configure(...args)).toBe(false);
    expect(logged).toHaveBeenCalledOnce();
    expect(rendererOf(adapter)('{{_price 1}}')).toBe('€1.00');
  });

  test.each([
    ['no currency', { maximumFractionDigits: 0 }, '$13'],
    ['the same currency', { currency: 'usd', maximumFractionDigits: 0 }, '$13'],
    ['another currency', { currency: 'JPY', maximumFractionDigits: 0 }, '$12.50'],
  ])('prints dollars by digits that are set beside %s', (_, options, expected) => {
    configure('all', 'PriceFormat', options);
    expect(rendererOf(adapter)('{{_price 12.5 currency="USD"}}')).toBe(expected);
    configure('en', 'PriceFormat', { currency: 'USD' });
    expect(rendererOf(adapter)('{{_price 12.5}}')).toBe(expected);
  });

  test('applies the good rows beside a bad one', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(configure([['en', 'Money', {}], rows[0]])).toBe(false);
    expect(logged.mock.calls).toEqual([[expect.stringContaining('row 1')]]);
    expect(rendererOf(adapter)('{{_price 1}}')).toBe('$1.00');
  });

  test('is undone by reset', () => {
    configure(...rows[0]);
    expect(reset()).toBe(true);
    expect(rendererOf(adapter)('{{_price 1}}')).toBe('€1.00');
  });
});

describe.each(['en', 'de'])('prints what handlebars-i18n prints in %s', (lng) => {
  test.each([
    '{{__ "hi" name=name}}{{__ "raw" name=name}}{{__ "hi" name="a/b" lng="de"}}{{__ "nope"}}{{__ typo}}',
    '{{__ "item" count=1}}{{__ "item" count=8}}{{__ "nope" defaultValue="<b>d</b>"}}',
    '{{_locale}}{{localeIs "de"}}{{localeIs "de-DE"}}',
    '{{_date}}{{_date "now"}}{{_date "Today"}}{{_date 1583922952743}}{{_date "2020-03-11T03:24:00"}}',
    '{{_date "[2012, 11, 20, 3, 0, 0]"}}{{_date "[2012]"}}{{_date "December 17, 1995 03:24:00"}}',
    '{{_date 0 year="numeric" month="long" day="numeric"}}{{_date 0 format="year"}}',
    '{{_num 4100000.8314}}{{_num "12.5"}}{{_num 3.14159 maximumFractionDigits=2}}{{_num typo}}',
    '{{_price 9999.99}}{{_price 1000 style="currency" currency="JPY"}}',
  ])('%s', (template) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const [ours, theirs] = [adapter, original].map((library) => {
      library.configure([
        ['de', 'PriceFormat', { currency: 'USD' }],
        ['all', 'NumberFormat', { maximumFractionDigits: 1 }],
        [lng, 'DateTimeFormat', { year: 'numeric' }, 'year'],
      ]);
      return rendererOf(library, { lng })(template);
    });
    expect(ours).toBe(theirs);
  });
});

test.each([
  ['Handlebars', () => adapter.init({}), /first argument must be Handlebars/],
  ['i18next', () => adapter.init(Handlebars.create(), {}), /second argument must be an i18next/],
])('init names an argument that is not %s', (_, call, message) => expect(call).toThrow(message));

test('an unknown format name is reported, and the settings are used', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(rendererOf(adapter)('{{_num 1000 format="nope"}}')).toBe('1,000');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no NumberFormat is named "nope"')]]);
});

test('__ takes a list of keys, and prints nothing before i18next has started', () => {
  expect(rendererOf(adapter)('{{__ keys name=1}}', {}, { keys: ['<nope>', 'hi'] })).toBe(
    '<b>Hi</b> 1',
  );
  const handlebars = adapter.init(Handlebars.create(), i18next.createInstance());
  expect(handlebars.compile('{{__ "hi"}}{{__ "<hi>"}}')()).toBe('');
});
