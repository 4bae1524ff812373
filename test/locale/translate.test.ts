import fc from 'fast-check';
import Handlebars from 'handlebars';
import Polyglot from 'node-polyglot';
import { describe, expect, test } from 'vitest';
import { SEEDED, setUp } from '../support/render';

const ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'];
const forms = (count) => [...'ABCDEFG'].slice(0, count).join(' |||| ');
const EACH = "{{#each this}}{{t 'a' smart_count=this}};{{/each}}";

test('mixes positional and named values', async () => {
  const { render } = await setUp({ name: 'en', phrases: { a: '%{0} %{x} %{1}' } });
  expect(render("{{t 'a' 'p' 'q' x='n'}}")).toBe('p n q');
});

test('sees what polyglot.extend adds or changes after a render', async () => {
  const { manager, render } = await setUp({ name: 'en', phrases: { a: 'old', b: '%{0}' } });
  const template = "{{t 'a'}} {{t 'b' 1}} {{t 'c' smart_count=2}}";
  expect(render(template)).toBe('old 1 c');
  manager.polyglot.extend({ a: 'new', b: '[%{0}]', c: { other: 'many' } });
  expect(render(template)).toBe('new [1] many');
});

test('fills any phrase as Polyglot does', async () => {
  const { manager } = await setUp({ name: 'en', phrases: {} });
  const piece = fc.constantFrom('%{a}', '%{b}', '%{smart_count}', '%{', '}', ' ', '\n', '$&', 'x');
  const form = fc.array(piece).map((pieces) => pieces.join(''));
  const phrase = fc.array(form, { minLength: 1, maxLength: 2 }).map((all) => all.join('||||'));
  const value = fc.oneof(form, fc.constantFrom(null, 0, false));
  const values = fc.record({ a: value, smart_count: fc.nat(3) }, { requiredKeys: [] });
  const property = fc.property(phrase, values, (text, named) => {
    manager.polyglot.extend({ key: text });
    expect(manager.getLocale().translate('key', named)).toBe(
      Polyglot.transformPhrase(text, named, 'en'),
    );
  });
  fc.assert(property, SEEDED);
});

test.each([
  ['az', 'ilk', 'İlk'],
  ['tr', 'ılık', 'Ilık'],
  ['nl-NL', 'ijs', 'IJs'],
  ['el', 'έξοδος', 'Έξοδος'],
  ['ff-Adlm', '𞤢𞤣', '𞤀𞤣'],
  ['ka', 'სახლი', 'სახლი'],
  ['ka', 'email მისამართი', 'Email მისამართი'],
  ['en', 'ijtihad', 'Ijtihad'],
  ['es', '¿quién eres?', '¿Quién eres?'],
  ['es', '¡hola! ¿qué tal?', '¡Hola! ¿qué tal?'],
  ['es', '¡¿él?!', '¡¿Él?!'],
  ['gl', '¿onde?', '¿Onde?'],
  ['nl', '¡ijs!', '¡IJs!'],
  ['es', 'hola, ¿qué tal?', 'Hola, ¿qué tal?'],
  ['es', '¿', '¿'],
  // T only skips ¿ and ¡. After any other mark or a space, the letter stays small, as in 0.4.7.
  ['es', '¿ qué?', '¿ qué?'],
  ['es', '«¿qué?»', '«¿qué?»'],
  ['es', '(opcional)', '(opcional)'],
  ['es', '¡<b>x</b>!', '¡&lt;b&gt;x&lt;/b&gt;!'],
  ['es', '<b>x</b>', '&lt;b&gt;x&lt;/b&gt;'],
])('T in %s turns %s into %s', async (name, a, expected) => {
  expect((await setUp({ name, phrases: { a } })).render("{{T 'a'}}")).toBe(expected);
});

