import Handlebars from 'handlebars';
import { createLocaleManager } from 'madlib-locale';
import { expect, test } from 'vitest';
import { rejectionOf } from '../support/render';
import { serve } from '../support/server';

const start = (load, name = 'nl-NL') =>
  createLocaleManager().initialize(Handlebars.create(), name, { load });
const phrases = { hi: 'Hoi' };
const commonJs = { __esModule: true, default: phrases, version: 2 };

test.each([
  ['a name to content', { 'nl-NL': phrases, en: {} }],
  ['a name in another spelling', { nl_nl: phrases }],
  ['a path to a module', { './i18n/nl-NL.json': { default: phrases, ...phrases } }],
  ['a path to a loader', { '../a.b/nl-NL.ts': async () => ({ default: phrases }) }],
  ['two spellings, of which one is exact', { nl_nl: {}, 'nl-NL': phrases }],
  ['a name to compiled CommonJS', { 'nl-NL': commonJs }],
  ['a name to an import of compiled CommonJS', { 'nl-NL': { default: commonJs } }],
  ['a name to a promise', new Map([['nl-NL', Promise.resolve(phrases)]])],
])('load may be a map from %s', async (_, load) => {
  expect((await start(load)).phrases).toEqual(phrases);
});

test("a module's only group may be named default", async () => {
  const content = { default: phrases };
  expect((await start(() => ({ default: content }))).phrases).toEqual(content);
});

test('a load that returns nothing gives invalid-file', async () => {
  expect((await rejectionOf(start(() => {}))).code).toBe('invalid-file');
});

test.each([
  ['lacks the name', { './en.json': {}, './de.json': {} }, 'fr', /'fr'.* has en, de\./],
  ['only inherits the name', { en: {} }, 'constructor', /has en\./],
  ['is empty', {}, 'fr', /has no entries/],
  [
    'has the name twice',
    { './a/fr.json': {}, './b/fr.json': {} },
    'fr',
    /both .*a\/fr.* and .*b\/fr/,
  ],
])('a map that %s is an error', async (_, load, name, message) => {
  expect(await rejectionOf(start(load, name))).toMatchObject({
    code: 'load-failed',
    message: expect.stringMatching(message),
  });
});

test("load may give fetch's response", async () => {
  const { url } = await serve((request, response) =>
    request.url === '/nl-NL'
      ? response.end(JSON.stringify(phrases))
      : response.writeHead(404).end('{}'),
  );
  const load = (name) => fetch(`${url}/${name}`);
  expect((await start(load)).phrases).toEqual(phrases);
  expect((await rejectionOf(start(load, 'fr'))).message).toContain(`404 for ${url}/fr`);
  expect((await rejectionOf(start(() => new Response('<html>')))).message).toMatch(
    /^load\('nl-NL'\): is an HTML page/,
  );
});

test('a load that fails is named, with its locale and its reason', async () => {
  const { message } = await rejectionOf(start(() => Promise.reject(new Error('gone')), 'fr'));
  expect(message).toMatch(/^Could not load the locale 'fr' .*: gone\.$/);
});
