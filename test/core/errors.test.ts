import { LocaleError } from 'madlib-locale';
import { describe, expect, test, vi } from 'vitest';
import { setUp, thrownBy } from '../support/render';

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

test('forgets its warnings after a thousand', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { manager } = await setUp(en, { onProblem: undefined });
  for (const key of [...Array(1001).keys(), 0]) manager.getLocale().translate(key);
  expect(warn).toHaveBeenCalledTimes(1002);
});