describe('plurals', () => {
  test.each([
    ['pt-br', forms(2), [0, 1, 2], 'A;A;B;'],
    ['pt-BR', forms(2), [0, 1, 2], 'B;A;B;'],
    ['ru', forms(3), [10n ** 20n + 1n, -22, '25', '1.0'], 'A;B;C;B;'],
    ['ru', forms(4), [1, 2, 5, 1.5], 'A;B;C;D;'],
    ['fr', forms(3), [1, 2, 1e6], 'A;B;B;'],
    ['ar', forms(3), [0, 1, 2, 100], 'A;B;C;C;'],
    ['ja', forms(3), [1, 2], 'A;A;'],
    ['ro', forms(2), [0.5, 1, 2, 20], 'B;A;B;B;'],
    ['pl', { one: 'A', few: 'B', other: 'C' }, [1, -2, 5, 1.5], 'A;B;C;C;'],
    [
      'en',
      { zero: 'none', one: 'one', other: '%{smart_count}' },
      [0, '0', 1, 2],
      'none;none;one;2;',
    ],
    ['en', { one: 'one', other: 'more' }, [0], 'more;'],
    ['en', { books: 'Books', other: 'Other' }, [2], 'a;'],
  ])('%s, %j, for %o', async (name, a, counts, expected) => {
    expect((await setUp({ name, phrases: { a } })).render(EACH, counts)).toBe(expected);
  });

  test.each([
    ["{{t 'list' smart_count='1K'}}", 'B', ['invalid-value']],
    ["{{t 'named' smart_count='1K'}}", 'B', ['invalid-value']],
    ["{{t 'plain' smart_count='1K'}}", '1K', []],
    ["{{t 'absent' smart_count='1K' _='%{smart_count}'}}", '1K', []],
  ])('a count that is no number: %s is %s', async (template, expected, problems) => {
    const phrases = { list: forms(2), named: { one: 'A', other: 'B' }, plain: '%{smart_count}' };
    const { render, codes } = await setUp({ name: 'ru', phrases });
    expect([render(template), codes()]).toEqual([expected, problems]);
  });

  test.each([
    ['fr', 'une photo |||| %{smart_count} photos', "smart_count='9+'", '9+ photos'],
    ['fr', 'une photo |||| %{smart_count} photos', 'smart_count=(N none)', '? photos'],
    ['fr', 'une photo |||| %{smart_count} photos', 'smart_count=none', '? photos'],
    ['fr', 'une photo |||| des photos', "smart_count=''", 'des photos'],
    ['he', forms(3), "smart_count='9+'", 'C'],
    ['en', { female: { one: 'A', other: 'B' } }, "smart_count='9+' context='female'", 'B'],
    ['en', { one: 'A', other: 'B' }, "smart_count=none context='female'", 'B'],
  ])('%s prints the general form of %j for %s, and reports it', async (name, a, args, expected) => {
    const { render, problems } = await setUp({ name, phrases: { a } }, { missingValue: '?' });
    expect(render(`{{t 'a' ${args}}}`, { none: null })).toBe(expected);
    expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(/smart_count/)]);
  });

  test('a member that is no plural does not report a count that is no number', async () => {
    const phrases = { a: { female: 'F', other: 'O' } };
    const { render, codes } = await setUp({ name: 'en', phrases }, { missingValue: '?' });
    const template = "{{t 'a' smart_count=n context='female'}}{{t 'a' smart_count=n context='x'}}";
    const pages = [render(template, { n: '9+' }), render(template, { n: null })];
    expect([pages, codes()]).toEqual([['FO', 'FO'], []]);
  });

  test('named forms stay keys of their own, as in 0.4.7', async () => {
    const { render } = await setUp({ name: 'en', phrases: { a: { one: 'A', other: 'B' } } });
    expect(render("{{t 'a.one'}} {{t 'a'}} {{t 'a' _='x'}}")).toBe('A a x');
  });

  test.each(['ro', 'ro-RO', 'ro_MD'])(
    'three forms in %s follow CLDR for whole numbers',
    async (name) => {
      const { manager } = await setUp({ name, phrases: { days: 'zi |||| zile |||| de zile' } });
      const counts = [1, 0, 2, 19, 101, '201', -101, 1001, 119, 20, 21, 100, 120];
      const expected = ['zi', ...Array(8).fill('zile'), ...Array(4).fill('de zile')];
      expect(counts.map((count) => manager.t('days', { smart_count: count }))).toEqual(expected);
    },
  );

  test('a list of forms agrees with Intl.PluralRules for every language that Node knows', async () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const codes = letters.flatMap((a) =>
      letters.flatMap((b) => ['', ...letters].map((c) => a + b + c)),
    );
    const languages = Intl.PluralRules.supportedLocalesOf(codes);
    expect(languages.length).toBeGreaterThan(200);
    // Polyglot has no rule of seven forms.
    const { manager } = await setUp(languages.map((name) => ({ name, phrases: { a: forms(7) } })));
    for (const name of languages) {
      const rules = new Intl.PluralRules(name);
      const reached = new Set(Array.from({ length: 1200 }, (_, count) => rules.select(count)));
      const order = ORDER.filter((category) => reached.has(category));
      const property = fc.property(fc.integer({ min: -9999, max: 9999 }), (count) => {
        const expected = 'ABCDEF'[order.indexOf(rules.select(Math.abs(count)))];
        return manager.getLocale(name).translate('a', count) === expected;
      });
      fc.assert(property, { ...SEEDED, numRuns: 100, examples: [[0], [1], [2], [3], [6], [11]] });
    }
  });
});

