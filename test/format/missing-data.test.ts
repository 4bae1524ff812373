// Node lacks fewer languages than Chromium, which test/packed/vite-app.test.ts covers.
import { expect, onTestFinished, test, vi } from 'vitest';
import { setUp } from '../support/render';

async function warningsOf(definition, template) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { render } = await setUp(definition, { strict: true });
  render(template + template, { names: ['a', 'b'] });
  return warn.mock.calls.flat();
}

function replaceInIntl(parts) {
  vi.stubGlobal('Intl', Object.assign(Object.create(Intl), parts));
  onTestFinished(() => vi.unstubAllGlobals());
}

test.each([
  ['tlh', "{{D 'long' 0}}{{N 1}}", 'Klingon'],
  ['akk', '{{N 1}}', 'Akkadian'],
  ['sux', "{{M 'EUR' 1}}", 'Sumerian'],
  ['got', '{{_ago 0}}', 'Gothic'],
  ['non', '{{_list names}}', 'Old Norse'],
])('in %s, %s warns once and does not throw', async (name, template, language) => {
  expect(await warningsOf({ name }, template)).toEqual([
    expect.stringMatching(`${name}: Intl has no data for ${language}.*locale file.*FormatJS`),
  ]);
});

test.each(['is', 'en-XA', 'brand', 'dev', 'qps-ploc'])('%s gives no warning', async (name) => {
  expect(await warningsOf({ name }, "{{D 'long' 0}}{{N 1}}{{_ago 0}}")).toEqual([]);
});

test('a locale that defines its formats gives no warning', async () => {
  const formatting = { number: {}, datetime: { long: 'D.M.YYYY' }, money: { EUR: {} } };
  const definition = { name: 'hit', phrases: { n: 'a |||| b' }, formatting };
  const template = "{{D 'long' 0}}{{M 'EUR' 1}}{{t 'n' smart_count=(N 2)}}";
  expect(await warningsOf(definition, template)).toEqual([]);
});

test("a test's own replacement of Intl.DateTimeFormat still works", async () => {
  const { DateTimeFormat } = Intl;
  replaceInIntl({
    DateTimeFormat: function (tags, options) {
      return new DateTimeFormat(tags, { timeZone: 'America/Lima', ...options });
    },
  });
  const { render } = await setUp({ name: 'da' });
  expect(render("{{D 'long' 0}}")).toBe('31. december 1969');
});

test('warns of a language that the engine claims to have, but whose January is "M01"', async () => {
  const { DateTimeFormat } = Intl;
  replaceInIntl({
    DateTimeFormat: function (tags, options) {
      const isKazakhMonth = tags[0] === 'kk' && options.month === 'long';
      return isKazakhMonth ? { format: () => 'M01' } : new DateTimeFormat(tags, options);
    },
  });
  expect(await warningsOf({ name: 'kk' }, '{{N 1}}')).toEqual([expect.stringContaining('Kazakh')]);
});

test('a language that Intl lacks gets English numbers on a German machine', async () => {
  const { NumberFormat } = Intl;
  replaceInIntl({
    NumberFormat: function (tags, options) {
      return new NumberFormat([tags, 'de'].flat(), options);
    },
  });
  expect((await setUp({ name: 'qaa' })).render('{{N 1234.5}}')).toBe('1,234.5');
});

test("a language that Intl lacks takes a fallback's layout for an ISO 4217 code", async () => {
  const de = { name: 'de', formatting: { money: { EUR: { sign: 'Euro', format: '%v %s' } } } };
  const { render } = await setUp([{ name: 'qab' }, de], { fallbackLocale: 'de' });
  expect(render("{{M 'EUR' 5}}")).toBe('5.00 Euro');
});

test('an engine without Intl.Locale is refused', async () => {
  replaceInIntl({ Locale: undefined });
  await expect(setUp({ name: 'fy' })).rejects.toMatchObject({
    code: 'unsupported-engine',
    message: expect.stringContaining('Intl.Locale'),
  });
});
