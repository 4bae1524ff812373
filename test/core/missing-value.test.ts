import { createLocaleManager } from 'madlib-locale';
import { createLocaleManager as createLite } from 'madlib-locale/lite';
import { describe, expect, test } from 'vitest';
import { rejectionOf, setUp, thrownBy } from '../support/render';

const LOCALES = [
  {
    name: 'en',
    phrases: {
      to: 'To: %{name}.',
      bold: '<b>%{name}</b>',
      pair: '%{0} and %{1}',
      files: 'one file |||| %{smart_count} files',
      owned: 'one file of %{name} |||| %{smart_count} files of %{name}',
      named: { one: 'one file', other: '%{smart_count} files' },
      onlyOne: { one: '%{smart_count} file' },
      sent: { female: { one: 'her file', other: 'her %{smart_count} files' }, other: 'files' },
      size: 'Size: %{smart_count}',
      lead: 'Found ',
      onlyZero: { zero: 'no files' },
    },
    formatting: { money: { euro: { sign: '€' } } },
  },
  {
    name: 'nl',
    phrases: {
      from: 'Van: %{name}.',
      days: { other: '%{smart_count} dagen' },
      suffix: { one: 'je', other: '' },
    },
  },
  { name: 'fr', phrases: { files: '%{smart_count} fichier |||| %{smart_count} fichiers' } },
  {
    name: 'pl',
    phrases: {
      files: 'plik |||| %{smart_count} pliki |||| %{smart_count} plików',
      named: { one: 'plik', few: '%{smart_count} pliki', many: '%{smart_count} plików' },
    },
  },
];

/** Each template, and what it prints if `x` has no value and `missingValue` is `–`. */
const PLACEHOLDERS = [
  ["{{t 'to' name=x}}", 'To: –.'],
  ["{{T 'to' name=x}}", 'To: –.'],
  ["{{_html 'bold' name=x}}", '<b>–</b>'],
  ["{{t 'pair' x 0}}", '– and 0'],
  ["{{t 'absent' _='By %{name}' name=x}}", 'By –'],
  ["{{_html 'absent' _='By %{name}' name=x}}", 'By –'],
  ["{{t 'from' name=x}}", 'Van: –.'],
  ["{{t 'owned' smart_count=2 name=x}}", '2 files of –'],
  ["{{t 'size' smart_count=x}}", 'Size: –'],
  ["{{t 'absent' _='Size: %{smart_count}' smart_count=x}}", 'Size: –'],
];
const PLURALS = [
  ["{{t 'files' smart_count=x}}", '– files'],
  ["{{t 'owned' smart_count=x name='Jo'}}", '– files of Jo'],
  ["{{t 'named' smart_count=x}}", '– files'],
  ["{{_html 'named' smart_count=x ordinal=true}}", '– files'],
  ["{{t 'onlyOne' smart_count=x}}", '– file'],
  ["{{T 'sent' context='female' smart_count=x}}", 'Her – files'],
  ["{{t 'days' smart_count=x}}", '– dagen'],
  ["{{t 'suffix' smart_count=x}}", ''],
  ["{{t 'named' smart_count=x _='default'}}", '– files'],
  ["{{t 'absent' _='a file |||| some files' smart_count=x}}", 'some files'],
  ["{{#_withLocale 'fr'}}{{t 'files' smart_count=x}}{{/_withLocale}}", '– fichiers'],
  ["{{#_withLocale 'pl'}}{{t 'files' smart_count=x}}{{/_withLocale}}", '– plików'],
  ["{{#_withLocale 'pl'}}{{t 'named' smart_count=x}}{{/_withLocale}}", '– plików'],
];
const FORMATS = ['N x', 'N x 2', "M 'EUR' x", "M 'euro' x", 'M x x', "D 'long' x", '_ago x'];
const EVERY_KIND = [...PLACEHOLDERS, ...FORMATS.map((call) => [`{{${call}}}`, '–'])];