describe('a context with a count', () => {
  const EACH_READER = ['female', 'male']
    .flatMap((context) => [1, 3].map((n) => `{{t 'won' context='${context}' smart_count=${n}}}`))
    .join(' ');

  test.each([
    [{ won: { female: 'F1 |||| F3', other: 'O1 |||| O3' } }],
    [{ 'won.female': 'F1 |||| F3', 'won.other': 'O1 |||| O3' }],
    [{ 'won.female.one': 'F1', 'won.female.other': 'F3', 'won.other': 'O1 |||| O3' }],
    [{ 'won.female': 'F1 |||| F3', 'won.one': 'O1', 'won.other': 'O3' }],
  ])('picks the member and then its form in %j', async (phrases) => {
    const { render, codes } = await setUp({ name: 'en', phrases });
    expect([render(EACH_READER), codes()]).toEqual(['F1 F3 O1 O3', []]);
  });

  test('whose member is empty gets the named forms beside it', async () => {
    const phrases = { 'won.female': '', 'won.one': 'O1', 'won.other': 'O3' };
    const { render } = await setUp({ name: 'en', phrases });
    expect(render(EACH_READER)).toBe('O1 O3 O1 O3');
  });

  test("that is absent does not take a region's `other` for its parent's phrase", async () => {
    const { render } = await setUp([
      {
        name: 'it-CH',
        extends: 'it',
        phrases: { won: { female: 'F', other: 'own' }, n: { other: 'O1 |||| O3' } },
      },
      { name: 'it', phrases: { won: 'parent', n: { one: 'P1', other: 'P3' } } },
    ]);
    expect(render("{{t 'won'}} {{t 'n' smart_count=1}}")).toBe('parent P1');
  });

  test('that is named like a plural category does not pick a form', async () => {
    const { render } = await setUp({ name: 'en', phrases: { 'won.one': 'A', 'won.other': 'B' } });
    expect(render("{{t 'won' context='one' smart_count=3}}")).toBe('B');
  });

  test.each([
    [{ won: { female: 'F', other: 'parent' } }, { won: { other: 'own' } }, 'F F own own'],
    [{ won: { female: 'F', other: 'parent' } }, { 'won.female': 'own' }, 'own own parent parent'],
    [{ won: 'parent' }, { won: { female: 'F', other: 'own' } }, 'F F own own'],
    [{ won: 'parent' }, { won: { female: 'F' } }, 'F F parent parent'],
    [{ won: { female: 'F', other: 'parent' } }, { won: 'own' }, 'own own own own'],
    [{ won: 'P1 |||| P3' }, { 'won.female': 'F', 'won.other': 'O1 |||| O3' }, 'F F O1 O3'],
    [{ won: { one: 'P1', other: 'P3' } }, { won: { female: 'F', other: 'own' } }, 'F F own own'],
    [{ won: { one: 'P1', other: 'P3' } }, { 'won.other': 'O1 |||| O3' }, 'O1 O3 O1 O3'],
    [{ won: { female: { one: 'F1', other: 'F3' } } }, { won: { other: 'own' } }, 'F1 F3 own own'],
    [{ won: { one: 'P1', other: 'P3' } }, { 'won.female': '', 'won.one': 'O1' }, 'O1 P3 O1 P3'],
    [{ won: { other: 'P1 |||| P3' } }, { won: { other: 'own' } }, 'own own own own'],
    [{ won: 'parent' }, { won: { other: 'own' } }, 'own own own own'],
    // A plural that lacks a form still inherits it.
    [{ won: { one: 'P1', other: 'P3' } }, { won: { other: 'O3' } }, 'P1 O3 P1 O3'],
    [{ won: 'P1 |||| P3' }, { won: { zero: 'O0', other: 'O3' } }, 'P1 O3 P1 O3'],
  ])('with a parent that has %j and a region that has %j', async (parent, own, expected) => {
    const { render } = await setUp([
      { name: 'it-CH', extends: 'it', phrases: own },
      { name: 'it', phrases: parent },
    ]);
    expect(render(EACH_READER)).toBe(expected);
    expect(render(EACH_READER.replaceAll("'male'", 'unknown'))).toBe(expected);
  });
});

describe('fallbackLocale', () => {
  const locales = [
    { name: 'tr', phrases: { empty: '', blank: '' } },
    { name: 'fr', phrases: { files: 'A |||| B', empty: '', todo: '', s: { one: '', other: 's' } } },
    { name: 'en', phrases: { files: 'no', empty: 'item', named: { other: 'N' } } },
  ];

  test.each([
    ["{{t 'files' smart_count=0}}", 'A'],
    ["{{T 'empty'}}", 'Item'],
    ["{{t 'empty' _='default'}}", 'item'],
    ["{{t 'named' smart_count=1}}", 'N'],
    ["[{{t 'blank'}}]", '[]'],
    ["[{{t 's' smart_count=1}}]", '[]'],
    ["{{t 'todo' _='default'}}", 'default'],
    ["{{keyExists 'files'}} {{keyExists 'named'}} {{keyExists 'nope'}}", 'true true false'],
  ])('%s is %s', async (template, expected) => {
    const { render, codes } = await setUp(locales, { fallbackLocale: ['fr', 'en'] });
    expect([render(template), codes()]).toEqual([expected, []]);
  });
});

