import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { createLocaleManager, LocaleError } from 'madlib-locale';
import { expect, test } from 'vitest';
import { folderWith, SAVED_AS, writeInto } from '../support/folder.mjs';
import { rejectionOf, SEEDED } from '../support/render.mjs';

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
  [Buffer.from('{\n"phrases":{"a":"\xe9"}}', 'latin1'), /nl\.json:2: is not valid UTF-8/],
  [Buffer.from([0xff, 0xfe, 0x7b, 0, 0, 0xd8]), /not valid UTF-16LE/],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /Save it as UTF-8/],
  ['{\r\n  "a": 1,\r\n}', /nl\.json:3:1: is not valid JSON/],
  ['{\n  "a": tru }', /nl\.json:2:8: is not valid JSON/],
  ['{ // note\n}', /nl\.json:1:3: is not valid JSON/],
  ['', /nl\.json:1:1: is not valid JSON/],
  ['[]', /the locale must be an object/],
  ['null', /the locale must be an object/],
  [nested(65), /64 levels/],
  [{ name: 5 }, /name must be a string/],
  [{ phrases: 5 }, /phrases must be an object/],
  [formatting({ number: { precision: 'two' } }), /formatting\.number\.precision must be/],
  [formatting({ number: { precision: 101 } }), /formatting\.number\.precision must be/],
  [formatting({ number: { decimalMarker: 1 } }), /formatting\.number\.decimalMarker must be/],
  [formatting({ datetime: { date: 5 } }), /formatting\.datetime\.date must be/],
  [formatting({ datetime: { date: { month: 'huge' } } }), /formatting\.datetime\.date: .*huge/],
  [formatting({ money: { euro: { precision: {} } } }), /formatting\.money\.euro\.precision/],
  [formatting({ money: { euro: { format: { pos: '%s' } } } }), /money\.euro\.format\.pos/],
])('refuses bad file %#', async (content, message) => {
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
  [formatting({ number: { precision: '2', decimalMarker: ',' } }), '{{N 1}}', '1,00'],
  [formatting({ number: { precision: null } }), '{{N 1234}}', '1,234'],
  [
    formatting({ money: { note: 'x', euro: { sign: '€' } }, datetime: [] }),
    "{{M 'euro' 1}}",
    '€1,00',
  ],
  [{ name: 'Nederlands (NL)', version: 3, phrases: { a: 1, b: null } }, "{{t 'a'}}{{t 'b'}}", 'ab'],
  [{ phrases: { a: `\\"${'['.repeat(99)}` } }, "{{{t 'a'}}}", `\\"${'['.repeat(99)}`],
  [nested(64), `{{t '${Array(63).fill('a').join('.')}'}}`, 'x'],
  ['{}', "{{t 'a'}}", 'a'],
])('still loads loose file %#', async (content, template, expected) => {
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
