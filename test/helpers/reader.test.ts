import Renderer from 'madlib-locale/email';
import { describe, expect, test } from 'vitest';
import { setUp, thrownBy } from '../support/render';

const localeNamed = (name) => ({ name, formatting: { datetime: { hour: 'H' } } });

describe("a render's locale and time zone", () => {
  const locales = [{ name: 'ar' }, { ...localeNamed('nl'), phrases: { hi: 'hallo' } }];
  const reader = { locale: 'nl', timeZone: 'Asia/Tokyo' };
  // In Tokyo, these are 05:00 and 21:00 on 7 March. In Lima and Amsterdam, x is on the day before.
  const values = { x: '2026-03-06T20:00Z', now: '2026-03-07T12:00Z', names: ['a', 'b'] };

  test.each([
    ["{{t 'hi'}} {{T 'hi'}} {{_translate 'hi'}} {{_html 'hi'}}", 'hallo Hallo hallo hallo'],
    ["{{D 'long' x}}, {{_date 'long' x}}", '7 maart 2026, 7 maart 2026'],
    ["{{D 'hour' x}} {{D 'hour' x timeZone='UTC'}}", '5 20'],
    ["{{_ago x now=now unit='day' numeric='auto'}}", 'vandaag'],
    ["{{_ago x now=now unit='day' numeric='auto' timeZone='UTC'}}", 'gisteren'],
    ["{{_ago '2026-03-07T18:00' now=now}}", '3 uur geleden'],
    ['{{N 1234.5}} {{_number 1234.5}}', '1.234,5 1.234,5'],
    ["{{M 'EUR' 5}} {{_money 'EUR' 5}}", '€\u00a05,00 €\u00a05,00'],
    ['{{_list names}}', 'a en b'],
    ["{{_locale}} {{_dir}} {{localeIs 'nl'}} {{keyExists 'hi'}}", 'nl ltr true true'],
  ])('reach %s, however they are given', async (template, expected) => {
    const options = { fromContext: true, timeZone: 'America/Lima', strict: true };
    const { render } = await setUp(locales, options);
    const inTokyo = await setUp(locales, { timeZone: 'Asia/Tokyo', strict: true });
    const block = `{{#_withLocale 'nl'}}${template}{{/_withLocale}}`;
    expect(render(template, values, reader)).toBe(expected);
    expect(render(template, { ...values, ...reader })).toBe(expected);
    expect(render(block, values, { timeZone: 'Asia/Tokyo' })).toBe(expected);
    expect(inTokyo.render(block, values)).toBe(expected);
  });
});

describe('fromContext', () => {
  const locales = ['en', 'nl', 'fr'].map(localeNamed);
  const TEMPLATE = "{{#with inner}}{{_locale}} {{D 'hour' 0}}{{/with}}";
  const reader = { locale: 'nl', timeZone: 'Asia/Tokyo' };

  test.each([
    [undefined, reader, undefined, 'en 0'],
    [true, reader, undefined, 'nl 9'],
    [true, reader, { locale: 'fr' }, 'fr 9'],
    [true, reader, { locale: '' }, 'nl 9'],
    [true, reader, { timeZone: 'Etc/GMT-2' }, 'nl 2'],
    [true, { locale: { code: 'nl' }, timeZone: 9 }, undefined, 'en 0'],
    [true, { ...reader, timeZone: 'Etc/Unknown' }, undefined, 'nl 0'],
    [true, reader, { timeZone: 'Etc/Unknown' }, 'nl 9'],
    [(root) => root.user, { user: reader }, undefined, 'nl 9'],
    [(root) => root.user, reader, undefined, 'en 0'],
  ])('%s with %j and data %j gives %s', async (fromContext, context, data, expected) => {
    const { render } = await setUp(locales, { fromContext, timeZone: 'UTC', strict: true });
    expect(render(TEMPLATE, { ...context, inner: { locale: 'fr' } }, data)).toBe(expected);
  });

  test('yields to _withLocale, and needs no context', async () => {
    const { render } = await setUp(locales, { fromContext: (root) => root.user.settings });
    const context = { user: { settings: reader } };
    expect(render("{{#_withLocale 'fr'}}{{_locale}}{{/_withLocale}}", context)).toBe('fr');
    expect(render('{{_locale}}')).toBe('en');
    expect(thrownBy(() => render('{{_locale}}', {})).message).toMatch(/^fromContext failed/);
    expect(thrownBy(() => render('{{_locale}}', {})).cause).toBeInstanceOf(TypeError);
  });
});

