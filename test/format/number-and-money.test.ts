import accounting from 'accounting';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { SEEDED, setUp, thrownBy } from '../support/render';

const de = {
  name: 'de-DE',
  formatting: {
    number: { decimalMarker: ',', thousandMarker: '.', precision: 1 },
    money: {
      default: 'EUR',
      euro: { sign: '€', precision: 2 },
      after: { sign: '€', precision: 2, format: '%v %s' },
      books: { sign: 'A1', precision: 0, format: { pos: '%s %v', neg: '(%s %v)', zero: '–' } },
      short: { sign: '€', format: { pos: '%v%s' } },
      dashed: { sign: '€', format: '%v-%s' },
      bare: { format: '' },
      points: { sign: '', precision: 0 },
      wordy: { sign: '€', format: '%s only' },
      GBP: { precision: 0 },
      USD: { sign: 'US$', precision: 2 },
    },
  },
};
const pl = {
  name: 'pl',
  formatting: { number: { thousandMarker: '_' }, money: { PLN: { format: '%v %s' } } },
};
const locales = [
  de,
  pl,
  ...['en-IN', 'en-US', 'ar-EG', 'de-AT', 'fr-CH'].map((name) => ({ name })),
];

test.each([
  ['de-DE', "{{M 'after' 9999.99}}|{{M 'after' -1}}", '9.999,99 €|-1,00 €'],
  ['de-DE', "{{M 'EUR' 9999.99}}|{{M 'default' -0.001}}", '9.999,99\u00a0€|0,00\u00a0€'],
  ['de-DE', "{{M 'books' 5}}|{{M 'books' -5}}|{{M 'books' -0.4}}", 'A1 5|(A1 5)|–'],
  ['de-DE', "{{M 'short' -1}}|{{M 'short' 0}}", '-1,00€|0,00€'],
  ['de-DE', "{{M 'after' '-12345678901234567.895'}}", '-12.345.678.901.234.567,90 €'],
  ['de-DE', "{{N x}}|{{M 'euro' y}}|{{M 'EUR' x}}", '∞|€-∞|∞\u00a0€'],
  ['de-DE', '{{N 0.1 30}}', `0,1${'0'.repeat(29)}`],
  ['de-DE', "{{N '+.5' 0}} {{N ' 5. ' -2}} {{N '1e-9999' 1}}", '1 5,00 0,0'],
  ['de-DE', "{{N 0.256 style='percent'}}|{{N 0.256 1 style='percent'}}", '26\u00a0%|25,6\u00a0%'],
  ['de-DE', "{{N 1234 class='wide' style=nothing}}", '1.234,0'],
  ['de-DE', "{{M 'USD' 2}}|{{M 'USD' 2 currencyDisplay='name'}}", 'US$2,00|2,00 US-Dollar'],
  ['de-DE', "{{M 'euro' -1234.5 maximumFractionDigits=0}}", '€-1.235'],
  ['de-DE', "{{M 'GBP' 1234}}|{{M 'gbp' 1234}}|{{M 'usd' 5}}", '£1.234|£1.234|US$5,00'],
  ['en-US', "{{M 'usd' 5}}|{{M 'VED' 5}}", '$5.00|VED\u00a05.00'],
  [
    'de-DE',
    "{{M 'euro' -5 signDisplay='always'}}|{{M 'euro' 5 signDisplay='always'}}",
    '€-5,00|€+5,00',
  ],
  [
    'de-DE',
    "{{M 'euro' -5 signDisplay='never'}}|{{M 'books' -5 signDisplay='exceptZero'}}",
    '€5,00|(A1 5)',
  ],
  [
    'de-DE',
    "{{M 'euro' -0.001 useGrouping=false}}|{{M 'euro' -0.001 signDisplay='auto'}}",
    '€0,00|€0,00',
  ],
  [
    'de-DE',
    "{{M 'euro' -0.4 maximumFractionDigits=0}}|{{M 'euro' -0.001 roundingMode='floor'}}",
    '€0|€-0,01',
  ],
  [
    'en-US',
    "{{N -0.001 0 signDisplay='always'}}|{{M 'EUR' -0.001 signDisplay='auto'}}",
    '+0|€0.00',
  ],
  ['en-IN', "{{N 1234567}} {{N -0.0001}} {{M 'INR' 1234567}}", '12,34,567 0 ₹12,34,567.00'],
  ['en-IN', "{{M 'euro' 1234567}}", '€12,34,567.00'],
  ['en-US', "{{M 'JPY' 0.5}} {{M 'EUR' 2 currencyDisplay='name'}}", '¥1 2.00 euros'],
  ['de-AT', "{{N 12345.5}}|{{M 'euro' -12345.5}}", '12\u00a0345,5|€-12.345,50'],
  ['fr-CH', "{{N 0.5}}|{{M 'euro' 0.5}}|{{M 'euro' 0.5 useGrouping=false}}", '0,5|€0.50|€0.50'],
  ['ar-EG', '{{N 0.5 21}}', `٠٫٥${'٠'.repeat(20)}`],
  ['ar-EG', '{{N 0.5 22}}', `٠٫٥${'٠'.repeat(21)}`],
  ['en-US', "{{N '-9e-21' 21}}|{{N x 21}}", `-0.${'0'.repeat(20)}9|∞`],
  ['en-US', '{{N 0.5 21 maximumFractionDigits=1}}', '0.5'],
  // Significant digits replace the precision, so Intl's default of three decimals is more precise.
  ['en-US', "{{N 1.23456 1 maximumSignificantDigits=2 roundingPriority='morePrecision'}}", '1.235'],
  // Intl takes the text 'false' for its default, and we pass options on as they are.
  ['en-US', "{{N 1234 useGrouping=false}}|{{N 1234 useGrouping='false'}}", '1234|1,234'],
  ['en-US', "{{M 'USD' -5 currencySign='accounting' signDisplay='auto'}}", '($5.00)'],
  // With any option, Intl lays out an ISO 4217 code, and the file's precision of 0 is not used.
  ['en-US', "{{M 'GBP' 5}}|{{M 'GBP' 5 useGrouping=false}}", '£5|£5.00'],
  ['en-US', "{{M 'jpy' 1234 useGrouping=false}}", '¥1234'],
  // A currency without a sign gets accounting's default, as in 0.4.7.
  ['en-US', "{{M 'bare' 5}}", '$5.00'],
  ['de-DE', "{{N y}}|{{N '-1e-30' 20}}", `-∞|0,${'0'.repeat(20)}`],
  ['de-DE', "{{N '+12345678901234567' 0}}|{{N 1 two}}", '12.345.678.901.234.567|1,00'],
  // accounting takes the dash in a format for a minus, and moves it to the front of a negative amount.
  ['de-DE', "{{M 'dashed' 5}}|{{M 'dashed' -5}}|{{M 'bare' 5}}", '5,00-€|-5,00€|$5,00'],
  ['de-DE', "{{M 'books' 5 useGrouping=false}}|{{M 'books' 0 useGrouping=false}}", 'A1 5|–'],
  ['de-DE', "{{M 'points' 1234}}|{{M 'points' 5 useGrouping=false}}", '1.234|5'],
  ['de-DE', "{{M 'euro' 5 currency='USD'}}", '5,00\u00a0$'],
  ['de-AT', "{{M 'euro' 1234567.5}}", '€1.234.567,50'],
  // A number section without a decimal marker gets accounting's point, in any language.
  ['pl', "{{M 'PLN' '12345678901234567.5'}}", '12_345_678_901_234_567.50 zł'],
])('%s: %s is %s', async (locale, template, expected) => {
  const { render, codes } = await setUp(locales, { fallbackLocale: 'de-DE' });
  expect(render(template, { x: Infinity, y: -Infinity, two: 2n }, { locale })).toBe(expected);
  expect(codes()).toEqual([]);
});

