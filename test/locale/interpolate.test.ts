import { beforeEach, describe, expect, test, vi } from 'vitest';
import { setUp } from '../support/render';

const en = {
  name: 'en',
  phrases: {
    single: 'Hi {name}',
    double: 'Hi {{ name }}',
    both: '{%{name}} or {name}',
    files: 'file |||| files',
    named: { one: 'file', other: 'files' },
    shown: '%{smart_count} files',
    hello: 'Hi %{name}',
    unclosed: 'Hi %{name',
  },
};

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})));
const warnings = () => warn.mock.calls.flat();

test.each([
  ["{{t 'single' name='A'}}", /A placeholder is written %\{name\}/],
  ["{{t 'double' name='A'}}", /A placeholder is written %\{name\}/],
  ["{{t 'files' count=2}}", /Write smart_count= in place of count=/],
  ["{{t 'named' count=2}}", /Write smart_count= in place of count=/],
  ["{{t 'shown' count=2}}", /Write smart_count= in place of count=/],
  ["{{t 'files'}}", /Pass it as smart_count=/],
  ["{{t 'files' smart_count='1K'}}", /smart_count must be a number, not "1K"/],
  ["{{t 'shown'}}", /nothing fills "%\{smart_count\}"/],
  ["{{t 'hello' count=2}}", /nothing fills "%\{name\}"/],
  ["{{t 'absent'}}", /"absent": unknown phrase/],
])('%s says what to write', async (template, message) => {
  const { render, problems } = await setUp(en);
  render(template);
  expect(problems[0].message).toMatch(message);
});

test.each([
  ["{{t 'unclosed'}}", 'Hi %{name', []],
  ["{{t 'shown' smart_count='$$'}}", '$$ files', []],
  ["{{t 'single' name='A'}}", 'Hi {name}', ['missing-value']],
])('%s is %s, with the problems %j', async (template, expected, problems) => {
  const { render, codes } = await setUp(en);
  expect([render(template), codes()]).toEqual([expected, problems]);
});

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
