import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { expect, test } from 'vitest';
import { setUp } from '../support/render';

const locales = [
  { name: 'en-GB', phrases: { hi: 'hello' } },
  { name: 'nl-NL', phrases: { hi: 'hallo' } },
  { name: 'ar_eg' },
  { name: 'zh-Hant-TW' },
];

test('data.locale holds inside blocks and partials, and changes nothing else', async () => {
  const { render, handlebars, manager } = await setUp(locales);
  handlebars.registerPartial({ hi: "{{t 'hi'}}", frame: '[{{> @partial-block}}]' });
  const template = '{{#each this}}{{> hi}}{{#> frame}}{{> hi}}{{/frame}}{{/each}}';
  expect(render(template, [1], { locale: 'nl-nl' })).toBe('hallo[hallo]');
  expect([render(template, [1]), manager.getLocaleName()]).toEqual(['hello[hello]', 'en-GB']);
});

test.each([
  [
    "{{#each xs}}{{#_withLocale 'nl-NL'}}{{t 'hi'}}{{@index}}{{this}}{{/_withLocale}}{{t 'hi'}}{{/each}}",
    'hallo0ahello',
  ],
  [
    "{{_locale}} {{_dir}} {{#_withLocale 'ar-EG'}}{{_locale}} {{_dir}}{{/_withLocale}}",
    'en-GB ltr ar-EG rtl',
  ],
  [
    "{{localeIs 'en'}} {{localeIs 'en_gb'}} {{localeIs 'en-US'}} {{localeIs 'e'}}",
    'true true false false',
  ],
  [
    "{{#_withLocale 'zh-Hant-TW'}}{{localeIs 'zh-TW'}} {{localeIs 'zh-Hans'}}{{/_withLocale}}",
    'true false',
  ],
  ["{{_list ys}}; {{_list ys type='disjunction'}}", '1, &lt;b&gt; and c; 1, &lt;b&gt; or c'],
  ["{{#_withLocale 'nl-NL'}}{{_list set}}{{/_withLocale}}", 'a en b'],
  [
    "{{#_withLocale 'nl-NL'}}{{#_withLocale no}}{{t 'hi'}}{{/_withLocale}}{{/_withLocale}}",
    'hallo',
  ],
  ["{{#T 'hi'}}{{/T}}", 'Hello'],
])('%s is %s', async (template, expected) => {
  const { render, codes } = await setUp(locales);
  const context = { xs: ['a'], ys: [1, '<b>', 'c'], set: new Set('ab') };
  expect([render(template, context), codes()]).toEqual([expected, []]);
});

test("registerHelpers serves another runtime, and spares the application's helpers", async () => {
  const { manager } = await setUp(locales);
  const other = Handlebars.create();
  other.registerHelper({ _list: () => 'mine', t: () => 'replaced, as by 0.4.7' });
  manager.registerHelpers(other);
  expect(other.compile("{{_list 1}} {{t 'hi'}}")()).toBe('mine hello');
});

test('a second manager takes a runtime over whole', async () => {
  const { handlebars, render } = await setUp(locales);
  (await setUp(locales[1])).manager.registerHelpers(handlebars);
  expect(render("{{_locale}} {{t 'hi'}}")).toBe('nl-NL hallo');
});

test('added locales render without initialize when the render names one', () => {
  const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
  manager.addLocale(locales[1]);
  manager.registerHelpers(handlebars);
  expect(handlebars.compile("{{t 'hi'}}")({}, { data: { locale: 'nl-NL' } })).toBe('hallo');
});

test('code can call a helper without the options of Handlebars', async () => {
  const { helpers } = (await setUp(locales)).handlebars;
  expect([helpers.T('hi'), helpers.N(1, 2), helpers.M('GBP', 1)]).toEqual([
    'Hello',
    '1.00',
    '£1.00',
  ]);
});

test.each([new URL('https://example.com/#top'), { hash: null, toString: () => 'a file' }])(
  'code can pass %s last, although it has a hash',
  async (value) => {
    const { handlebars } = await setUp({ name: 'en', phrases: { see: 'See %{0}' } });
    expect(handlebars.helpers.t('see', value)).toBe(`See ${value}`);
  },
);

test('registerHelpers names what it got in place of Handlebars', () => {
  expect(() => createLocaleManager().registerHelpers('nl')).toThrow(/Handlebars, not "nl"/);
});

test('_html prints an object without a prototype as t does', async () => {
  const { render } = await setUp({ name: 'en', phrases: { see: 'See %{0}' } });
  const context = { x: Object.create(null) };
  expect(render("{{_html 'see' x}}", context)).toBe(render("{{t 'see' x}}", context));
});

test('a block keeps the markup of a format', async () => {
  const { render } = await setUp({
    name: 'en',
    formatting: { money: { euro: { sign: '&euro;' } } },
  });
  expect(render("{{#M 'euro' 5}}{{/M}}")).toBe('&euro;5.00');
});

test.each([
  ["{{t 'hi'}}", 'fr'],
  ["{{#t 'hi'}}{{/t}}", 'fr'],
  ['{{_list 5}}', 'en-GB'],
  ['{{_list this}}', 'en-GB'],
])("%s in %s prints onProblem's text, escaped once", async (template, locale) => {
  const { render } = await setUp(locales, { onProblem: () => '<?>' });
  expect(render(template, ['a', null], { locale })).toBe('&lt;?&gt;');
});

test.each([
  ['{{_list x}}', { toString: () => 'Ann' }, 'Ann', 'must be a list'],
  ['{{_list x}}', ['a', null], 'a', 'must be an item'],
  ["{{N x 1 signDisplay='always'}}", [1, 2], '+1.0,+2.0', 'must be one number'],
  ["{{M 'GBP' x signDisplay='always'}}", [1, 2], '+£1.00,+£2.00', 'must be one number'],
])('%s prints %j as %s, and says that it %s', async (template, x, printed, message) => {
  const { render, problems } = await setUp(locales);
  expect(render(template, { x })).toBe(printed);
  expect(problems).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test('_withLocale says that it needs a block', async () => {
  const { render } = await setUp(locales);
  expect(() => render("{{_withLocale 'nl-NL'}}")).toThrow(/as a block/);
});

test('_list leaves out a missing item, and reports it', async () => {
  const { render, codes } = await setUp(locales);
  expect([render('{{_list this}}', ['a', null, 'b']), codes()]).toEqual([
    'a and b',
    ['missing-value'],
  ]);
});
