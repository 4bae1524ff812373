import { pathToFileURL } from 'node:url';
import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { folderWith } from '../support/folder';
import { rejectionOf, setUp, thrownBy } from '../support/render';

async function open(name, location, options) {
  const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
  await manager.initialize(handlebars, name, location, { onProblem() {}, ...options });
  return (template) => handlebars.compile(template)();
}

describe.each([
  ['a file', (content) => open('nl', folderWith({ 'nl.json': content }).path)],
  ['load', (content) => open('nl', null, { load: () => content })],
  ['a bare default export', (content) => open('nl', null, { load: () => ({ default: content }) })],
])('from %s', (_, load) => {
  beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

  test.each([
    [{ hi: 'Hoi %{0}' }, "{{t 'hi' 1}}", 'Hoi 1'],
    [{ name: 'Naam', hi: 'Hoi' }, "{{t 'name'}} {{_locale}}", 'Naam nl'],
    [{ formatting: { bold: 'Vet', number: 'Getal' } }, "{{t 'formatting.number'}}", 'Getal'],
    [{ phrases: 'Zinnen' }, "{{t 'phrases'}}", 'Zinnen'],
    [{ default: { a: 'A' }, b: 'B' }, "{{t 'default.a'}}{{t 'b'}}", 'AB'],
    [{ extends: 'Breidt uit', a: null }, "{{t 'extends'}} {{t 'a'}}", 'Breidt uit a'],
    [{ name: 'nl-BE' }, "{{t 'name'}} {{_locale}}", 'name nl-BE'],
    [{ name: 'nl-NL', formatting: {} }, "{{t 'name'}} {{_locale}}", 'name nl-NL'],
    [{ name: 'nl-NL', formatting: { number: null } }, '{{_locale}}', 'nl-NL'],
    [{ name: 'nl-NL', formatting: [] }, '{{_locale}}', 'nl-NL'],
    [{ name: 'nl-NL', formatting: null }, '{{_locale}}', 'nl-NL'],
    [{ formatting: 'Opmaak' }, "{{t 'formatting'}}", 'Opmaak'],
    [{ formatting: { number: null }, hi: 'Hoi' }, "{{t 'hi'}}", 'Hoi'],
    [{ name: 'Naam', formatting: { bold: null } }, "{{t 'name'}}", 'Naam'],
    [{ phrases: null, hi: 'Hoi' }, "{{t 'hi'}}", 'hi'],
    [{ formatting: { number: {} }, hi: 'Hoi' }, "{{t 'hi'}} {{N 1000}}", 'hi 1,000'],
  ])('%j prints %s as %s', async (content, template, expected) => {
    expect((await load(content))(template)).toBe(expected);
  });
});

test('load may give a module', async () => {
  const { path } = folderWith({ 'nl.mjs': "export default { hi: 'Hoi' }; export const a = 1;" });
  const load = (name) => import(pathToFileURL(`${path}/${name}.mjs`));
  expect((await open('nl', null, { load }))("{{t 'hi'}}")).toBe('Hoi');
});

test('a bare catalog becomes a definition with the name that it was loaded by', async () => {
  const { manager } = await setUp({ name: 'en' }, { load: () => ({ hi: 'Hoi' }) });
  expect(await manager.loadLocale('nl')).toEqual({ name: 'nl', phrases: { hi: 'Hoi' } });
});

test('null is missing, and an empty phrase is not', async () => {
  const { render, codes } = await setUp({ name: 'en', phrases: { a: null, b: '' } });
  expect(render("{{t 'a'}}|{{t 'a' _='x'}}|{{t 'b' _='x'}}|{{keyExists 'a'}}")).toBe('a|x||false');
  expect(codes()).toEqual(['missing-phrase']);
});

