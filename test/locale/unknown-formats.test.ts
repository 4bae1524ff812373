import { expect, test } from 'vitest';
import { setUp, thrownBy } from '../support/render';

const en = { name: 'en', formatting: { datetime: { day: 'D MMMM' } } };

test.each([
  ["{{D date 'long'}}", /The format comes first, as in \{\{D 'long' date\}\}/],
  ['{{D date}}', /The format comes first/],
  ["{{D '2026-03-06'}}", /The format comes first/],
  ["{{D 'March 6' 'day'}}", /The format comes first/],
  ["{{D 'LL' date}}", /Use day, short, medium, long, or full, or add it to formatting\.datetime/],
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
