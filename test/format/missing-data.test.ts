// Node lacks fewer languages than Chromium, which test/packed/vite-app.test.ts covers.
import { expect, onTestFinished, test, vi } from 'vitest';
import { setUp } from '../support/render';

async function warningsOf(definition, template) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { render } = await setUp(definition, { strict: true });
  render(template + template, { names: ['a', 'b'] });
  return warn.mock.calls.flat();
}

test.each([
  ['tlh', "{{D 'long' 0}}{{N 1}}", 'Klingon'],
  ['akk', '{{N 1}}', 'Akkadian'],
  ['sux', "{{M 'EUR' 1}}", 'Sumerian'],
  ['got', '{{_ago 0}}', 'Gothic'],
  ['non', '{{_list names}}', 'Old Norse'],
])('in %s, %s warns once and does not throw', async (name, template, language) => {
  expect(await warningsOf({ name }, template)).toEqual([
    expect.stringMatching(`${name}: Intl has no data for ${language}.*locale file.*FormatJS`),
  ]);
});

test.each(['is', 'en-XA', 'brand', 'dev', 'qps-ploc'])('%s gives no warning', async (name) => {
  expect(await warningsOf({ name }, "{{D 'long' 0}}{{N 1}}{{_ago 0}}")).toEqual([]);
});

test('a locale that defines its formats gives no warning', async () => {
  const formatting = { number: {}, datetime: { long: 'D.M.YYYY' }, money: { EUR: {} } };
  const definition = { name: 'hit', phrases: { n: 'a |||| b' }, formatting };
  const template = "{{D 'long' 0}}{{M 'EUR' 1}}{{t 'n' smart_count=(N 2)}}";
  expect(await warningsOf(definition, template)).toEqual([]);
});

test("a test's own replacement of Intl.DateTimeFormat still works", async () => {
  const { DateTimeFormat } = Intl;
  vi.stubGlobal(
    'Intl',
    Object.assign(Object.create(Intl), {
      DateTimeFormat: function (tags, options) {
        return new DateTimeFormat(tags, { timeZone: 'America/Lima', ...options });
      },
    }),
  );
  onTestFinished(() => vi.unstubAllGlobals());
  const { render } = await setUp({ name: 'da' });
  expect(render("{{D 'long' 0}}")).toBe('31. december 1969');
});
