// What a visitor waits for: the time from the start of the script to the first render, in Chromium.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import Handlebars from 'handlebars';
import { launchChromium } from '../support/chromium.mjs';
import { median, reportCost } from './measure.mjs';

const PAGES = 41;

/** 2,000 phrases in groups of fifty, of which every fifth has a placeholder. */
function catalogWith(placeholder, plural) {
  const catalog = { ...plural };
  for (let at = 0; at < 2000; at++) {
    const text = `Zin nummer ${at} van deze winkel${at % 5 ? '' : `, voor ${placeholder}`}`;
    (catalog[`g${at % 40}`] ??= {})[`k${at}`] = text;
  }
  return catalog;
}

/** 150 phrases, and 20 rows of a plural, a date and a price. */
function templateWith(count) {
  const phrases = Array.from(
    { length: 150 },
    (_, at) => `<p>{{t 'g${at % 40}.k${at}' name=name}}</p>`,
  );
  const row = `<li>{{t 'items' ${count}=count}} {{D 'long' date}} {{M 'EUR' price}}</li>`;
  return Handlebars.precompile(`${phrases.join('')}{{#each rows}}${row}{{/each}}`);
}

const CONTENDERS = {
  lite: {
    catalog: catalogWith('%{name}', { items: 'één artikel |||| %{smart_count} artikelen' }),
    template: templateWith('smart_count'),
    code: `import localeManager from 'madlib-locale/lite';
      const ready = localeManager.initialize(Handlebars, 'nl', '/lite');`,
  },
  i18next: {
    catalog: catalogWith('{{name}}', {
      items_one: 'één artikel',
      items_other: '{{count}} artikelen',
    }),
    template: templateWith('count'),
    code: `import i18next from 'i18next';
      import Backend from 'i18next-http-backend';
      let dates, prices;
      Handlebars.registerHelper({
        t: (key, { hash }) => i18next.t(key, hash),
        D: (dateStyle, date) => (dates ??= new Intl.DateTimeFormat('nl', { dateStyle })).format(new Date(date)),
        M: (currency, price) => (prices ??= new Intl.NumberFormat('nl', { style: 'currency', currency })).format(price),
      });
      const ready = i18next.use(Backend).init({
        lng: 'nl', fallbackLng: false, backend: { loadPath: '/i18next/nl.json' },
        interpolation: { escapeValue: false }, showSupportNotice: false,
      });`,
  },
};

async function scriptOf({ code, template }) {
  const contents = `import Handlebars from 'handlebars/runtime';
    ${code}
    const page = Handlebars.template(${template});
    const rows = Array.from({ length: 20 }, (_, count) => (
      { count, date: new Date(1.7e12 + count * 1e9).toISOString(), price: count * 99.95 }));
    window.result = ready.then(() => {
      const html = (document.body.innerHTML = page({ name: 'Ann', rows }));
      const firstDone = performance.now();
      for (let again = 0; again < 50; again++) page({ name: 'Ann', rows });
      return { html, first: firstDone - window.start, later: (performance.now() - firstDone) / 50 };
    });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    banner: { js: 'window.start = performance.now();' },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

async function serveContenders(delay) {
  const files = {};
  for (const [name, contender] of Object.entries(CONTENDERS)) {
    files[`/${name}/`] = ['text/html', '<body><script src="app.js"></script>'];
    files[`/${name}/app.js`] = ['text/javascript', await scriptOf(contender)];
    files[`/${name}/nl.json`] = ['application/json', JSON.stringify(contender.catalog)];
  }
  const server = createServer((request, response) => {
    const [type, body] = files[request.url] ?? ['text/plain', ''];
    response.setHeader('Content-Type', `${type}; charset=utf-8`);
    if (delay && type === 'application/json') setTimeout(() => response.end(body), delay);
    else response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * For each delay of the locale file, in milliseconds, each contender's results. The delays take turns
 * too, because the machine's speed drifts by more than a delay.
 */
async function visitPages(delays) {
  const servers = await Promise.all(delays.map(serveContenders));
  const browser = await launchChromium();
  const results = delays.map(() => ({ lite: [], i18next: [] }));
  const visits = servers.flatMap((server, at) =>
    Object.keys(CONTENDERS).map((name) => ({ name, server, pages: results[at][name] })),
  );
  try {
    for (let round = 0; round < PAGES; round++) {
      for (const { name, server, pages } of round % 2 ? visits : visits.toReversed()) {
        // Each page gets a process of its own, in which Intl has not been used yet.
        const page = await browser.newPage();
        await page.waitForTimeout(200); // Lets that process finish starting.
        await page.goto(`http://127.0.0.1:${server.address().port}/${name}/`);
        pages.push(await page.evaluate('window.result'));
        await page.close();
      }
    }
  } finally {
    await browser.close();
    for (const server of servers) server.close();
  }
  assert.equal(results[0].lite[0].html, results[0].i18next[0].html);
  return results.map(Object.values);
}

export async function benchmarkFirstRender() {
  console.log("New pages in Chromium: lite's time as a multiple of i18next's");
  const mediansOf = (results, field) =>
    results.map((pages) => median(pages.map((page) => page[field])));
  const [atOnce, delayed] = await visitPages([0, 30]);
  reportCost('the first render', ...mediansOf(atOnce, 'first'), 1);
  reportCost('  if the file takes 30 ms', ...mediansOf(delayed, 'first'), 1);
  reportCost('a later render', ...mediansOf(atOnce, 'later'));
}
