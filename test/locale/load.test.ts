import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import Handlebars from 'handlebars';
import { createLocaleManager, LocaleError } from 'madlib-locale';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, SAVED_AS, writeInto } from '../support/folder';
import { rejectionOf, SEEDED } from '../support/render';
import { serve } from '../support/server';

async function open(location, name = 'nl', options = {}) {
  const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
  await manager.initialize(handlebars, name, location, { onProblem() {}, ...options });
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

test('reads the scheme of a URL in any letter case', async () => {
  const file = pathToFileURL(folderWith({ 'nl.json': { a: 'file' } }).path).href;
  vi.spyOn(globalThis, 'fetch').mockResolvedValue({ text: async () => '{"a":"server"}' });
  expect((await open(file.replace('file', 'FILE')))("{{t 'a'}}")).toBe('file');
  expect((await open('HTTPS://example.com'))("{{t 'a'}}")).toBe('server');
});

test.each(['http:', 'file:'])('a path with %s further on is still a path', async (scheme) => {
  await expect(open(`${folderWith().path}/${scheme}`)).rejects.toThrow(/ENOENT/);
});

test.each([
  ['a relative path', (path) => relative('.', path), true],
  ['an absolute path', (path) => path, false],
  ['a URL', (path) => pathToFileURL(path).href.replace('file', 'FILE'), false],
])('only explains where a location starts if it is relative: %s', async (_, locate, explains) => {
  const location = locate(folderWith({ 'fr.json': '<html>' }).path);
  for (const name of ['nl', 'fr']) {
    const { message } = await rejectionOf(open(location, name));
    expect(message).toContain('Check the name and the location.');
    expect(message.includes('working directory')).toBe(explains);
  }
});

test('says what to do where there is no fetch', async () => {
  const { url } = await serve((_, response) => response.end('{}'));
  vi.stubGlobal('fetch', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  expect(await rejectionOf(open(url))).toMatchObject({
    code: 'load-failed',
    message: expect.stringMatching(/nl\.json: there is no fetch.*addLocale/),
  });
});

test('aborts a request that has timed out', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockReturnValue(new Promise(() => {}));
  await expect(open('https://example.com', 'nl', { timeout: 1 })).rejects.toThrow(/timed out/);
  expect(fetch.mock.calls[0][1].signal.aborted).toBe(true);
});

test('a timeout of Infinity waits for longer than the shortest timer', async () => {
  const load = () => new Promise((resolve) => setTimeout(() => setTimeout(resolve, 0, {})));
  expect((await open(null, 'nl', { load, timeout: Infinity }))('{{_locale}}')).toBe('nl');
});

test('leaves no timer that would keep the process running', async () => {
  const [set, clear] = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'clearTimeout')];
  await open(null, 'nl', { load: { nl: {} } });
  const deadline = set.mock.calls.findIndex(([, delay]) => delay === 30_000);
  expect(clear.mock.calls.flat()).toContain(set.mock.results[deadline].value);
});

const formatting = (sections) => ({ formatting: sections });

test.each([
  [
    'bytes that are not UTF-8',
    Buffer.from('{\n"phrases":{"a":"\xe9"}}', 'latin1'),
    /nl\.json:2: is not valid UTF-8/,
  ],
  ['half a character in UTF-16', Buffer.from([0xff, 0xfe, 0x7b, 0, 0, 0xd8]), /not valid UTF-16LE/],
  ['FE FE, which is no byte-order mark', Buffer.from([0xfe, 0xfe]), /not valid UTF-8/],
  ['FF FF, which is no byte-order mark', Buffer.from([0xff, 0xff]), /not valid UTF-8/],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /Save it as UTF-8/],
  ['a trailing comma', '{\r\n  "a": 1,\r\n}', /nl\.json:3:1: is not valid JSON/],
  ['a mistake after CR line ends', '{\r"a": 1\r"b": 2}', /nl\.json:3:1: .*JSON: comma expected/],
  ['a bad escape', '{"a":"\\x"}', /is not valid JSON: invalid escape character/],
  ['a misspelt literal', '{\n  "a": tru }', /nl\.json:2:8: is not valid JSON/],
  ['a comment', '{ // note\n}', /nl\.json:1:3: is not valid JSON/],
  ['no content', '', /nl\.json:1:1: is not valid JSON/],
  ['an array', '[]', /the locale must be an object/],
  ['null', 'null', /the locale must be an object/],
  ['65 levels of nesting', nested(65), /64 levels/],
  ['65 levels that are not closed', '{"a":'.repeat(65), /nl\.json: .*64 levels/],
  ['64 levels that are not closed', '{"a":'.repeat(64), /is not valid JSON/],
  ['a mistake after many groups', `[${'{},[],'.repeat(65)}`, /is not valid JSON/],
  ['a mistake after brackets in a phrase', `{"a":"\\"${'['.repeat(65)}",}`, /is not valid JSON/],
  ['over 1 MiB of brackets', Buffer.alloc(2 ** 20 + 1, '['), /nl\.json: .*64 levels/],
  ['a name that is a number', { name: 5 }, /name must be a string/],
  ['a name that is true', { name: true }, /nl\.json: name must be/],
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
