import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { afterEach, expect, test, vi } from 'vitest';
import { rejectionOf } from '../support/render';

afterEach(() => vi.unstubAllGlobals());

const start = (response) =>
  createLocaleManager().initialize(Handlebars.create(), 'nl', { load: () => response });

const BODY = '{"a":"één"}';
const LATIN_1 = Buffer.from(BODY, 'latin1');
const TOO_LONG = 32 * 2 ** 20 + 1;
const headers = new Headers({ 'Content-Type': 'application/json; Charset="ISO-8859-1"' });
const text = async () => BODY;
/** As a polyfill gives it, without a stream. */
const withBytes = (bytes) => ({ text, arrayBuffer: async () => new Uint8Array(bytes).buffer });

test.each([
  ['only json', () => ({ json: async () => ({ a: 'één' }) }), 'één'],
  ['UTF-8 that is declared as Latin-1', () => new Response(BODY, { headers }), 'één'],
  ['bytes in the declared charset', () => ({ ...withBytes(LATIN_1), headers }), 'één'],
  ['U+FEFF inside a phrase', () => ({ text: async () => '{"a":"x\ufeffy"}' }), 'x\ufeffy'],
])('reads a response with %s', async (_, respond, a) => {
  expect((await start(respond())).phrases).toEqual({ a });
});

test('reads a response in an engine without TextDecoder', async () => {
  const response = withBytes(Buffer.from(BODY));
  vi.stubGlobal('TextDecoder', undefined);
  expect((await start(response)).phrases).toEqual({ a: 'één' });
});

test.each([
  ['only a status', { status: 400, text }, /: HTTP status 400\.$/],
  ['a status below 400 that is not ok', { ok: false, status: 304, text }, /: HTTP status 304\.$/],
])('a response with %s fails to load', async (_, response, message) => {
  expect(await rejectionOf(start(response))).toMatchObject({
    code: 'load-failed',
    message: expect.stringMatching(message),
  });
});

test.each([
  ['a stream that is not UTF-8', () => new Response(LATIN_1), /not valid UTF-8/],
  ['bytes that are not UTF-8', () => withBytes(LATIN_1), /not valid UTF-8/],
  ['too many bytes', () => ({ text, arrayBuffer: () => new ArrayBuffer(TOO_LONG) }), /32 MiB/],
  ['too long a text', () => ({ text: () => ' '.repeat(TOO_LONG) }), /32 MiB/],
])('refuses a response with %s, and names its source', async (_, respond, cause) => {
  const { code, message } = await rejectionOf(start(respond()));
  expect([code, message]).toEqual(['invalid-file', expect.stringMatching(/^load\('nl'\):/)]);
  expect(message).toMatch(cause);
});

test('stops reading a stream that is past the limit', async () => {
  const cancel = vi.fn();
  const pull = (stream) => stream.enqueue(new Uint8Array(TOO_LONG));
  const { message } = await rejectionOf(start(new Response(new ReadableStream({ pull, cancel }))));
  expect(message).toMatch(/^load\('nl'\): .*32 MiB/);
  expect(cancel).toHaveBeenCalled();
});