test('locales are there when initialize resolves', async () => {
  const options = { locales: ['nl', 'fr'], load: async (name) => localeNamed(name), strict: true };
  const { render, manager } = await setUp({ name: 'en' }, options);
  expect([render('{{_locale}}', {}, { locale: 'fr' }), manager.getLocaleName()]).toEqual([
    'fr',
    'en',
  ]);
});

test.each([
  ['de-AT', 'de', []],
  ['nl', 'nl-NL', []],
  ['zh-TW', 'zh-Hant', []],
  ['en-US', 'en-GB', ['locale-not-loaded']],
  ['zh-CN', 'fr', ['locale-not-loaded']],
  ['de,nl', 'fr', ['locale-not-loaded']],
  ['*', 'fr', ['locale-not-loaded']],
])('a render in %s is served by %s', async (locale, served, problems) => {
  const names = ['fr', 'de-CH', 'de', 'nl-BE', 'nl-NL', 'en-GB', 'zh-Hant'];
  const { render, codes } = await setUp(names.map(localeNamed));
  expect([render('{{_locale}}', {}, { locale }), codes()]).toEqual([served, problems]);
});

test('a locale that loads later takes over from the nearest one', async () => {
  const { render, manager } = await setUp({ name: 'de' }, { load: localeNamed });
  expect(render('{{_locale}}', {}, { locale: 'de-AT' })).toBe('de');
  await manager.loadLocale('de-AT');
  expect(render('{{_locale}}', {}, { locale: 'de-AT' })).toBe('de-AT');
});

test.each([
  ['es-MX', ['es', 'es-419'], 'es-419', []],
  ['es-MX', ['es-ES', 'es-419'], 'es-419', []],
  ['es-AR', ['es-ES', 'es-MX'], 'es-MX', ['locale-not-loaded']],
  ['en-AU', ['en-US', 'en-GB'], 'en-GB', ['locale-not-loaded']],
  ['en-AU', ['en', 'en-GB'], 'en-GB', []],
  ['zh-MO', ['zh-TW', 'zh-HK'], 'zh-HK', []],
  ['nn', ['en', 'no'], 'no', []],
])('a render in %s among %j uses %s', async (locale, names, used, problems) => {
  const { render, codes } = await setUp(names.map(localeNamed));
  expect([render('{{_locale}}', {}, { locale }), codes()]).toEqual([used, problems]);
});

test('_withLocale takes a SafeString', async () => {
  const { render, handlebars } = await setUp(['en', 'nl'].map(localeNamed));
  const name = new handlebars.SafeString('nl');
  expect(render('{{#_withLocale name}}{{_locale}}{{/_withLocale}}', { name })).toBe('nl');
});

test('the zone Etc/Unknown counts as none in the options and in a call', async () => {
  const { render } = await setUp(localeNamed('en'), { timeZone: 'Etc/Unknown', strict: true });
  const template =
    "{{D 'hour' 0 timeZone='Etc/Unknown'}} {{_ago 0 now=1000 timeZone='Etc/Unknown'}}";
  expect(render(template)).toBe('1 1 second ago');
  expect(render(template, {}, { timeZone: 'Asia/Tokyo' })).toBe('9 1 second ago');
});

test.each(['{{nfc null}}', '{{#nfc null}}{{/nfc}}'])(
  "in a mail, %s reports its locale and name, and prints onProblem's text escaped once",
  async (template) => {
    const onProblem = ({ locale, key }) => `<${locale} ${key}>`;
    const { manager } = await setUp({ name: 'nl' }, { onProblem });
    const renderer = new Renderer(template, null, null, { localeManager: manager });
    expect(renderer.render({})).toBe('&lt;nl nfc&gt;');
  },
);

test("a block escapes nothing in a mail's subject", async () => {
  const { manager } = await setUp({ name: 'en', phrases: { hi: 'Hi %{0}' } });
  const options = { localeManager: manager, subject: "{{#t 'hi' x}}{{/t}}" };
  expect(new Renderer('', null, null, options).renderMail({ x: 'A&B' }).subject).toBe('Hi A&B');
});
