// Staging sites and kiosks are opened as `https://user:secret@host/`.
import express from 'express';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../support/folder';
import { serve } from '../../support/server';
import { useBrowser } from '../browser';

const open = useBrowser();
const AUTHORIZATION = `Basic ${btoa('ann:s3@cret')}`;

/** Serves a page, the package and one locale, and gives the site's URL without a login. */
async function startSite({ needsLogin }) {
  const app = express()
    .use((request, response, next) => {
      if (!needsLogin || request.get('authorization') === AUTHORIZATION) return next();
      response.status(401).set('www-authenticate', 'Basic realm="staging"').end();
    })
    .use('/dist', express.static(`${ROOT}dist`))
    .get('/shop/i18n/nl.json', (_, response) => response.json({ hi: 'Hoi' }))
    .get('/shop/i18n/fr.json', (_, response) => response.send('{'))
    .get('/shop/', (_, response) => response.send('<!doctype html><body>'));
  return (await serve(app)).url;
}

describe.each([
  ['the main entry', "(await import('/dist/madlib-locale.min.js'), localeManager)"],
  ['lite', "(await import('/dist/madlib-locale.lite.min.mjs')).default"],
])('%s', (_, entry) => {
  /** The locale's phrase, or the error's message. `location` is code that runs in the page. */
  const load = (page, name, location) =>
    page.evaluate(`(async () => {
      const manager = ${entry}.createLocaleManager();
      return manager
        .initialize({ registerHelper() {} }, '${name}', ${location})
        .then(() => manager.t('hi'), (error) => error.message);
    })()`);

  test('loads a locale on a page with a login, and names no password', async () => {
    const url = await startSite({ needsLogin: true });
    const page = await open(`${url.replace('//', '//ann:s3%40cret@')}/shop/`);
    for (const location of [
      'undefined',
      "'/shop/i18n'",
      "new URL('i18n', document.baseURI)",
      "location.origin + '/shop/i18n'",
    ]) {
      expect(await load(page, 'nl', location), location).toBe('Hoi');
    }
    expect(await load(page, 'de')).toContain(`load ${url}/shop/i18n/de.json: HTTP status 404`);
    expect((await load(page, 'fr')).split(': ')[0]).toBe(`${url}/shop/i18n/fr.json`);
  });

  test('on any other page, gives fetch the address as it is written', async () => {
    const url = await startSite({ needsLogin: false });
    const page = await open(`${url}/shop/?next=//ann:x@host#//ann@host`);
    const withLogin = `${url.replace('//', '//ann:secret@')}/shop/i18n`;
    expect(await load(page, 'nl', `'${withLogin}'`)).toMatch(/^(?!.*secret).*credentials/);

    await page.evaluate('void (window.fetch = async (hi) => Response.json({ hi }))');
    expect(await load(page, 'nl')).toBe('./i18n/nl.json');
    expect(await load(page, 'nl', `'${withLogin}'`)).toBe(`${withLogin}/nl.json`);
  });
});
