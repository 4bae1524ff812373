import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED, setUp } from '../support/render';

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
const named = Object.fromEntries(CATEGORIES.map((name) => [name, `${name} %{smart_count}`]));

describe('a count that N wrote', () => {
  test.each([
    ['de', undefined, '(N 1000 0)', 'B 1.000'],
    ['de', undefined, '(N 1 3)', 'B 1,000'],
    ['de', undefined, "'1.0'", 'B 1.0'],
    ['en', undefined, "(N 1000 numberingSystem='arab')", 'B ١٬٠٠٠'],
    ['de', { decimalMarker: '.', thousandMarker: ',' }, '(N 1 3)', 'B 1.000'],
    ['de-CH', { thousandMarker: "'" }, '(N -1000)', 'B -1&#x27;000'],
  ])('in %s with %j, %s gives %s', async (name, number, count, expected) => {
    const phrases = { a: 'A %{smart_count} |||| B %{smart_count}' };
    const { render } = await setUp({ name, phrases, formatting: { number } }, { strict: true });
    for (const helper of ['t', '_html']) {
      expect(render(`{{${helper} 'a' smart_count=${count}}}`)).toBe(expected);
    }
  });

  test('picks the form that Intl.PluralRules picks, in every language that Node knows', async () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const codes = letters.flatMap((a) =>
      letters.flatMap((b) => ['', ...letters].map((c) => a + b + c)),
    );
    const regions = ['ar-EG', 'de-CH', 'de-AT', 'en-IN', 'ff-Adlm', 'pt-PT', 'ur-IN', 'es-MX'];
    const names = [...Intl.NumberFormat.supportedLocalesOf(codes), ...regions];
    expect(names.length).toBeGreaterThan(200);
    const markers = fc.constantFrom(
      undefined,
      { decimalMarker: ',', thousandMarker: '.' },
      { decimalMarker: '.', thousandMarker: '\u00a0' },
      { decimalMarker: ',', thousandMarker: '' },
    );
    const units = fc.oneof(
      fc.integer(),
      fc.constantFrom(1, 2, 10, 20, 50, 100, 1000, 1001, 21_000, 1e6, 1e7),
    );
    const { manager, handlebars } = await setUp({ name: 'en' }, { strict: true });
    const template = handlebars.compile("{{{t 'named' smart_count=(N count precision)}}}");
    for (const name of names) {
      const property = fc.property(markers, units, fc.nat(3), (number, whole, precision) => {
        manager.addLocale({ name, phrases: { named }, formatting: { number } });
        const [locale, count] = [manager.getLocale(name), whole / 10 ** precision];
        const rules = new Intl.PluralRules([name, 'en'], { minimumFractionDigits: precision });
        const form = count === 0 ? 'zero' : rules.select(Math.abs(count));
        expect(template({ count, precision }, { data: { locale: name } }), name).toBe(
          `${form} ${locale.number(count, precision)}`,
        );
      });
      fc.assert(property, { ...SEEDED, numRuns: 25, examples: [[undefined, 1_234_567_000, 3]] });
    }
  });
});

test('ordinal=true chooses by the ordinal categories', async () => {
  const place = { one: '%{0}st', two: '%{0}nd', few: '%{0}rd', other: '%{0}th' };
  const { render } = await setUp({ name: 'en', phrases: { place } }, { strict: true });
  const template = "{{#each this}}{{t 'place' this smart_count=this ordinal=true}} {{/each}}";
  expect(render(template, [1, 2, 3, 11, 22, 103])).toBe('1st 2nd 3rd 11th 22nd 103rd ');
});

test('an ordinal that lacks its form takes the nearest, with a problem', async () => {
  const { render, codes } = await setUp({ name: 'en', phrases: { place: { one: 'st' } } });
  const text = render("{{t 'place' smart_count=2 ordinal=true}}");
  expect([text, codes()]).toEqual(['st', ['missing-phrase']]);
});

