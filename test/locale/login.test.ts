// A password in a URL never reaches a message. test/packed has the page that is behind one.
import { inspect } from 'node:util';
import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { expect, test, vi } from 'vitest';
import { rejectionOf } from '../support/render';
import { serve } from '../support/server';

const start = (...args) => createLocaleManager().initialize(Handlebars.create(), 'nl', ...args);
const ADDRESS = 'https://ann:secret@example.com/i18n';

test.each([
  'ann:secret',
  'secret',
  ':secret',
  'ann@example.com:my@secret',
  'ann:my secret#?',
  'ci+bot:my]/secret',
  'ann@example.com:my/secret',
])('the login %j is in no part of the error', async (login) => {
  const { url } = await serve((_, response) => response.writeHead(404).end());
  const error = await rejectionOf(start(url.replace('//', `//${login}@`)));
  expect(error.message).toContain(`Could not load ${url}/nl.json: `);
  expect(inspect(error, { depth: 9 })).not.toContain('secret');
});

test.each([
  ['rejects', () => Promise.reject(new Error(`No ${ADDRESS}, and no ${ADDRESS}`))],
  ['gives an HTTP error', () => ({ url: ADDRESS, ok: false, status: 401, text: () => '' })],
  ['gives no JSON', () => ({ url: new URL(ADDRESS), text: () => '{' })],
])('if load %s, its URL is named without the login', async (_, load) => {
  const error = await rejectionOf(start({ load }));
  expect(error.message).toContain('https://example.com/i18n');
  expect(inspect(error, { depth: 9 })).not.toContain('secret');
});

test('only the login is taken out of a URL whose path has an @', async () => {
  vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('gone'));
  const { message } = await rejectionOf(start(`${ADDRESS}@2`));
  expect(message).toContain('https://example.com/i18n@2/nl.json: gone');
});

test('the address of a proxy loses both its own login and that of its target', async () => {
  vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('gone'));
  const { message } = await rejectionOf(start(`${ADDRESS}/${ADDRESS}`));
  expect(message).toContain('https://example.com/i18n/https://example.com/i18n/nl.json: gone');
});

test("an application's own fetch gets the address with its login", async () => {
  vi.spyOn(globalThis, 'fetch').mockImplementation(async (address) => Response.json({ address }));
  expect((await start(ADDRESS)).phrases.address).toBe(`${ADDRESS}/nl.json`);
});

test.each([
  'https://example.com/app@2/i18n',
  'https://example.com:8080/@shop/i18n',
  'https://example.com//app@2/i18n',
  'http://[::1]:8080/@shop/i18n',
  'file:///C:/absent/@shop/i18n',
])('%s has no login, so it is named whole, and the cause is kept', async (location) => {
  vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error(`No ${location}`));
  const { message, cause } = await rejectionOf(start(location));
  expect(message).toContain(`Could not load ${location}/nl.json: `);
  expect(cause.message).toContain('i18n');
});

const failureOf = (thrown) => rejectionOf(start({ load: () => Promise.reject(thrown) }));
const errorWith = (fields) => Object.assign(new Error('x'), fields);
const START = "Could not load the locale 'nl' by calling load('nl'): ";

