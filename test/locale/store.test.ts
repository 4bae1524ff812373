import assert from 'node:assert';
import dns from 'node:dns';
import { isIP } from 'node:net';
import Handlebars from 'handlebars';
import { createLocaleManager, LocaleError } from 'madlib-locale';
import { expect, onTestFinished, test, vi } from 'vitest';
import { rejectionOf, setUp, thrownBy } from '../support/render';
import { freePort, serve } from '../support/server';

// Vitest fails the run on any unhandled rejection, so each test also shows that there is none.

const sendLocale = (request, response) =>
  response.end(JSON.stringify({ name: /([\w-]+)\.json/.exec(request.url)[1], phrases: {} }));

/** A manager in en-GB, whose other requests go to `handler`. */
async function started(handler, options) {
  const server = await serve((request, response) =>
    (request.url.includes('en-GB') ? sendLocale : handler)(request, response),
  );
  const manager = createLocaleManager();
  await manager.initialize(Handlebars.create(), 'en-GB', `${server.url}/i18n/`, options);
  return { manager, ...server };
}

function sendForever(_, response) {
  const chunk = Buffer.alloc(1 << 20, ' ');
  response.on('drain', () => response.write(chunk)).write(chunk);
}

test.each([
  ['a 404', (_, response) => response.writeHead(404).end('{}'), /status 404/],
  ['a reset connection', (request) => request.socket.resetAndDestroy(), /ECONNRESET/],
  [
    'a body that breaks off',
    (_, response) => response.write('{"na', () => response.destroy()),
    /terminated/,
  ],
  ['an HTML page', (_, response) => response.end('\n<!DOCTYPE html><p>'), /HTML page/],
  ['an empty body', (_, response) => response.end(), /not valid JSON/],
  ['a body without end', sendForever, /32 MiB/],
  ['no answer', () => {}, /timed out after 1000 ms/, 1000],
  ['a body that stalls', (_, response) => response.write('{'), /timed out/, 1000],
])('keeps the current locale and names the cause after %s', async (_, handler, cause, timeout) => {
  const { manager, url } = await started(handler, { timeout });
  const error = await rejectionOf(manager.setLocale('nl-NL'));
  expect(error).toBeInstanceOf(LocaleError);
  expect(error.message).toContain(`${url}/i18n/nl-NL.json`);
  expect(error.message).toMatch(cause);
  expect(manager.getLocaleName()).toBe('en-GB');
});

test('names the code if both addresses of a host refuse the connection', async () => {
  const location = `http://localhost:${await freePort()}`;
  const addresses = ['127.0.0.1', '::1'].map((address) => ({ address, family: isIP(address) }));
  vi.spyOn(dns, 'lookup').mockImplementation((_, __, found) => found(null, addresses));
  const error = await rejectionOf(
    createLocaleManager().initialize(Handlebars.create(), 'nl', location),
  );
  expect(error.cause.cause).toBeInstanceOf(AggregateError);
  expect(error.message).toContain('fetch failed (ECONNREFUSED)');
});

test('asks again after a 503', async () => {
  const handler = vi.fn(sendLocale);
  handler.mockImplementationOnce((_, response) => response.writeHead(503).end());
  const { manager } = await started(handler);
  const errors = await Promise.all([1, 2].map(() => rejectionOf(manager.setLocale('nl-NL'))));
  expect(errors.map(({ code }) => code)).toEqual(['load-failed', 'load-failed']);
  expect((await manager.setLocale('nl-NL')).name).toBe('nl-NL');
});

test('requests a locale once, also when calls overlap', async () => {
  const { manager, requests } = await started(sendLocale);
  await Promise.all([manager.setLocale('nl'), manager.loadLocale('nl'), manager.setLocale('nl')]);
  await manager.setLocale('en-GB');
  expect(requests).toEqual(['/i18n/en-GB.json', '/i18n/nl.json']);
});

test.each([[['fr', 'nl']], [['nl', 'fr']]])(
  'lets the last call win when the replies come as %j',
  async (order) => {
    const replies = {};
    const { manager } = await started((request, response) => {
      replies[request.url.slice(6, 8)] = () => sendLocale(request, response);
    });
    const heard = [];
    manager.onChange((name) => heard.push(name));
    const calls = { fr: manager.setLocale('fr'), nl: manager.setLocale('nl') };
    await vi.waitUntil(() => replies.fr && replies.nl, 10_000);
    for (const name of order) {
      replies[name]();
      expect((await calls[name]).name).toBe(name);
    }
    expect([manager.getLocaleName(), heard]).toEqual(['nl', ['nl']]);
  },
);

test('lets a cached locale overtake a load', async () => {
  const { manager } = await started(sendLocale);
  await Promise.all([manager.setLocale('nl'), manager.setLocale('en-GB')]);
  expect(manager.getLocaleName()).toBe('en-GB');
});

