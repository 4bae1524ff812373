import { createLocaleManager, LocaleError } from 'madlib-locale';
import { describe, expect, test, vi } from 'vitest';
import { rejectionOf, setUp, thrownBy } from '../support/render';

const en = {
  name: 'en-GB',
  phrases: { hi: 'hi %{name}', n: 'one |||| more', named: { other: 'more' } },
  formatting: {
    number: { precision: 2 },
    datetime: { year: 'YYYY' },
    money: { euro: { sign: '€' }, odd: { sign: '€', format: 'long' } },
  },
};
const THIS_YEAR = String(new Date().getFullYear());

describe.each([
  ["{{T 'nope'}}", 'missing-phrase', 'Nope'],
  ["{{t 'hi'}}", 'missing-value', 'hi %{name}'],
  ["{{t 'n'}}", 'missing-value', 'one |||| more'],
  ["{{t 'named'}}", 'missing-value', 'named'],
  ["{{t 'n' smart_count='few'}}", 'invalid-value', 'more'],
  ['{{N typo}}', 'missing-value', '0.00'],
  ["{{N '12,50'}}", 'invalid-value', '1,250.00'],
  ["{{N '1e999999999'}}", 'invalid-value', '1,999,999,999.00'],
  ['{{N pair}}', 'invalid-value', '1.00,2.00'],
  ['{{N bare}}', 'invalid-value', '0.00'],
  ["{{N 1.5 'x'}}", 'invalid-value', '2'],
  ["{{M 'euro' typo}}", 'missing-value', '€0.00'],
  ["{{M 'EUR' 'n/a'}}", 'invalid-value', '€0.00'],
  ["{{M 'odd' 1}}", 'unknown-format', '€1.00'],
  ["{{M 'euro' 1 currencyDisplay='name'}}", 'unknown-format', '€1.00'],
  ["{{D 'year' typo}}", 'missing-value', THIS_YEAR],
  ["{{D 'year' bare}}", 'invalid-value', THIS_YEAR],
  ["{{D 'year' ''}}", 'missing-value', 'Invalid date'],
  ["{{D 'long' 'soon'}}", 'invalid-value', 'Invalid date'],
  ["{{D 'year' 'item 1'}}", 'invalid-value', '2001'],
  ["{{D 'year' '01/02/2024'}}", 'invalid-value', '2024'],
  ["{{D 'constructor' 0}}", 'unknown-format', '1970-01-01T01:00:00+01:00'],
  ["{{_ago 'soon'}}", 'invalid-value', 'Invalid date'],
  ['{{_list typo}}', 'missing-value', ''],
  ["{{#_withLocale 'fr'}}{{N 1}}{{/_withLocale}}", 'locale-not-loaded', '1.00'],
])('%s', (template, code, printed) => {
  const context = { pair: [1, 2], bare: Object.create(null) };

  test(`prints "${printed}" and warns once`, async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { render } = await setUp(en, { onProblem: undefined });
    expect([render(template, context), render(template, context)]).toEqual([printed, printed]);
    expect(warn).toHaveBeenCalledOnce();
  });

  test(`throws ${code} when strict`, async () => {
    const { render } = await setUp(en, { strict: true });
    const error = thrownBy(() => render(template, context));
    expect([error instanceof LocaleError, error.code]).toEqual([true, code]);
  });

  test('prints what onProblem returns', async () => {
    const { render } = await setUp(en, { onProblem: () => '' });
    expect(render(template, context)).toBe('');
  });
});

test('a problem names its locale and key', async () => {
  const { render, problems } = await setUp(en);
  render("{{t 'nope'}}{{t 'other' _='default'}}");
  const message = expect.stringMatching(/en-GB.*"nope"/);
  expect(problems).toEqual([{ code: 'missing-phrase', locale: 'en-GB', key: 'nope', message }]);
});

test('a problem without a key names none', async () => {
  const { render, problems } = await setUp({ ...en, name: 'en' });
  render('{{N 1}}', {}, { locale: 'fr' });
  const message = expect.stringMatching(/^fr: locale "fr" is not loaded/);
  expect(problems).toStrictEqual([{ code: 'locale-not-loaded', locale: 'fr', message }]);
});

test("a problem cuts a request's long locale short", async () => {
  const { render, problems } = await setUp(en);
  render('{{N 1}}', {}, { locale: 'x'.repeat(200) });
  const message = expect.stringMatching(/"x{120}"/);
  expect(problems).toMatchObject([{ locale: 'x'.repeat(64), message }]);
});

test('a render reports that the parent of the current locale is not loaded', async () => {
  const { manager, render, problems } = await setUp(en);
  manager.addLocale({ ...en, extends: 'en' });
  expect(render('{{N 1}}')).toBe('1.00');
  expect(problems).toMatchObject([{ code: 'locale-not-loaded', locale: 'en' }]);
});

test('an answer of onProblem that is no string is not printed', async () => {
  const { render } = await setUp(en, { onProblem: () => 1 });
  expect(render("{{t 'nope'}}")).toBe('nope');
});

test('problems that alternate are each logged once, also before initialize', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const manager = createLocaleManager();
  manager.addLocale(en);
  for (const key of 'abab') manager.getLocale('en-GB').translate(key);
  expect(warn).toHaveBeenCalledTimes(2);
});

test.each([
  ['t', ['nope'], 'missing-phrase', /en-GB.*"nope"/],
  ['getLocale', ['fr'], 'locale-not-loaded', /"fr" is not loaded/],
  ['addLocale', [{ name: 'a b' }], 'invalid-name', /"a b"/],
  ['addLocale', [{ name: 'fr', phrases: 7 }], 'invalid-file', /^addLocale: .*phrases/],
])('%s with %j throws %s, and names the cause', async (method, args, code, message) => {
  const { manager } = await setUp(en, { strict: true });
  const error = thrownBy(() => manager[method](...args));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
});

test('an error in a file has its line and column', async () => {
  const { manager } = await setUp(en, { load: () => new Response('{\n  "a" 1}') });
  const error = await rejectionOf(manager.loadLocale('fr'));
  expect(error).toMatchObject({ code: 'invalid-file', line: 2, column: 7 });
});

test('forgets its warnings after a thousand', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { manager } = await setUp(en, { onProblem: undefined });
  for (const key of [...Array(1001).keys(), 0]) manager.getLocale().translate(key);
  expect(warn).toHaveBeenCalledTimes(1002);
});
