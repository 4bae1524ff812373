import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { expect, test, vi } from 'vitest';
import { rejectionOf, setUp } from '../support/render';

const start = (content) =>
  createLocaleManager().initialize(Handlebars.create(), 'nl', { load: () => content });
/** `{ a: { b: value } }` for the path `a.b`. */
const at = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);

test.each([
  ['formatting', 'an object', 'none'],
  ['formatting.number', 'an object', [2]],
  ['formatting.number.thousandMarker', 'a string', false],
  ['formatting.number.precision', 'a number from 0 to 100', 101],
  ['formatting.datetime', 'an object', 'D MMMM'],
  ['formatting.money', 'an object', 'EUR'],
  ['formatting.money.default', 'a string', 978],
  ['formatting.money.euro.sign', 'a string', 8364],
  ['formatting.money.euro.format.pos', 'a string', ['%v']],
  ['formatting.money.euro.format.pos', 'text with %v', '%s'],
  ['formatting.money.euro.format.neg', 'a string', true],
  ['formatting.money.euro.format.zero', 'a string', 0],
])('says that %s must be %s, and not %j', async (path, expected, value) => {
  const { code, message } = await rejectionOf(start({ phrases: {}, ...at(path, value) }));
  const shown = typeof value === 'string' ? `"${value}"` : value;
  expect([code, message]).toEqual([
    'invalid-file',
    `load('nl'): ${path} must be ${expected}, not ${shown}.`,
  ]);
});

const TOO_DEEP = at(Array(65).fill('a').join('.'), 'x');

test.each([
  ['null', null, /^load\('nl'\): the locale must be an object, not null/],
  ['a list of phrases', ['Hoi'], /^load\('nl'\): the locale must be an object, not Hoi/],
  ['a catalog of 65 levels', TOO_DEEP, /^load\('nl'\): .*64 levels/],
  ['a definition of 65 levels', { phrases: TOO_DEEP.a }, /^load\('nl'\): .*64 levels/],
])('refuses %s, and names its source', async (_, content, message) => {
  expect(await rejectionOf(start(content))).toMatchObject({
    code: 'invalid-file',
    message: expect.stringMatching(message),
  });
});

test.each([
  [at('formatting.number.precision', 100), '{{N 1}}', `1.${'0'.repeat(100)}`],
  [at('formatting.number', { precision: 1, length: 3 }), '{{N 1}}', '1.0'],
  [{ phrases: ['Hi'] }, "{{t '0'}}", 'Hi'],
])('accepts %j', async (fields, template, expected) => {
  const { render } = await setUp({ name: 'en', ...fields });
  expect(render(template)).toBe(expected);
});

const formatting = { number: {} };

test.each([
  [{ formatting, cart: { title: 'Mand' } }, [/load\('nl'\): "cart" is ignored/]],
  [{ formatting, $schema: './locale.schema.json', version: 3 }, []],
  [{ extends: '../en' }, [/load\('nl'\): extends must be .*, not "\.\.\/en"/]],
  [{ extends: 'en', phrases: {} }, []],
  [{ extends: ['en'], hi: 'Hoi' }, []],
])('only warns about a field that was meant to have an effect: %j', async (nl, warnings) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await createLocaleManager().initialize(Handlebars.create(), 'nl', { load: { nl, en: {} } });
  expect(warn.mock.calls.flat()).toEqual(warnings.map((text) => expect.stringMatching(text)));
});
