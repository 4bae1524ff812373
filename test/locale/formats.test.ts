import { expect, test } from 'vitest';
import { setUp } from '../support/render';

const DATE = "{{D 'long' '2026-03-06T13:45'}}";

test.each([
  ['de', '[the] Do [this] MMMM', '6. März 2026'],
  ['de', 'D \\h', '6. März 2026'],
  ['de', 'L LT', '06.03.2026 13:45'],
  ['de', 'LLL', '6. März 2026 13:45'],
  ['de', 'lll', '6. März 2026 13:45'],
  ['de', { hour: 'numeric', minute: '2-digit' }, '13:45'],
  ['qaa', 'YYYY/MM/DD', '2026/03/06'], // Intl does not know this language.
])("in %s, an English fallback's long format %j gives %s", async (name, long, expected) => {
  const en = { name: 'en', formatting: { datetime: { long } } };
  const { render } = await setUp([{ name }, en], { fallbackLocale: 'en' });
  expect(render(DATE)).toBe(expected);
});

test.each([
  ["{{M 'coin' 1234.5}}", '¢1_234·50'],
  ["{{M 'EUR' 5}}", '5\u00a0€'],
  // With any option, Intl lays out an ISO 4217 code, and the fallback's precision is not used.
  ["{{M 'EUR' 5 currencyDisplay='name'}}", '5,00 Euro'],
])("in German, %s with an English fallback's currency is %s", async (template, expected) => {
  const de = { name: 'de', formatting: { number: { thousandMarker: '_', decimalMarker: '·' } } };
  const money = { coin: { sign: '¢' }, EUR: { precision: 0 } };
  const { render } = await setUp([de, { name: 'en', formatting: { money } }], {
    fallbackLocale: 'en',
  });
  expect(render(template)).toBe(expected);
});

test.each([
  ['sv', 'SEK', { money: { SEK: { precision: 0 } } }, {}, '−1\u00a0200\u00a0kr'],
  ['sv', 'sek', { money: { SEK: { precision: 0 } } }, {}, '−1\u00a0200\u00a0kr'],
  ['sv', 'SEK', {}, { money: { SEK: { precision: 0 } } }, '−1\u00a0200\u00a0kr'],
  ['en-GB', 'GBP', { money: { GBP: { precision: 1 } } }, {}, '-£1,200.0'],
  ['en-GB', 'GBP', { money: { GBP: { precision: 0, format: '%s%v' } } }, {}, '£-1,200'],
  ['en-GB', 'GBP', { money: { GBP: { precision: 0, sign: '' } } }, {}, '-1,200'],
  [
    'en-GB',
    'GBP',
    { money: { GBP: { precision: 0 } } },
    { money: { GBP: { sign: 'L' } } },
    'L-1,200',
  ],
  ['en-GB', 'GBP', { money: { GBP: { precision: 0 } } }, { number: {} }, '£-1,200'],
  ['en-GB', 'coin', { money: { coin: { precision: 0 } } }, {}, '$-1,200'],
])(
  'Intl lays out a code that only has a precision: %s, %s, %j over %j',
  async (name, key, formatting, inherited, expected) => {
    const { render } = await setUp([
      { name, extends: 'parent', formatting },
      { name: 'parent', formatting: inherited },
    ]);
    expect(render('{{M key -1200}}', { key })).toBe(expected);
  },
);

test("a problem names a fallback's currency", async () => {
  const en = { name: 'en', formatting: { money: { coin: { sign: '¢' } } } };
  const { render, problems } = await setUp([{ name: 'de' }, en], { fallbackLocale: 'en' });
  render("{{M 'coin' null}}");
  expect(problems).toMatchObject([{ locale: 'de', key: 'coin' }]);
});

test.each([
  ['USD', 'US$5.00'],
  ['coin', '$5.00'], // accounting's default
])('in en-GB, %s without a sign prints as %s', async (key, expected) => {
  const { render } = await setUp({ name: 'en-GB', formatting: { money: { [key]: {} } } });
  expect(render('{{M key 5}}', { key })).toBe(expected);
});

test.each([
  [{ datetime: { long: { month: 'long' } } }, DATE, 'March'],
  [{ datetime: { long: 'D/M' } }, DATE, '6/3'],
  [{ money: { default: 'GBP' } }, "{{M 'default' 5}}", '£5.00'],
  [{ money: { coin: { precision: 0 } } }, "{{M 'default' -5}}", '(¢5)'],
  [{ money: { coin: { format: { pos: '%v%s' } } } }, "{{M 'coin' -5}}", '-5.00¢'],
])("with %j over its parent's formats, %s is %s", async (formatting, template, expected) => {
  const parent = {
    datetime: { long: { year: 'numeric' } },
    money: { default: 'coin', coin: { sign: '¢', format: { pos: '%s%v', neg: '(%s%v)' } } },
  };
  const { render } = await setUp([
    { name: 'en-GB', extends: 'en', formatting },
    { name: 'en', formatting: parent },
  ]);
  expect(render(template)).toBe(expected);
});
