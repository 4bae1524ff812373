import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { createLocaleManager, LocaleError } from 'madlib-locale';
import { expect, test, vi } from 'vitest';
import { folderWith, SAVED_AS, writeInto } from '../support/folder';
import { rejectionOf, SEEDED } from '../support/render';

async function open(location, name = 'nl') {
  const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
  await manager.initialize(handlebars, name, location, { onProblem() {} });
  return (template) => handlebars.compile(template)();
}
const openFile = (content, name = 'nl') =>
  open(folderWith({ [`${name}.json`]: content }).path, name);
const nested = (levels) => `{"phrases":${'{"a":'.repeat(levels - 1)}"x"${'}'.repeat(levels)}`;

test.each(Object.keys(SAVED_AS))('loads a file saved as %s', async (way) => {
  const render = await openFile(SAVED_AS[way]('{\n"phrases": {"a": "één 😀"}\n}\n'));
  expect(render("{{t 'a'}} {{_locale}}")).toBe('één 😀 nl');
});

test('reads a file: URL, as text or as an object', async () => {
  const url = pathToFileURL(`${folderWith({ 'a b/nl.json': { phrases: { a: 'x' } } }).path}/a b`);
  expect((await open(url))("{{t 'a'}}")).toBe('x');
  expect((await open(url.href))("{{t 'a'}}")).toBe('x');
});

test('names a file that is not there', async () => {
  const error = await rejectionOf(open(folderWith().path));
  expect([error.code, error.message]).toEqual([
    'load-failed',
    expect.stringMatching(/nl\.json: ENOENT/),
  ]);
});

const formatting = (sections) => ({ formatting: sections });

test.each([
  [
    'bytes that are not UTF-8',
    Buffer.from('{\n"phrases":{"a":"\xe9"}}', 'latin1'),
    /nl\.json:2: is not valid UTF-8/,
  ],
  ['half a character in UTF-16', Buffer.from([0xff, 0xfe, 0x7b, 0, 0, 0xd8]), /not valid UTF-16LE/],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /Save it as UTF-8/],
  ['a trailing comma', '{\r\n  "a": 1,\r\n}', /nl\.json:3:1: is not valid JSON/],
  ['a misspelt literal', '{\n  "a": tru }', /nl\.json:2:8: is not valid JSON/],
  ['a comment', '{ // note\n}', /nl\.json:1:3: is not valid JSON/],
  ['no content', '', /nl\.json:1:1: is not valid JSON/],
  ['an array', '[]', /the locale must be an object/],
  ['null', 'null', /the locale must be an object/],
  ['65 levels of nesting', nested(65), /64 levels/],
  ['a name that is a number', { name: 5 }, /name must be a string/],
  ['phrases that are a number', { phrases: 5 }, /phrases must be an object/],
  [
    'a precision in words',
    formatting({ number: { precision: 'two' } }),
    /formatting\.number\.precision must be/,
  ],
  [
    'a precision over 100',
    formatting({ number: { precision: 101 } }),
    /formatting\.number\.precision must be/,
  ],
  [
    'a marker that is a number',
    formatting({ number: { decimalMarker: 1 } }),
    /formatting\.number\.decimalMarker must be/,
  ],
  [
    'a date format that is a number',
    formatting({ datetime: { date: 5 } }),
    /formatting\.datetime\.date must be/,
  ],
  [
    'an option that Intl refuses',
    formatting({ datetime: { date: { month: 'huge' } } }),
    /formatting\.datetime\.date: .*huge/,
  ],
  [
    'a precision that is an object',
    formatting({ money: { euro: { precision: {} } } }),
    /formatting\.money\.euro\.precision/,
  ],
  [
    'a money format without %v',
    formatting({ money: { euro: { format: { pos: '%s' } } } }),
    /money\.euro\.format\.pos/,
  ],
])('refuses a file with %s', async (_, content, message) => {
  const error = await rejectionOf(openFile(content));
  expect([error.code, error.message]).toEqual(['invalid-file', expect.stringMatching(message)]);
});

