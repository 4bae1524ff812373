// Each contender is a Handlebars with the helpers T, t, D, N and M, or their like, in en-US.
import accounting from 'accounting';
import Handlebars from 'handlebars';
import i18next from 'i18next';
import { createLocaleManager } from 'madlib-locale';
import moment from 'moment';
import Polyglot from 'node-polyglot';
import capitalize from 'underscore.string/capitalize.js';

const STATUSES = ['open', 'paid', 'packed', 'shipped', 'delivered'];
export const PHRASES = {
  status: Object.fromEntries(STATUSES.map((status) => [status, `order ${status}`])),
  for: 'Ordered by %{name}',
  items: 'one item |||| %{smart_count} items',
};
export const FORMATTING = {
  number: { decimalMarker: '.', thousandMarker: ',', precision: 2 },
  datetime: { date: 'M/D/YYYY' },
  money: { euro: { sign: '€', precision: 2 } },
};

export const CALLS = {
  T: '{{T status}}',
  't with a name': "{{t 'for' name=name}}",
  't with a plural': "{{t 'items' smart_count=count}}",
  D: "{{D 'date' date}}",
  N: '{{N weight 2}}',
  M: "{{M 'euro' price}}",
};

export const I18NEXT_CALLS = [
  '{{__ status}}',
  "{{__ 'for' name=name}}",
  "{{__ 'items' count=count}}",
  '{{_date date}}',
  '{{_num weight minimumFractionDigits=2 maximumFractionDigits=2}}',
  '{{_price price}}',
];

export const tableOf = (calls) =>
  `<table>{{#each rows}}<tr>${calls.map((call) => `<td>${call}</td>`).join('')}</tr>{{/each}}</table>`;

/** 200 rows that no other round has. */
export function rowsFor(round) {
  const rows = Array.from({ length: 200 }, (_, at) => {
    const n = round * 200 + at;
    const time = 1.6e12 + n * 987_654;
    return {
      status: `status.${STATUSES[n % 5]}`,
      name: `Customer ${n}`,
      count: (n * 7) % 41,
      time,
      date: new Date(time).toISOString(),
      day: new Date(n * 86_400_000).toISOString().slice(0, 10),
      clock: new Date(time).toISOString().slice(0, 19).replace('T', ' '),
      weight: ((n * 7919) % 1e6) / 100,
      price: ((n * 104_729) % 1e7) / 100,
    };
  });
  return { rows };
}

export function withHelpers(helpers) {
  const handlebars = Handlebars.create();
  handlebars.registerHelper(helpers);
  return handlebars;
}

export const floor = () =>
  withHelpers(Object.fromEntries([...'TtDNM'].map((name) => [name, () => 'x'])));

/** Plain calls to the libraries, which is what 0.4.7 does. */
export function baseline() {
  const polyglot = new Polyglot({ locale: 'en-US', phrases: PHRASES });
  const { number, datetime, money } = FORMATTING;
  const t = (key, { hash }) => polyglot.t(key, hash);
  return withHelpers({
    t,
    T: (key, options) => capitalize(t(key, options)),
    D: (key, value) => moment(value).format(datetime[key]),
    N: (value, digits) =>
      accounting.formatNumber(value, digits, number.thousandMarker, number.decimalMarker),
    M: (key, value) =>
      accounting.formatMoney(
        value,
        money[key].sign,
        money[key].precision,
        number.thousandMarker,
        number.decimalMarker,
      ),
  });
}

export async function core({ formatting = FORMATTING, ...options } = {}) {
  const [manager, handlebars] = [createLocaleManager(), Handlebars.create()];
  manager.addLocale({ name: 'en-US', phrases: PHRASES, formatting });
  await manager.initialize(handlebars, 'en-US', { strict: true, ...options });
  return handlebars;
}

export function newI18next() {
  const translation = {
    status: Object.fromEntries(STATUSES.map((status) => [status, `Order ${status}`])),
    for: 'Ordered by {{name}}',
    items_one: 'one item',
    items_other: '{{count}} items',
  };
  const instance = i18next.createInstance();
  instance.init({
    lng: 'en',
    resources: { en: { translation } },
    showSupportNotice: false,
  });
  return instance;
}

export function i18nextByHand() {
  const instance = newI18next();
  const date = new Intl.DateTimeFormat('en-US');
  const number = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
  });
  const price = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'EUR' });
  return withHelpers({
    __: (key, { hash }) => instance.t(key, hash),
    _date: (value) => date.format(new Date(value)),
    _num: (value) => number.format(value),
    _price: (value) => price.format(value),
  });
}