test.each([
  // `undefined` and `[object Object]` are no requirement: those values have no better text.
  ['no message', errorWith({ message: undefined }), 'undefined'],
  ['a list of messages', errorWith({ message: ['too long', 'empty'] }), 'too long,empty'],
  ['a status as its message', errorWith({ message: 503, cause: new Error('busy') }), '503 (busy)'],
  ['a message without toString', errorWith({ message: Object.create(null) }), '[object Object]'],
  ['an odd cause', errorWith({ cause: errorWith({ message: Symbol('y') }) }), 'x (Symbol(y))'],
  ['a cause that it repeats', new Error('x: busy', { cause: new Error('busy') }), 'x: busy'],
  ['a cause that is no error', new Error('x', { cause: { message: 'y' } }), 'x'],
  [
    'a getter that throws',
    Object.defineProperty(new Error('x'), 'cause', { get: () => JSON.parse('{') }),
    'Error: x',
  ],
  ['no value', undefined, 'undefined'],
  ['a plain object', { message: 'JWT expired', code: 401 }, 'JWT expired'],
  ['no prototype', Object.assign(Object.create(null), { message: ['a', 'b'] }), 'a,b'],
  ['an object without a message', { status: 401 }, '[object Object]'],
  ['an object that describes itself', { message: 'x', toString: () => '401: x' }, '401: x'],
  ['only a code', errorWith({ message: '', code: 'ECONNREFUSED' }), 'ECONNREFUSED'],
  [
    'a cause with only a number',
    new Error('x', { cause: new DOMException('', 'AbortError') }),
    'x',
  ],
  ['a cause that says nothing', new Error('x', { cause: new Error('') }), 'x'],
  ['a cause with a message and a code', errorWith({ cause: errorWith({ code: 'EX' }) }), 'x'],
])('a failure with %s gives load-failed, and is its cause', async (_, thrown, reason) => {
  const error = await failureOf(thrown);
  expect([error.code, error.message]).toEqual(['load-failed', `${START}${reason}.`]);
  expect(error.cause).toBe(thrown);
});

test.each([
  'Cannot reach https://api.shop.test. Please write to help@shop.test',
  'Cannot reach https://api.shop.test\nhelp@shop.test',
  'http://localhost:3000 has no /app/node_modules/@shop/nl.json',
  'No https://cdn.shop.test/texts@2/nl.json',
  'No https://shop.test?user=ann@shop.test',
  'No https://shop.test#ann@shop.test',
  '{"url":"https://shop.test","user":"ann@shop.test"}',
  'No file:///app@2/nl.json or i18n//app@2/nl.json',
  'Unexpected //@ts-check',
])('the message %j has no login, so it is kept with its cause', async (text) => {
  const thrown = new Error(text);
  const error = await failureOf(thrown);
  expect(error.message).toBe(`${START}${text}.`);
  expect(error.cause).toBe(thrown);
});

test.each([
  ['//ann:secret@shop.test is gone', '//shop.test is gone'],
  ['No "//secret@shop.test"', 'No "//shop.test"'],
  ["No redis://ann@shop.test:it's@secret@db:6379/0", 'No redis://db:6379/0'],
  [
    'No https://ann:secret@shop.test. Ask help@shop.test',
    'No https://shop.test. Ask help@shop.test',
  ],
  [['gone', 'https://ann:secret@shop.test/a@2'], 'gone,https://shop.test/a@2'],
])('the message %j loses only its login, and its cause', async (message, reason) => {
  for (const thrown of [errorWith({ message }), { message, code: 401 }]) {
    const error = await failureOf(thrown);
    expect(error.message).toBe(`${START}${reason}.`);
    expect(error).not.toHaveProperty('cause');
  }
});

test('a location with a $ is named as it is, each time that fetch quotes it', async () => {
  const location = 'https://ann:my/secret@example.com/$&';
  vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error(`No ${location}, no ${location}`));
  const { message } = await rejectionOf(start(location));
  expect(message).toContain(': No https://example.com/$&, no https://example.com/$&.');
});

test('a megabyte of HTML without spaces is kept whole', async () => {
  const html = '<a>http://shop.test:x</a>'.repeat(40_000);
  const error = await failureOf(new Error(html));
  expect(error.message === `${START}${html}.`).toBe(true);
});

test('the URL of a response keeps a mail address in its query', async () => {
  const url = 'https://shop.test/login?next=https://shop.test?user=ann@shop.test';
  const load = () => ({ url, ok: false, status: 401, text: () => '' });
  expect((await rejectionOf(start({ load }))).message).toBe(`${START}HTTP status 401 for ${url}.`);
});