const en = { name: 'en', formatting: { money: { euro: { sign: '€', precision: 2 } } } };

test.each([
  ["M 'euro' 5.5 maximumFractionDigits=2", '€5.50'],
  ["M 'euro' 12.3456 minimumFractionDigits=2", '€12.35'],
  ["M 'euro' 12.3456 minimumFractionDigits=0", '€12.35'],
  ["M 'euro' 5 minimumFractionDigits=0", '€5'],
  ["M 'euro' -0.004 minimumFractionDigits=0", '€0'],
  ["M 'euro' 5.5 maximumFractionDigits=0", '€6'],
  ["M 'euro' 5 maximumFractionDigits='1'", '€5.0'],
  ["M 'euro' 12.34567 minimumFractionDigits='4'", '€12.3457'],
  ["M 'euro' 5.5 maximumFractionDigits=4 notation='standard'", '€5.50'],
  ["M 'euro' 5.5 maximumFractionDigits=4 minimumFractionDigits=null", '€5.50'],
  ['N 5.5 2 maximumFractionDigits=3', '5.50'],
  ['N 1.23456 4 minimumFractionDigits=1', '1.2346'],
  ['N 1.6 0 minimumFractionDigits=0', '2'],
  ["N 0.25 1 style='percent' maximumFractionDigits=2", '25.0%'],
  ['N 0.5 21 minimumFractionDigits=1', '0.5'],
])('the precision gives the other bound on the decimals: {{%s}} is %s', async (call, expected) => {
  expect((await setUp(en)).render(`{{${call}}}`)).toBe(expected);
});

