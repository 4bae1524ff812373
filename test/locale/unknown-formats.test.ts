import { expect, test } from 'vitest';
import { setUp, thrownBy } from '../support/render';

const en = { name: 'en', formatting: { datetime: { day: 'D MMMM' } } };

test.each([
  ["{{D date 'long'}}", /The format comes first, as in \{\{D 'long' date\}\}/],
  ['{{D date}}', /The format comes first/],
  ["{{D '2026-03-06'}}", /The format comes first/],
  ["{{D 'March 6' 'day'}}", /The format comes first/],
  ["{{D 'LL' date}}", /Use day, short, medium, long, or full, or add it to formatting\.datetime/],
  ["{{D 'iso8601' date}}", /or add it to formatting\.datetime/],
  ["{{D 'lng' date}}", /Use day, short, .*"phrases"/],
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

test.each([
  ["{{M 'five' 'EUR'}}", /The currency comes first/],
  ["{{M 'five' 'default'}}", /The currency comes first/],
  ["{{M 'eruo' '5'}}", /^en: unknown currency "eruo"\. Use euro or an ISO 4217 code, or add it/],
])("%s says what to write, with the fallback's currencies", async (template, message) => {
  const nl = { name: 'nl', formatting: { money: { default: 'euro', euro: { sign: '€' } } } };
  const { render } = await setUp([en, nl], { fallbackLocale: 'nl' });
  expect(thrownBy(() => render(template)).message).toMatch(message);
});

test.each([{}, { default: 'default' }])('the default currency of %j is unknown', async (money) => {
  const { render } = await setUp({ name: 'en', formatting: { money } });
  expect(thrownBy(() => render("{{M 'default' 5}}")).message).toMatch('unknown currency "default"');
});