test('refuses a file past the limits, whatever it holds', async () => {
  const padded = (size) => Buffer.alloc(size, ' ').fill('{}', 0, 2);
  expect((await openFile(padded(32 * 2 ** 20)))('{{_locale}}')).toBe('nl');
  await expect(openFile(padded(32 * 2 ** 20 + 1))).rejects.toThrow(/32 MiB/);
  await expect(openFile(Buffer.alloc(2 ** 24, '['))).rejects.toThrow(/64 levels/);
});

test.each([
  [
    'a precision as text',
    formatting({ number: { precision: '2', decimalMarker: ',' } }),
    '{{N 1}}',
    '1,00',
  ],
  ['a precision of null', formatting({ number: { precision: null } }), '{{N 1234}}', '1,234'],
  [
    'a note among its currencies',
    formatting({ money: { note: 'x', euro: { sign: '€' } }, datetime: [] }),
    "{{M 'euro' 1}}",
    '€1,00',
  ],
  [
    'unknown fields and phrases that are not text',
    { name: 'Nederlands (NL)', version: 3, phrases: { a: 1, b: null } },
    "{{t 'a'}}{{t 'b'}}",
    'ab',
  ],
  [
    'many brackets inside a phrase',
    { phrases: { a: `\\"${'['.repeat(99)}` } },
    "{{{t 'a'}}}",
    `\\"${'['.repeat(99)}`,
  ],
  ['64 levels of nesting', nested(64), `{{t '${Array(63).fill('a').join('.')}'}}`, 'x'],
  ['no fields', '{}', "{{t 'a'}}", 'a'],
])('loads a file with %s', async (_, content, template, expected) => {
  expect((await openFile(content))(template)).toBe(expected);
});

test.each(['__proto__', 'constructor', 'toString', 'x_1'])(
  'treats %s as any other name',
  async (name) => {
    const render = await openFile(
      `{"phrases":{"${name}":"one |||| %{smart_count}","a":{"${name}":{"b":"c"}}},
      "formatting":{"datetime":{"${name}":"MMMM"},"money":{"${name}":{"sign":"S"}}}}`,
      name,
    );
    expect(
      render(
        `{{t '${name}' smart_count=2}} {{t 'a.${name}.b'}} {{D '${name}' 0}} {{M '${name}' 1}}`,
      ),
    ).toBe('2 c January S1.00');
    expect({}.b).toBeUndefined();
  },
);

test('any bytes either load or raise a LocaleError', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { path } = folderWith();
  const valid = Buffer.from('{"phrases":{"a":"é"},"formatting":{"number":{"precision":2}}}');
  const damaged = fc
    .tuple(fc.nat(valid.length - 1), fc.nat(255))
    .map(([at, byte]) => Buffer.from(valid).fill(byte, at, at + 1));
  const some = (shape) =>
    fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.record(shape, { requiredKeys: [] }));
  const any = fc.jsonValue({ maxDepth: 1 });
  const misshapen = some({
    name: any,
    phrases: any,
    formatting: some({
      number: some({ precision: any, decimalMarker: any }),
      datetime: some({ a: some({ month: any, timeZone: any }) }),
      money: some({ default: any, a: some({ sign: any, format: some({ pos: any }) }) }),
    }),
  }).map((value) => JSON.stringify(value));
  const property = fc.asyncProperty(
    fc.oneof(fc.uint8Array(), damaged, misshapen),
    async (bytes) => {
      writeInto(path, { 'nl.json': bytes });
      const outcome = await open(path)
        .then((render) => render("{{T 'a' smart_count=2}}{{N 1}}{{D 'a' 0}}{{M 'a' 1}}"))
        .catch((error) => error);
      return typeof outcome === 'string' || outcome instanceof LocaleError;
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 1500 });
});