describe.each([
  ['the main entry', createLocaleManager],
  ['lite', createLite],
])('missingValue in %s', (_, create) => {
  const start = (options) =>
    setUp(LOCALES, { fallbackLocale: 'nl', missingValue: '–', ...options }, create);

  test.each(EVERY_KIND)('%s prints it for null, which is no problem', async (template, text) => {
    const { render } = await start({ strict: true });
    expect(render(template, { x: null })).toBe(text);
  });

  test.each(EVERY_KIND)('%s prints it for undefined, and reports that', async (template, text) => {
    const { render, codes } = await start();
    expect(render(template, {})).toBe(text);
    expect(codes()).toEqual(['missing-value']);

    const strict = await start({ strict: true });
    expect(thrownBy(() => strict.render(template, {})).code).toBe('missing-value');
    const replacing = await start({ onProblem: () => '?' });
    expect(replacing.render(template, {})).toBe('?');
  });

  describe.each([null, undefined])('with %s as the count', (x) => {
    test.each(PLURALS)('%s prints the general form, and reports it', async (template, text) => {
      const { render, codes } = await start();
      expect(render(template, { x })).toBe(text);
      // A placeholder that gets `undefined` is a problem too, as in any other phrase.
      const fillsPlaceholder = x === undefined && text.includes('–');
      expect(codes()).toEqual(Array(fillsPlaceholder ? 2 : 1).fill('missing-value'));

      const strict = await start({ strict: true });
      expect(thrownBy(() => strict.render(template, { x })).code).toBe('missing-value');
      const replacing = await start({ onProblem: () => '?' });
      expect(replacing.render(template, { x })).toBe('?');
    });

    test('the missingValue may be empty, and is escaped once', async () => {
      const template = "{{t 'files' smart_count=x}}|{{_html 'named' smart_count=x}}";
      expect((await start({ missingValue: '' })).render(template, { x })).toBe(' files| files');
      const { render } = await start({ missingValue: '<$&' });
      expect(render(template, { x })).toBe('&lt;$&amp; files|&lt;$&amp; files');
    });

    test('without a missingValue, a plural prints its whole phrase or its key', async () => {
      const { render } = await start({ missingValue: undefined });
      expect(render("{{t 'files' smart_count=x}}", { x })).toBe(LOCALES[0].phrases.files);
      expect(render("{{t 'named' smart_count=x}}", { x })).toBe('named');
    });
  });

  test.each([
    ['{{N x}}', 'en: the value must be a number'],
    ["{{M 'euro' x}}", 'en, "euro": the value must be a number'],
    ["{{D 'long' x}}", 'en, "long": the value must be a date'],
    ['{{_ago x}}', 'en: the value must be a date'],
  ])('%s says once what undefined should be, whether or not it is set', async (template, text) => {
    for (const missingValue of ['–', undefined]) {
      const { render, problems } = await start({ missingValue });
      render(template, {});
      expect(problems).toMatchObject([{ message: expect.stringContaining(text) }]);
    }
  });

  test.each(FORMATS)('{{%s}} prints it for empty text, which is no problem', async (call) => {
    const { render } = await start({ strict: true });
    expect(render(`{{${call}}}`, { x: '' })).toBe('–');
    expect(render(`{{${call.replace('M x', 'M null')}}}`, { x: Object('') })).toBe('–');
  });

  test.each([null, undefined, '', 0, false])(
    'if empty, prints %j as Handlebars does',
    async (x) => {
      const { render } = await start({ missingValue: '' });
      expect(render("{{t 'to' name=x}}", { x })).toBe(render('To: {{x}}.', { x }));
      expect(render("{{_html 'bold' name=x}}", { x })).toBe(render('<b>{{x}}</b>', { x }));
    },
  );

  test.each([
    "{{t 'pair' x ''}}",
    "{{_html 'pair' x ''}}",
    "{{#t 'pair' x ''}}{{/t}}",
    ...FORMATS.map((call) => `{{${call}}} and `),
    ...FORMATS.map((call) => `{{#${call}}}{{/${call.split(' ')[0]}}} and `),
  ])('%s escapes it once, and reads nothing in it', async (template) => {
    const { render } = await start({ missingValue: '<$& %{1}>' });
    expect(render(template, { x: null })).toBe('&lt;$&amp; %{1}&gt; and ');
  });

  test.each([
    "{{t 'to'}}",
    "{{t 'pair' 'a'}}",
    "{{t 'files'}}",
    "{{t 'named'}}",
    "{{t 'files' count=null}}",
    "{{t 'files' smart_count=''}} {{t 'named' smart_count='many'}}",
    "{{t 'files' smart_count=1}} {{t 'onlyOne' smart_count=2}}",
    "{{t 'absent' smart_count=null}}",
    "{{t 'lead' smart_count=null}}",
    "{{t 'onlyZero' smart_count=null}}",
    "{{t 'sent' context='male' smart_count=null}}",
    "{{t 'to' name=''}}",
    "{{D 'long'}}",
    "{{N 0}} {{M 'EUR' 0}} {{D 'long' 0}} {{N 'many'}}",
  ])('does not affect %s', async (template) => {
    const [set, unset] = [await start(), await start({ missingValue: undefined })];
    expect(set.render(template)).toBe(unset.render(template));
    expect(set.problems).toEqual(unset.problems);
  });

  test('does not hide an unknown format or currency', async () => {
    const { render, codes } = await start();
    expect(render("{{D 'lung' null}}")).toBe('–');
    expect(codes()).toEqual(['unknown-format']);
    expect(thrownBy(() => render("{{M 'eruo' null}}")).code).toBe('unknown-currency');
    expect(thrownBy(() => render('{{M null 5}}')).code).toBe('unknown-currency');
  });

  test('is given unescaped to code', async () => {
    const { manager } = await start({ missingValue: '<none>', strict: true });
    const locale = manager.getLocale();
    expect(manager.t('to', { name: null })).toBe('To: <none>.');
    expect(locale.translate('pair', ['a', null])).toBe('a and <none>');
    expect(locale.number(null)).toBe('<none>');
    expect(locale.money('EUR', '')).toBe('<none>');
    expect(locale.date('long', null)).toBe('<none>');
    expect(locale.date('long')).toContain(String(new Date().getFullYear()));
  });

  test.each([undefined, null])('is not set if it is %s', async (missingValue) => {
    const { render, codes } = await start({ missingValue });
    expect(render("{{t 'to' name=null}} {{M 'EUR' null}}")).toBe('To: %{name}. €0.00');
    expect(codes()).toEqual(['missing-value', 'missing-value']);
  });

  test.each([0, false, {}, () => ''])('is refused if it is %s', async (missingValue) => {
    const { code, message } = await rejectionOf(start({ missingValue }));
    expect(code).toBe('invalid-option');
    expect(message).toContain('missingValue must be a string');
  });
});
