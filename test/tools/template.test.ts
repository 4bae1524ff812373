// The tools have their own list of the helpers. These tests compare it with the real ones.
import Handlebars from 'handlebars';
import i18next from 'i18next';
import { Renderer } from 'madlib-locale/email';
import adapter from 'madlib-locale/i18next';
import { i18nCollect } from 'madlib-locale/tools';
import { expect, test, vi } from 'vitest';
import { HELPER_LOOKUPS } from '../../src/tools/usage/template';
import { folderWith } from '../support/folder';
import { setUp } from '../support/render';

const BUILT_IN = Object.keys(Handlebars.create().helpers);
const helpersOn = ({ helpers }) => Object.keys(helpers).filter((name) => !BUILT_IN.includes(name));

/** Each entry of `known` prints its own marker, so the output shows which one a helper looked up. */
const LOCALE = {
  name: 'en',
  phrases: { known: 'PHRASE' },
  formatting: { datetime: { known: '[DATETIME]' }, money: { known: { sign: 'MONEY' } } },
};

/** Calls of the helpers that throw at `{{helper key 1}}`. */
const OTHER_CALLS = {
  _withLocale: "{{#_withLocale 'en'}}{{key}}{{/_withLocale}}",
};
const OTHER_I18NEXT_CALLS = {
  _date: '{{_date 1}}',
  _dateAdd: "{{_dateAdd 1 1 unit='day'}}",
  _dateDiff: '{{_dateDiff 1 2}}',
  _dateRel: '{{_dateRel 1}}',
};

/** Calls a helper with the key `known` and with another one, and tells what it looked up. */
function lookupOf(helper, handlebars, calls = OTHER_CALLS) {
  const template = handlebars.compile(calls[helper] ?? `{{${helper} key 1}}`);
  const outputFor = (key) => template({ key });
  const marker = /PHRASE|DATETIME|MONEY/.exec(outputFor('known'));
  if (marker) return marker[0].toLowerCase();
  return outputFor('known') === 'true' && outputFor('other') === 'false' ? 'probe' : 'nothing';
}

const lookupsOf = (helpers, handlebars) =>
  Object.fromEntries(helpers.map((helper) => [helper, lookupOf(helper, handlebars)]));

test('HELPER_LOOKUPS has each helper of the core, with what it looks up', async () => {
  const { handlebars } = await setUp(LOCALE);
  expect(Object.fromEntries(HELPER_LOOKUPS)).toEqual(lookupsOf(helpersOn(handlebars), handlebars));
});

test('in a mail, those helpers look up the same, and no other one reads a locale file', async () => {
  const { manager } = await setUp(LOCALE);
  let handlebars;
  new Renderer('', null, null, { localeManager: manager }, [(given) => (handlebars = given)]);
  // `extend` and `embed` take the name of a partial, and `throw` does nothing but throw.
  handlebars.registerPartial({ known: '', other: '' });
  const helpers = helpersOn(handlebars).filter((helper) => helper !== 'throw');
  expect(lookupsOf(helpers, handlebars)).toEqual({
    ...Object.fromEntries(helpers.map((helper) => [helper, 'nothing'])),
    ...Object.fromEntries(HELPER_LOOKUPS),
  });
});

test('i18n-collect finds exactly those helpers of the i18next entry that print a phrase', async () => {
  // The helpers that take a number warn when they get a key.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const instance = i18next.createInstance();
  const resources = { en: { translation: LOCALE.phrases } };
  await instance.init({ lng: 'en', resources, showSupportNotice: false });
  const handlebars = adapter.init(Handlebars.create(), instance);
  const helpers = helpersOn(handlebars);

  // Each helper is called with its own name as the key.
  const { path, json } = folderWith({
    'a.html': helpers.map((helper) => `{{${helper} '${helper}'}}`).join(''),
  });
  await i18nCollect(`${path}/a.html`, `${path}/t.json`);
  expect(Object.keys(json('t.json').translations.en)).toEqual(
    helpers.filter((helper) => lookupOf(helper, handlebars, OTHER_I18NEXT_CALLS) === 'phrase'),
  );
});