describe('extends', () => {
  const en = { name: 'en', phrases: { a: 'en', b: 'en', c: 'en', d: 'en' } };
  const de = {
    name: 'de',
    phrases: { a: 'de', b: 'de', c: 'de', n: { one: 'Tüte', other: 'Tüten' } },
    formatting: {
      number: { decimalMarker: ',', thousandMarker: '.', precision: 1 },
      datetime: { month: 'MMMM' },
      money: { default: 'euro', euro: { sign: '€', precision: 2 } },
    },
  };
  const austria = {
    name: 'de-AT',
    extends: 'de',
    phrases: { a: 'AT', b: 'AT', c: null, n: { other: 'Sackerln' } },
    formatting: { number: { thousandMarker: ' ' }, money: { euro: { format: '%s %v' } } },
  };
  const vienna = { name: 'de-AT-x-wien', extends: 'de-AT', phrases: { a: 'Wien' } };
  const TEMPLATE =
    "{{t 'a'}} {{t 'b'}} {{t 'c'}} {{t 'd'}} {{t 'n' smart_count=1}} {{t 'n' smart_count=2}} " +
    "{{N 1000}} {{D 'month' 0}} {{M 'default' 1}}";
  const EXPECTED = 'Wien AT de en Tüte Sackerln 1 000,0 Jänner € 1,00';

  test('loads a chain, and takes from it before any fallback', async () => {
    const files = [en, de, austria, vienna].map((it) => [`${it.name}.json`, it]);
    const { path } = folderWith(Object.fromEntries(files));
    const render = await open(vienna.name, path, { fallbackLocale: 'en', strict: true });
    expect(render(TEMPLATE)).toBe(EXPECTED);
  });

  test.each([
    ['parents first', [en, de, austria, vienna]],
    ['children first', [en, vienna, austria, de]],
  ])('works with addLocale of the %s', async (_, [first, ...others]) => {
    const { manager, render } = await setUp(first, { fallbackLocale: 'en', strict: true });
    others.forEach(manager.addLocale);
    expect(render(TEMPLATE, {}, { locale: vienna.name })).toBe(EXPECTED);
  });

  test('reports a parent that is not there, and loads it on a switch', async () => {
    const { manager, render, problems } = await setUp(en, { load: () => de });
    manager.addLocale(austria);
    expect(render("{{t 'a'}}", {}, { locale: 'de-AT' })).toBe('AT');
    expect(problems).toMatchObject([{ code: 'locale-not-loaded', locale: 'de' }]);
    await manager.setLocale('de-AT');
    expect(render("{{t 'c'}}")).toBe('de');
  });

  test('keeps nothing of a locale whose parent fails to load', async () => {
    const load = vi.fn((name) => (name === 'de' ? Promise.reject(new Error('gone')) : austria));
    const { manager } = await setUp(en, { load });
    expect((await rejectionOf(manager.setLocale('de-AT'))).message).toMatch(/'de'.*gone/);
    expect(thrownBy(() => manager.getLocale('de-AT')).code).toBe('locale-not-loaded');
  });

  test.each(['./base.json', '../b', ['b'], 5])('ignores %j with a warning', async (parent) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const load = vi.fn(() => ({ extends: parent, phrases: { a: 'A' } }));
    const render = await open('nl', null, { load, strict: true });
    expect([render("{{t 'a'}}"), load.mock.calls]).toEqual(['A', [['nl']]]);
    createLocaleManager().addLocale({ name: 'nl', extends: parent });
    const warning = [expect.stringMatching(/extends must be the name of a locale.*ignored/)];
    expect(warn.mock.calls).toEqual([warning, warning]);
  });

  test.each([
    ['en', 1],
    ['pt_BR', 1],
    ['Extends', 0],
    ['breidt uit', 0],
  ])('is a phrase in a bare catalog, where %j gives %d warnings', async (value, warnings) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const render = await open('nl', null, { load: { nl: { extends: value, a: 'A' } } });
    expect(render("{{t 'extends'}}")).toBe(value);
    const warning = [expect.stringMatching(/"extends" is ignored.*phrases go under "phrases"/)];
    expect(warn.mock.calls).toEqual(Array(warnings).fill(warning));
  });

  test.each([
    [{ a: 'a' }, /a extends a/],
    [{ a: 'b', b: 'c', c: 'a' }, /cycle/],
  ])('refuses %j, loaded all at once or added', async (parents, message) => {
    const load = async (name) => ({ name, extends: parents[name] });
    const { manager } = await setUp(en, { load });
    const names = Object.keys(parents);
    const errors = await Promise.all(names.map((name) => rejectionOf(manager.loadLocale(name))));
    errors.push(
      thrownBy(() => names.forEach((name) => manager.addLocale({ name, extends: parents[name] }))),
    );
    for (const error of errors) {
      expect([error.code, error.message]).toEqual(['invalid-file', expect.stringMatching(message)]);
    }
  });
});

describe('among fallbacks', () => {
  const american = {
    name: 'en-US',
    phrases: { a: 'English' },
    formatting: {
      datetime: { short: 'MM/DD/YY', long: 'MM/DD/YYYY', year: 'YYYY' },
      money: { default: 'USD', USD: { sign: 'US$' } },
    },
  };
  const german = {
    name: 'de',
    phrases: { a: 'Deutsch' },
    formatting: { datetime: { long: 'D.M.' } },
  };

  test.each([
    ["{{t 'a'}}", 'Deutsch'],
    ["{{D 'long' day}}|{{D 'short' day}}|{{D 'year' day}}", '6.3.|06.03.26|2026'],
    ["{{M 'USD' 1}}|{{M 'default' 1}}", '1,00\u00a0$|1,00\u00a0$'],
  ])("the reader's language comes first: %s", async (template, expected) => {
    const options = { fallbackLocale: ['en-US', 'de'], strict: true };
    const { render } = await setUp([{ name: 'de-LU' }, american, german], options);
    expect(render(template, { day: '2026-03-06' })).toBe(expected);
  });
});

test.each([
  ["{{M 'EUR' 0.0049}}|{{M 'eur' 1}}|{{M 'USD' 1}}", '0,0049\u00a0€|1,0000\u00a0€|1,00\u00a0$'],
  ["{{D 'long' x}}", '2026-03-06 13:45'],
  ["{{D 'full' x}}", '13:45'],
  ["{{D 'short' x}}", '06.03.26'],
])(
  'a fallback in another language keeps its precision and its time: %s',
  async (template, expected) => {
    const formatting = {
      money: { EUR: { sign: '€', precision: 4 }, USD: { sign: 'US$' } },
      datetime: { long: 'YYYY-MM-DD HH:mm', full: { timeStyle: 'short' }, short: '[hh] MM/DD' },
    };
    const { render } = await setUp([{ name: 'de' }, { name: 'en', formatting }], {
      fallbackLocale: 'en',
      strict: true,
    });
    expect(render(template, { x: '2026-03-06T13:45' })).toBe(expected);
  },
);

test('a catalog that has been given formatting is told where its phrases go', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const load = {
    en: { hi: 'Hello', formatting: { datetime: { day: 'D MMMM' } } },
    nl: { phrases: {}, comment: 'x' },
  };
  await createLocaleManager().initialize(Handlebars.create(), 'en', {
    load,
    locales: ['nl'],
    strict: true,
  });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/"hi" is ignored.*phrases go under "phrases"/),
  ]);
});