test.each(['../x', 'a/b', 'a\\b', 'en.json', 'en?x', 'en\n', '', 'x'.repeat(65), undefined, 7])(
  'refuses the name %j before any request',
  async (name) => {
    const { manager, requests } = await started(sendLocale);
    expect((await rejectionOf(manager.setLocale(name))).code).toBe('invalid-name');
    expect((await rejectionOf(manager.loadLocale(name))).code).toBe('invalid-name');
    expect(requests).toHaveLength(1);
  },
);

test('reads a legacy encoding that the server declares', async () => {
  const { manager } = await started((_, response) => {
    response.setHeader('Content-Type', 'application/json; charset=windows-1252');
    response.end(Buffer.from('{"phrases":{"a":"\xe9\x80"}}', 'latin1'));
  });
  expect((await manager.setLocale('fr')).phrases.a).toBe('é€');
});

test("times out the application's own loader", async () => {
  const options = { load: () => new Promise(() => {}), timeout: 10 };
  const loading = createLocaleManager().initialize(Handlebars.create(), 'en', null, options);
  expect((await rejectionOf(loading)).message).toMatch(/load\('en'\): timed out/);
});

const BODY = '\ufeff{"hi": "één"}';

test.each([
  ['only text and json', { text: async () => BODY, json: async () => ({}) }],
  ['only json', { ok: true, json: async () => ({ hi: 'één' }) }],
  [
    'a body that is no web stream',
    { body: {}, arrayBuffer: async () => new TextEncoder().encode(BODY).buffer },
  ],
  ['bytes that it cannot give', { arrayBuffer: () => assert.fail(), text: async () => BODY }],
])('reads a response with %s', async (_, response) => {
  vi.stubGlobal('fetch', async () => response);
  onTestFinished(() => vi.unstubAllGlobals());
  const loading = createLocaleManager().initialize(Handlebars.create(), 'nl', 'http://127.0.0.1');
  expect((await loading).phrases).toEqual({ hi: 'één' });
});

test.each([
  ['nl-BE', 'nl', 'Nederlands (NL)', []],
  ['nl-BE', 'dutch', 'nl', []],
  ['zh-Hant-TW', 'zh-TW', 'zh-TW', []],
  ['pt-AO', 'pt-PT', 'pt-PT', []],
  ['pt-US', 'pt-BR', 'pt-BR', ['locale-not-loaded']],
  ['es-GQ', 'es-ES', 'es-ES', ['locale-not-loaded']],
  ['zh-SG', 'zh-CN', 'zh-CN', ['locale-not-loaded']],
])(
  'a render in %s uses %s.json, named %s, and reports %j',
  async (locale, file, name, reported) => {
    const load = { [file]: { name, phrases: { from: 'file' } } };
    const { render, codes } = await setUp({ name: 'en' }, { load, locales: [file] });
    expect([render("{{t 'from'}}", {}, { locale }), codes()]).toEqual(['file', reported]);
  },
);

test.each([
  ['en-GB', 'en', 'en', []],
  ['en-GB', 'de', 'de', ['locale-not-loaded']],
  ['en_xa', 'en', 'en-XA', []],
])('a render in %s, with %s and en-XA loaded, uses %s', async (locale, name, used, reported) => {
  const { render, codes } = await setUp([{ name }, { name: 'en-XA' }]);
  expect([render('{{_locale}}', {}, { locale }), codes()]).toEqual([used, reported]);
});

test.each(['nl_be', 'nl_nl'])('finds nl-BE.json, named nl-NL, as %s', async (name) => {
  const load = { de: {}, 'nl-BE': { name: 'nl-NL' } };
  const { manager } = await setUp({ name: 'en' }, { load, locales: ['de', 'nl-BE'] });
  expect(manager.getLocale(name).name).toBe('nl-NL');
});

test('keeps the loaded files when a locale of another name is added', async () => {
  const { manager } = await setUp({ name: 'en' }, { load: { nl: { hi: 'hallo' } } });
  await manager.setLocale('nl');
  manager.addLocale({ name: 'de' });
  expect([manager.t('hi'), manager.getLocale('nl').name]).toEqual(['hallo', 'nl']);
});

test('keeps a locale whose replacement would close a cycle', async () => {
  const { manager } = await setUp([
    { name: 'nl', phrases: { hi: 'hallo' } },
    { name: 'nl-BE', extends: 'nl' },
  ]);
  const error = thrownBy(() => manager.addLocale({ name: 'nl', extends: 'nl-BE' }));
  expect([error.code, manager.getLocale('nl').translate('hi')]).toEqual(['invalid-file', 'hallo']);
});

test('takes no phrases from a fallback whose parent has failed', async () => {
  const manager = createLocaleManager();
  manager.addLocale({ name: 'en' });
  const load = { nl: { extends: 'gone', phrases: { hi: 'hallo' } } };
  await rejectionOf(manager.initialize(Handlebars.create(), 'en', { load, fallbackLocale: 'nl' }));
  expect(manager.t('hi', { _: 'default' })).toBe('default');
});
