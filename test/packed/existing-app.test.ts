// Express apps with hard-coded English get a German page, with the installed commands.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { beforeAll, expect, inject, test } from 'vitest';
import { runExamples } from '../support/examples';
import { writeInto } from '../support/folder';
import { filesOf, plainSpaces } from '../support/markdown';
import { startApp } from '../support/server';
import { useBrowser } from './browser';
import { projectWith } from './pack';

const open = useBrowser();

let root;
beforeAll(() => {
  root = projectWith(inject('tarball'), 'existing-app', ['express@5', 'hbs', 'cookie-parser']);
});

test('the guide ends in a German page, which a saved language chooses', async () => {
  writeInto(root, filesOf('docs/existing-app.md'));
  runExamples('docs/existing-app.md', root);
  const { url, logged } = await startApp('app.mjs', root);
  const page = await open(url);
  expect(await page.innerText('body')).toMatch(/one item\s+Shipping is free[^]*€1,234\.50/);

  await page.goto(`${url}language/de`);
  expect(plainSpaces(await page.innerText('body')).split(/\n+/)).toEqual([
    'Ihr Warenkorb',
    'Hallo Ann, lesen Sie die AGB.',
    'ein Artikel',
    'Heute liefern wir gratis.',
    '6. März 2026: 1.234,50 €',
    'Warenkorb gespeichert.',
  ]);
  expect(logged()).toBe('');
});

const SHOP = {
  'views/layout.hbs': `<!doctype html>
<html><head><meta charset="utf-8"><title>Tea &amp; more</title></head>
<body><nav><a href="/">&larr; Home</a> | <a href="/cart">Your cart</a></nav>{{{body}}}</body></html>`,
  'views/partials/field.hbs': '<label>{{label}} <input placeholder="Type here"></label>',
  'views/shop/cart.hbs': `<h1>Your cart</h1>
<p>
  Hello {{user.name}}, don't miss
  <a href="{{url}}">the terms</a>.
</p>
<p>Address: {{user.address}}<br>Price: {{price total}}</p>
<form>{{> field label="First name"}}<input type="submit" value="Pay"></form>`,
};
const GERMAN = {
  'Tea & more': 'Tee & mehr',
  Home: 'Start',
  'Your cart': 'Ihr Warenkorb',
  'Type here': 'Hier tippen',
  'Hello %{name}, don\'t miss <a href="%{url}">the terms</a>.':
    'Hallo %{name}, lesen Sie <a href="%{url}">die AGB</a>.',
  'Address: %{address}': 'Adresse: %{address}',
  'Price: %{total}': 'Preis: %{total}',
  'First name': 'Vorname',
  Pay: 'Zahlen',
};

const appWith = (setUp) => `import express from 'express';
  import hbs from 'hbs';
  ${setUp}
  hbs.registerHelper('price', (amount) => new hbs.SafeString('<b>€' + amount + '</b>'));
  await new Promise((done) => hbs.registerPartials('views/partials', done));
  const cart = { user: { name: '<Ann & Bo>', address: null }, url: '/terms?a=1&b=2', total: 5 };
  express()
    .set('view engine', 'hbs')
    .get('/', ({ query }, response) => response.render('shop/cart', { ...cart, ...query }))
    .listen(process.env.PORT, 'localhost');`;

test('wrap keeps the English screenshot, and a sheet makes the page German', async () => {
  const cwd = join(root, 'shop');
  const madlib = (...args) =>
    execFileSync(join(root, 'node_modules/.bin/madlib-locale'), args, { cwd, encoding: 'utf8' });
  writeInto(cwd, { ...SHOP, 'app.mjs': appWith('') });
  const before = await (await open((await startApp('app.mjs', cwd)).url)).screenshot();

  expect(madlib('wrap', 'views')).toContain('10 texts wrapped in 3 templates, 0 left');
  madlib('pseudo');
  madlib('extract', '--locales', 'de');
  madlib('export', 'todo.csv');
  const sheet = readFileSync(join(cwd, 'todo.csv'), 'utf8');
  const { data } = Papa.parse(sheet, { header: true, skipEmptyLines: true });
  writeInto(cwd, {
    'done.csv': Papa.unparse(data.map((row) => ({ ...row, de: GERMAN[row.en] }))),
    'app.mjs': appWith(`import localeManager from 'madlib-locale';
      const options = { locales: ['de', 'en-XA'], fromContext: true, missingValue: '' };
      await localeManager.initialize(hbs.handlebars, 'en', options);`),
  });
  madlib('import', 'done.csv');
  expect(madlib('check', 'views')).toContain('0 errors, 0 warnings');

  const { url, logged } = await startApp('app.mjs', cwd);
  const page = await open(url);
  expect((await page.screenshot()).equals(before)).toBe(true);
  await page.goto(`${url}?locale=en-XA`);
  expect(await page.innerText('body')).not.toMatch(/Home|cart|Hello|Address|Price|name/);
  await page.goto(`${url}?locale=de`);
  expect(await page.title()).toBe('Tee & mehr');
  expect(await page.innerText('body')).toMatch(
    /← Start \| Ihr Warenkorb[^]*Hallo <Ann & Bo>, lesen Sie die AGB\.\s+Adresse:\s+Preis: €5\s+Vorname/,
  );
  expect(await page.getAttribute('p a', 'href')).toBe('/terms?a=1&b=2');
  expect(await page.inputValue('[type=submit]')).toBe('Zahlen');
  expect(logged()).toBe('');
});