test.each([
  ["M 'euro' 5.5 minimumFractionDigits=0 maximumFractionDigits=4", '€5.5'],
  ["M 'euro' 5.5 maximumSignificantDigits=3", '€5.5'],
  ["M 'euro' 1.2345 minimumSignificantDigits=2 roundingPriority='lessPrecision'", '€1.235'],
  ["M 'euro' 5.3 minimumFractionDigits=1 roundingIncrement=5", '€5.5'],
  ["M 'euro' 2000 notation='compact' maximumFractionDigits=1", '€2K'],
  [
    "N 1234.5 1 notation='compact' maximumSignificantDigits=1 roundingPriority='morePrecision'",
    '1.235K',
  ],
  ["N 2000 2 notation='scientific' maximumFractionDigits=1", '2E3'],
  ['N 5.5 maximumFractionDigits=2', '5.5'],
  ['N 12.3456 minimumFractionDigits=2', '12.346'],
])('the call alone decides the decimals: {{%s}} is %s', async (call, expected) => {
  expect((await setUp(en)).render(`{{${call}}}`)).toBe(expected);
});

test('without a bound, the precision also holds for an increment and a notation', async () => {
  const { render } = await setUp(en);
  expect(render("{{M 'euro' 5.33 roundingIncrement=5}}")).toBe('€5.35');
  expect(render("{{N 2000 1 notation='compact'}}")).toBe('2.0K');
});

test("with one bound, a currency of a file has the decimals of Intl's own", async () => {
  const codes = ['JPY', 'EUR', 'KWD'];
  const money = { ownJPY: { precision: 0 }, ownEUR: { precision: 2 }, ownKWD: { precision: 3 } };
  const locale = (await setUp({ name: 'en', formatting: { money } })).manager.getLocale();
  const digitsOf = (text) => text.replace(/[^\d.-]/g, '');
  const property = fc.property(
    fc.constantFrom(...codes),
    fc.tuple(fc.integer({ min: -99999, max: 99999 }), fc.nat(6)),
    fc.constantFrom('minimumFractionDigits', 'maximumFractionDigits'),
    fc.nat(5),
    (code, [units, scale], bound, digits) => {
      const write = (key) => locale.money(key, `${units}e-${scale}`, { [bound]: digits });
      expect(digitsOf(write(`own${code}`))).toBe(digitsOf(write(code)));
    },
  );
  fc.assert(property, SEEDED);
});

test('knows the ISO 4217 codes that are new, or are for funds, metals and tests', async () => {
  const funds = 'BOV CHE CHW CLF COU MXV USN UYI UYW XAD XBA XBB XBC XBD XUA';
  const { manager } = await setUp({ name: 'en' });
  for (const currency of `${funds} SLE XCG ZWG XAG XAU XPD XPT XTS XXX`.split(' ')) {
    const expected = (5).toLocaleString('en', { style: 'currency', currency });
    expect(manager.getLocale().money(currency, 5)).toBe(expected);
  }
});

test("Intl's numbers do not follow accounting's settings", async () => {
  const { number } = accounting.settings;
  onTestFinished(() => void (accounting.settings.number = number));
  accounting.settings.number = { ...number, decimal: ',' };
  expect((await setUp({ name: 'en' })).render('{{N 0.5 21}}')).toBe(`0.5${'0'.repeat(20)}`);
});

