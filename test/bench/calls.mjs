// Each kind of call beside a hand-written helper that does only that one thing.
import accounting from 'accounting';
import moment from 'moment';
import { CALLS, core, FORMATTING, PHRASES, tableOf, withHelpers } from './contenders.mjs';
import { compare, reportCost } from './measure.mjs';

const ZONE = 'Asia/Tokyo';
const PATTERN = FORMATTING.datetime.date;

function concatenating() {
  const { decimalMarker, thousandMarker } = FORMATTING.number;
  const statuses = new Map(
    Object.entries(PHRASES.status).map(([key, it]) => [`status.${key}`, it]),
  );
  const N = (value) => accounting.formatNumber(value, 2, thousandMarker, decimalMarker);
  return {
    T(key) {
      const text = statuses.get(key);
      return text[0].toUpperCase() + text.slice(1);
    },
    t(key, { hash }) {
      if (key === 'for') return 'Ordered by ' + hash.name;
      return hash.smart_count === 1 ? 'one item' : hash.smart_count + ' items';
    },
    D: (_, value) => moment(Date.parse(value)).format(PATTERN),
    N,
    M: (_, value) => '€' + N(value),
  };
}

function intlDate(timeZone) {
  const format = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone });
  return { D: (_, value) => format.format(typeof value === 'string' ? Date.parse(value) : value) };
}
const euros = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'EUR' });
const numbers = new Intl.NumberFormat('en-US');
const byMoment = { D: (_, value) => moment(value).format(PATTERN) };

/** What is measured, its calls, the hand-written helpers, any limit to its cost, and `data`. */
const ROWS = [
  ['the page', Object.values(CALLS), concatenating()],
  ["M 'EUR'", ["{{M 'EUR' price}}"], { M: (_, value) => euros.format(value) }],
  ['N with no number section', ['{{N weight}}'], { N: (value) => numbers.format(value) }, 1.3],
  ["D 'long' on an ISO timestamp", ["{{D 'long' date}}"], intlDate(), 1.3],
  ['  with data.timeZone', ["{{D 'long' date}}"], intlDate(ZONE), 1.3, { timeZone: ZONE }],
  ["D 'long' on milliseconds", ["{{D 'long' time}}"], intlDate()],
  ['a pattern on a day', ["{{D 'date' day}}"], byMoment],
  ['  with data.timeZone', ["{{D 'date' day}}"], byMoment, 0.8, { timeZone: ZONE }],
  ['a pattern on a day and time', ["{{D 'date' clock}}"], byMoment, 0.5],
];

export async function benchmarkCalls() {
  console.log('A table of 200 rows: cost as a multiple of hand-written helpers');
  for (const [name, calls, helpers, atMost, data] of ROWS) {
    const formatting = calls.length > 1 ? FORMATTING : { datetime: FORMATTING.datetime };
    const template = (await core({ formatting })).compile(tableOf(calls));
    const ours = (rows) => template(rows, { data });
    const times = await compare(
      { ours, byHand: withHelpers(helpers).compile(tableOf(calls)) },
      1000,
    );
    reportCost(name, times.ours, times.byHand, atMost);
  }

  const page = tableOf(Object.values(CALLS));
  const [plain, reading] = [await core(), await core({ fromContext: true })].map((it) =>
    it.compile(page),
  );
  const reader = { locale: 'en-US' };
  const { fromContext, fromData } = await compare(
    {
      fromContext: ({ rows }) => reading({ rows, ...reader }),
      fromData: (rows) => plain(rows, { data: reader }),
    },
    1000,
  );
  reportCost('fromContext, beside data.locale', fromContext, fromData);
}
