const Handlebars = require('handlebars/runtime');
const localeManager = require('madlib-locale');
const locales = require('../locales.json');
const order = require('../order.json');
const renderFailure = require('./failure.hbs');
const renderPage = require('./page.hbs');
require('../views/order.css');
require('./style.css');

Handlebars.registerPartial('order', require('../views/order.hbs'));

const page = document.querySelector('#page');
const failure = document.querySelector('#failure');
const updatedAt = Date.now() - 3 * 60 * 60 * 1000;

// There is no Swedish file: its button shows what a failed load looks like.
const languages = [...locales, 'sv-SE'].map((name) => {
  const names = new Intl.DisplayNames(name, { type: 'language' });
  const label = names.of(name.startsWith('en') ? name : name.slice(0, 2));
  return { name, label: locales.includes(name) ? label : `${label} (404)` };
});

function showFailure(name, error) {
  failure.hidden = false;
  if (localeManager.locale) failure.innerHTML = renderFailure({ name, reason: error.message });
  else failure.textContent = error.message;
}

localeManager.onChange(() => {
  const hadFocus = page.contains(document.activeElement);
  page.innerHTML = renderPage({ languages, order, updatedAt });
  const { tag, dir } = localeManager.getLocale();
  Object.assign(document.documentElement, { lang: tag, dir });
  if (hadFocus) page.querySelector('[aria-pressed="true"]').focus();
});

page.addEventListener('click', ({ target: { value: name } }) => {
  if (!name) return;
  failure.hidden = true;
  localeManager.setLocale(name).catch((error) => showFailure(name, error));
});

const first = localeManager.negotiate(navigator.languages, locales) ?? 'en-GB';
localeManager.initialize(Handlebars, first).catch((error) => showFailure(first, error));
