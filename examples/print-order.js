// `npm start`: one template, rendered again after each switch of locale.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const Handlebars = require('handlebars');
const localeManager = require('madlib-locale');
const locales = require('./locales.json');
const order = require('./order.json');

const source = readFileSync(join(__dirname, 'views/order-text.hbs'), 'utf8');
const template = Handlebars.compile(source, { noEscape: true });

async function main() {
  await localeManager.initialize(Handlebars, 'en-GB', join(__dirname, '../i18n'));
  for (const locale of locales) {
    await localeManager.setLocale(locale);
    console.log(template(order));
  }
}

main();
