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