describe('_html', () => {
  const phrases = {
    a: '<a title="%{x}">%{x}%{0}</a>',
    bold: '<b>%{0}</b>',
    n: '<i>1</i> |||| <i>%{smart_count}</i>',
  };

  test.each([
    ["{{_html 'bold' (_html 'bold' '&')}}", '<b><b>&amp;</b></b>'],
    ["{{_html 'n' smart_count=1}}{{_html 'n' smart_count=-2}}", '<i>1</i><i>-2</i>'],
    ["{{_html '<img>'}}", '&lt;img&gt;'],
    ["{{_html 'nope' '&' _='<u>%{0}'}}", '&lt;u&gt;&amp;'],
    ["{{_html 'bold' nothing}}", '<b>%{0}</b>'],
  ])('%s is %s', async (template, expected) => {
    expect((await setUp({ name: 'en', phrases })).render(template)).toBe(expected);
  });

  test('escapes what onProblem returns', async () => {
    const { render } = await setUp({ name: 'en' }, { onProblem: ({ key }) => `?${key}` });
    expect(render("{{_html '<x>'}} {{_html 'a'}}")).toBe('?&lt;x&gt; ?a');
  });

  test('never lets a value out as markup', async () => {
    const { handlebars } = await setUp({ name: 'en', phrases });
    const template = handlebars.compile("{{_html 'a' x x=x}}|{{_html x}}|{{_html 'no' _=x}}");
    const text = fc.string({ unit: fc.constantFrom('<', '>', '"', "'", '&', '%{x}', '$&', 'b') });
    const value = fc.oneof(
      text,
      fc.array(text),
      text.map((toHTML) => ({ toHTML })),
      text.map(Object),
    );
    const property = fc.property(value, (x) => {
      const [phrase, ...others] = template({ x }).split('|');
      const escaped = Handlebars.escapeExpression(String(x));
      expect(phrase).toBe(`<a title="${escaped}">${escaped}${escaped}</a>`);
      expect(others.join()).not.toMatch(/[<>"']/);
    });
    fc.assert(property, SEEDED);
  });
});

test('a phrase full of unclosed placeholders prints as written', async () => {
  const a = `${'%{'.repeat(500_000)}\n%{x}`;
  const { manager } = await setUp({ name: 'en', phrases: { a } });
  const text = manager.getLocale().translate('a', { x: 1, smart_count: 1 });
  expect(text === a.replace('%{x}', '1')).toBe(true);
});

test("follows Polyglot's locale() and replace()", async () => {
  const phrases = { a: forms(3), b: { one: 'x', title: 'y' } };
  const { manager, render } = await setUp({ name: 'en', phrases });
  const template = "{{t 'a' smart_count=5}} {{t 'b' smart_count=5}}";
  expect(render(template)).toBe('B b');
  manager.polyglot.locale('ru');
  manager.polyglot.replace({ a: forms(3), b: { one: 'one', many: 'many', other: 'other' } });
  expect(render(template)).toBe('C many');
  manager.polyglot.replace({ a: { other: 'x', title: 'y' } });
  expect(render(template)).toBe('a b');
});

test('a phrase of a hundred thousand blank forms prints them as they are', async () => {
  const { manager } = await setUp({ name: 'en', phrases: { a: `x${'|||| '.repeat(100_000)}` } });
  expect([1, 2].map((count) => manager.getLocale().translate('a', count))).toEqual(['x', '']);
});

test.each([
  ["{{#t 'bold' name=x}}{{/t}}", '<b>&lt;i&gt;</b>'],
  ["{{#T 'bold' name=(_html 'bold' name=x)}}{{/T}}", '<b><b>&lt;i&gt;</b></b>'],
  ["{{#_translate x}}{{/_translate}} {{#t 'nope' _=x}}{{/t}}", '&lt;i&gt; &lt;i&gt;'],
  ['{{#_list xs}}{{/_list}} {{#_list x}}{{/_list}}', '&lt;i&gt; and &amp; &lt;i&gt;'],
])('the block %s escapes its values', async (template, expected) => {
  const { render } = await setUp({ name: 'en', phrases: { bold: '<b>%{name}</b>' } });
  expect(render(template, { x: '<i>', xs: ['<i>', '&'] })).toBe(expected);
});