describe('context', () => {
  const phrases = {
    left: { female: 'she', male: null, other: 'they' },
    cats: { female: { one: 'her cat', other: 'her cats' }, other: 'a cat |||| cats' },
    plain: 'in %{context}',
    files: { one: 'file', other: 'files' },
    closed: { female: 'she' },
    blank: { female: '', other: 'they' },
    dogs: { female: { other: 'her dogs' }, male: { one: 'his dog' }, other: 'dogs' },
    birds: { female: { one: 'her bird' } },
    suffix: { male: { one: 'o' }, other: '' },
    place: { female: { two: 'her second', other: 'her nth' } },
    state: { null: 'void', undefined: 'void', other: 'unknown' },
  };

  test.each([
    ["{{T 'left' context='female'}}", 'She', []],
    ["{{t 'left' context='male'}} {{t 'left' context=unknown}}", 'they they', []],
    ["{{t 'cats' context='female' smart_count=2}}", 'her cats', []],
    ["{{t 'cats' context='x' smart_count=1}}", 'a cat', []],
    ["{{t 'plain' context='x'}} {{t 'files' context='x' smart_count=1}}", 'in x file', []],
    ["{{t 'blank' context='female'}}", 'they', []],
    ["{{t 'dogs' context='female' smart_count=1}}", 'her dogs', []],
    ["{{t 'dogs' context='male' smart_count=2}}", 'dogs', []],
    ["{{t 'birds' context='female' smart_count=2}}", 'her bird', ['missing-phrase']],
    ["[{{t 'suffix' context='male' smart_count=2}}]", '[]', []],
    ["{{t 'place' context='female' smart_count=2 ordinal='true'}}", 'her second', []],
    ["{{t 'state' context=null}} {{t 'state' context=unknown}}", 'unknown unknown', []],
    ["{{t 'left'}}", 'left', ['missing-phrase']],
    ["{{t 'closed' context='male'}}", 'closed', ['missing-phrase']],
  ])('%s is %s', async (template, expected, problems) => {
    const fallback = { name: 'nl', phrases: { left: { male: 'hij' } } };
    const locales = [{ name: 'en', phrases }, fallback];
    const { render, codes } = await setUp(locales, { fallbackLocale: 'nl' });
    expect([render(template), codes()]).toEqual([expected, problems]);
  });

  test("takes a parent's member before the locale's own other", async () => {
    const child = { name: 'en-AU', extends: 'en', phrases: { left: { other: 'that mob' } } };
    const { render } = await setUp([child, { name: 'en', phrases }]);
    expect(render("{{t 'left' context='female'}}, {{t 'left' context='x'}}")).toBe('she, that mob');
  });
});

test.each([
  [{ one: 'A', few: 'B', many: 'C' }, 1.5, 'en', 'C', []],
  [{ one: 'A', few: 'B', many: ' ' }, 5, 'en', '', []],
  [{ one: 'A', few: ' ', other: 'D' }, 2, 'en', '', []],
  ['A ||||  |||| C', 2, 'en', '', []],
  ['A |||| B |||| ', 5, 'en', '', []],
  [' |||| s |||| s', 1, 'en', '', []],
  [{ one: 's', other: '' }, 2, undefined, '', []],
  [{ one: '', other: 's' }, 1, undefined, '', []],
  [{ one: 'A', few: '', other: 'D' }, 2, 'en', 'English', []],
  [{ one: 'A', few: null, other: 'D' }, 2, 'en', 'D', []],
  ['||||s||||s', 1, 'en', '', []],
  [{ one: 'A', few: 'B', many: null }, 5, 'en', 'English', []],
  [{ zero: 'Z', one: 'A', many: null }, 5, undefined, 'A', ['missing-phrase']],
  [{ zero: 'Z', few: 'B' }, 1, undefined, 'B', ['missing-phrase']],
  // The form for zero would be false for any other count, so the key is printed.
  [{ zero: 'Z' }, 5, undefined, 'a', ['missing-phrase']],
  [{ one: { title: 'A' }, other: 'D' }, 5, undefined, 'a', ['missing-phrase']],
])(
  'Polish %j for %d with fallback %s is "%s"',
  async (a, count, fallbackLocale, text, problems) => {
    const locales = [
      { name: 'pl', phrases: { a } },
      { name: 'en', phrases: { a: 'English' } },
    ];
    const { manager, codes } = await setUp(locales, { fallbackLocale });
    expect([manager.getLocale().translate('a', count), codes()]).toEqual([text, problems]);
  },
);

test.each([
  ['en', 'star |||| stars', '(N 1 1)', 'stars'],
  ['en', 'star |||| stars', '(N 1 0)', 'star'],
  ['en', { one: 'star', other: 'stars' }, '1.0001', 'stars'],
  ['fr', 'étoile |||| étoiles', '(N 1 1)', 'étoile'],
  ['cs', { one: 'den', few: 'dny', many: 'dne', other: 'dní' }, '(N 2 1)', 'dne'],
  ['ru', { one: 'литр', few: 'few', many: 'литров', other: 'литра' }, '(N 5 1)', 'литра'],
  ['ru', 'литр |||| литра |||| литров', '(N 5 1)', 'литра'],
  ['ru', 'один литр |||| литры', '(N 1 1)', 'литры'],
  ['vi', 'một |||| nhiều', '(N 2 1)', 'nhiều'],
  ['hr', 'sat |||| sata |||| sati', '(N 1 1)', 'sati'],
  ['ro', 'zi |||| zile |||| de zile', '(N 1 1)', 'zile'],
  ['cs', 'den |||| dny |||| dní', '(N 2 1)', 'dní'],
])('visible decimals choose the form: in %s, %j for %s is %s', async (name, a, count, expected) => {
  const { render } = await setUp({ name, phrases: { a } }, { strict: true });
  expect(render(`{{t 'a' smart_count=${count}}}`)).toBe(expected);
});
