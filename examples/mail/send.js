// Builds the order confirmation for three recipients. The stream transport prints; it sends nothing.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const Handlebars = require('handlebars');
const localeManager = require('madlib-locale');
const Renderer = require('madlib-locale/email');
const nodemailer = require('nodemailer');
const order = require('../order.json');

const read = (file) => readFileSync(join(__dirname, file), 'utf8');

const recipients = [
  { to: 'us@example.com', locale: 'en-US', timeZone: 'America/Los_Angeles' },
  { to: 'de@example.com', locale: 'de-DE', timeZone: 'Europe/Berlin' },
  { to: 'jp@example.com', locale: 'ja-JP', timeZone: 'Asia/Tokyo' },
];

async function main() {
  const locales = recipients.map(({ locale }) => locale);
  await localeManager.initialize(Handlebars, 'en-GB', join(__dirname, '../../i18n'), { locales });
  const renderer = new Renderer(
    "{{#extend 'layout'}}{{#content 'main'}}{{> order}}{{/content}}{{/extend}}",
    read('layout.hbs'),
    read('../views/order.css'),
    { localeManager, subject: read('subject.hbs') },
    [(handlebars) => handlebars.registerPartial('order', read('../views/order.hbs'))],
  );
  const transport = nodemailer.createTransport({ streamTransport: true, buffer: true });

  for (const { to, locale, timeZone } of recipients) {
    const mail = renderer.renderMail(order, { locale, timeZone });
    const { message } = await transport.sendMail({ from: 'shop@example.com', to, ...mail });
    console.log(message.toString());
  }
}

main();
