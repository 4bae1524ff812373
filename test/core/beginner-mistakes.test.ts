import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { setUp, thrownBy } from '../support/render';

const en = {
  name: 'en',
  phrases: {
    single: 'Hi {name}',
    double: 'Hi {{ name }}',
    both: '{%{name}} or {name}',
    files: 'file |||| files',
    named: { one: 'file', other: 'files' },
    shown: '%{smart_count} files',
  },
  formatting: { datetime: { day: 'D MMMM' } },
};

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
const warnings = () => warn.mock.calls.flat();

test.each([
  ["{{t 'single' name='A'}}", /A placeholder is written %\{name\}/],
  ["{{t 'double' name='A'}}", /A placeholder is written %\{name\}/],
  ["{{D date 'long'}}", /The format comes first, as in \{\{D 'long' date\}\}/],
  ['{{D date}}', /The format comes first/],
  ["{{D '2026-03-06'}}", /The format comes first/],
  ["{{D 'March 6' 'day'}}", /The format comes first/],
  ["{{D 'LL' date}}", /Use day, short, medium, long, or full, or add it to formatting\.datetime/],
  ["{{D 'lng' date}}", /Use day, short, .*"phrases"/],
  ["{{t 'files' count=2}}", /Write smart_count= in place of count=/],
  ["{{t 'named' count=2}}", /Write smart_count= in place of count=/],
  ["{{t 'shown' count=2}}", /Write smart_count= in place of count=/],
  ["{{t 'files'}}", /Pass it as smart_count=/],
])('%s says what to write', async (template, message) => {
  const { render, problems } = await setUp(en);
  render(template, { date: new Date(0) });
  expect(problems[0].message).toMatch(message);
});

test.each(["{{M 12.5 'EUR'}}", "{{M '€12' 'usd'}}", '{{M 12.5}}'])(
  '%s names the order of the arguments',
  async (template) => {
    const { render } = await setUp(en);
    expect(thrownBy(() => render(template)).message).toMatch(/The currency comes first, as in/);
  },
);

describe('a name in braces', () => {
  test.each([
    ['strict', { strict: true }],
    ['an onProblem that throws', { onProblem: () => JSON.parse('') }],
  ])('is only a warning under %s', async (_, options) => {
    const { render } = await setUp(en, options);
    expect(render("{{t 'single' name='A'}} {{t 'single' name='B'}}")).toBe('Hi {name} Hi {name}');
    expect(warnings()).toEqual([expect.stringContaining('%{name}')]);
  });

  test('is not replaced by what onProblem returns', async () => {
    const { render } = await setUp(en, { onProblem: () => '?' });
    expect(render("{{t 'single' name='A'}}")).toBe('Hi {name}');
  });

  test('is no problem if the call does not pass it, or the phrase also has the placeholder', async () => {
    const { render, codes } = await setUp(en);
    expect([render("{{t 'single'}} {{t 'both' name='A'}}"), codes()]).toEqual([
      'Hi {name} {A} or {name}',
      [],
    ]);
  });
});

test('a catalog that has been given formatting is told where its phrases go', async () => {
  const load = {
    en: { hi: 'Hello', formatting: en.formatting },
    nl: { phrases: {}, comment: 'x' },
  };
  await createLocaleManager().initialize(Handlebars.create(), 'en', {
    load,
    locales: ['nl'],
    strict: true,
  });
  expect(warnings()).toEqual([
    expect.stringMatching(/"hi" is ignored.*phrases go under "phrases"/),
  ]);
});

test('unknown options get one warning that names the options', async () => {
  await setUp(en, { fallbackLng: 'en', location: '/i18n', strict: true });
  expect(warnings()).toEqual([
    expect.stringMatching(/ignores "fallbackLng", "location"\. The options are fallbackLocale, /),
  ]);
});