test.each([
  ['{{N nan}}', '0,0', 'invalid-value', /a number, not NaN/],
  ["{{N 1 'two'}}", '1', 'invalid-value', /precision must be a number, not "two"/],
  ["{{M 'wordy' 5 useGrouping=false}}", '€5,00', 'unknown-format', /"wordy".*%v/],
  ["{{M 'euro' 5 currencySign='accounting'}}", '€5,00', 'unknown-format', /ISO 4217/],
])('%s is %s, with the problem %s', async (template, expected, code, message) => {
  const { render, problems } = await setUp(de);
  expect(render(template, { nan: NaN })).toBe(expected);
  expect(problems).toMatchObject([{ code, message: expect.stringMatching(message) }]);
});

test.each([
  ["{{M 'yen' 1}}", 'unknown-currency', /"yen".*euro, after/],
  ["{{M 'XYZ' 1}}", 'unknown-currency', /"XYZ"/],
  ["{{M 'constructor' 1}}", 'unknown-currency', /"constructor"/],
  ['{{N 1 101}}', 'invalid-option', /precision.*100/],
  ['{{N 1 250}}', 'invalid-option', /not 250/],
  ["{{N 1 style='wavy'}}", 'invalid-option', /wavy/],
  ['{{N 1 2 maximumFractionDigits=-1}}', 'invalid-option', /: maximumFractionDigits value/],
  ["{{N 1 2 maximumFractionDigits='x'}}", 'invalid-option', /: maximumFractionDigits value/],
  ["{{N 1 2 minimumFractionDigits='x'}}", 'invalid-option', /: minimumFractionDigits value/],
])('%s throws', async (template, code, message) => {
  const { render } = await setUp(de);
  expect(thrownBy(() => render(template))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test("a refused option has Intl's error as its cause, and no unset option is named", async () => {
  const { render } = await setUp(de);
  const { cause, message } = thrownBy(() => render("{{N 1 style='wavy'}}"));
  expect(cause).toBeInstanceOf(RangeError);
  expect(message).not.toContain('undefined');
});

/** `units` × 10^-scale at a precision, by whole-number arithmetic. */
function exactly(units, scale, precision) {
  const [size, divisor] = [units < 0n ? -units : units, 10n ** BigInt(scale)];
  const rounded = (2n * size * 10n ** BigInt(precision) + divisor) / (2n * divisor);
  const whole = (rounded / 10n ** BigInt(precision)).toLocaleString('en-US');
  const fraction = precision
    ? `.${String(rounded).padStart(precision, '0').slice(-precision)}`
    : '';
  return `${units < 0n && rounded ? '-' : ''}${whole}${fraction}`;
}

test('numbers and money agree with exact decimal arithmetic', async () => {
  const precisions = [0, 1, 2, 3, 4, 8, 15, 20, 21, 100];
  const money = Object.fromEntries(
    precisions.map((precision) => [precision, { sign: '¤', precision }]),
  );
  const { manager } = await setUp([
    { name: 'en-GB', formatting: { number: {}, money } },
    { name: 'en-US', formatting: { money } },
  ]);
  const units = fc
    .tuple(
      fc
        .integer({ min: 0, max: 30 })
        .chain((digits) => fc.bigInt(-(10n ** BigInt(digits)), 10n ** BigInt(digits))),
      fc.boolean(),
    )
    .map(([value, isHalf]) => (isHalf ? value * 10n + 5n : value));
  const property = fc.property(
    units,
    fc.nat(9),
    fc.constantFrom(...precisions),
    (value, scale, precision) => {
      const text = `${value}e-${scale}`;
      const inputs = [text, exactly(value, scale, scale).replaceAll(',', '')];
      if (String(value).length <= 15) inputs.push(Number(text));
      if (!scale) inputs.push(value);
      const expected = exactly(value, scale, precision);
      for (const locale of [manager.getLocale('en-GB'), manager.getLocale('en-US')]) {
        for (const input of inputs) {
          expect(locale.number(input, precision)).toBe(expected);
          expect(locale.money(precision, input)).toBe(`¤${expected}`);
        }
      }
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});
